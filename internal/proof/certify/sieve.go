package certify

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Sieve takes a graph batch by batch, and drops the edges that cannot affect a
// claim: it holds for the whole graph if it holds for the edges that are kept.
// An edge is dropped if the claim does not name it, the duals cover it, and it
// adds nothing to the count of the barrier.
type Sieve struct {
	claim SieveClaim
	sets  *nestedSets
	side  []side              // nil without a barrier
	parts primitive.UnionFind // the components that the kept edges make, without the barrier
}

// SieveClaim is what a claim says of the edges that it leaves out.
type SieveClaim struct {
	Duals   dual.Matching
	Barrier *dual.Barrier // for MaxSize
	Loops   bool          // whether an answer could take one
}

// NewSieve returns a sieve for a graph of n vertices.
func NewSieve(n int, claim SieveClaim) (s *Sieve, err error) {
	if len(claim.Duals.Y) != n {
		return nil, errors.New("the duals do not match the nodes")
	}
	s = &Sieve{claim: claim}
	if s.sets, err = newNestedSets(n, claim.Duals.Order, claim.Duals.Blossoms); err == nil && claim.Barrier != nil {
		s.parts = primitive.NewUnionFind(n)
		s.side, err = sidesOf(n, *claim.Barrier)
	}
	return s, err
}

// Sift returns the edges to keep from a batch, or an error for one that refutes the claim.
func (s *Sieve) Sift(batch Graph, limits Limits, named func(u, v int32) bool) (kept []int32, err error) {
	for e, w := range batch.W {
		u, v := batch.U[e], batch.V[e]
		usable := limits.capacity(batch, e) > 0 && (u != v || s.claim.Loops)
		switch counts := usable && s.countsForBarrier(u, v); {
		case named(u, v):
			kept = append(kept, int32(e))
		case usable && !s.Covers(u, v, w):
			return nil, fmt.Errorf("the duals do not cover the edge between %s and %s", batch.Name(u), batch.Name(v))
		case counts:
			kept = append(kept, int32(e))
		}
	}
	return kept, nil
}

// Covers reports whether the duals cover an untaken edge.
func (s *Sieve) Covers(u, v int32, w int64) bool {
	d := &s.claim.Duals
	slack := primitive.Int128{}.Plus(d.Y[u]).Plus(d.Y[v]).Plus(d.C).Plus(-w).Plus(-w)
	if u == v {
		return !slack.Plus(s.sets.around[u]).Negative()
	}
	return !slack.Negative() || !slack.Plus(s.sets.sharedDual(u, v)).Negative() // the first test only spares the search
}

// countsForBarrier also joins the edge's components, since it will then be kept.
func (s *Sieve) countsForBarrier(u, v int32) bool {
	switch {
	case s.side == nil || s.side[u] == inner || s.side[v] == inner:
		return false
	case s.side[u] == outer || s.side[v] == outer:
		return true
	case s.parts.Root(u) == s.parts.Root(v):
		return false
	}
	s.parts.Join(u, v)
	return true
}
