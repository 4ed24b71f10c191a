package solve

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Sifting is what it takes to verify an answer without holding a dense graph.
type Sifting struct {
	certify.SieveClaim
	Density input.Density
	Bases   []BaseEdge
	// Capacities is called for each batch in turn. If it or its result is nil, every edge has one copy.
	Capacities func(batch *input.Graph) ([]int64, error)
}

// VerifySifted is Verify, but if g is dense the check sees only the edges that can affect it.
func (a *Answer) VerifySifted(g graph.Graph, s Sifting, check Check) error {
	if a == None {
		return NotVerified(ErrNone)
	}
	var monitor control.Monitor
	in, dense, err := input.Open(g, a.Grid.Minimizes(), s.Density, &monitor)
	if err == nil && dense != nil && in.Same(a.Nodes) {
		if s.Capacities == nil && canSkipPairs(dense, s.Barrier) {
			err = a.siftPoints(in, dense, s, &monitor)
		} else {
			err = a.sift(in, dense, s, &monitor)
		}
	}
	if err == nil {
		err = a.check(in, check)
	}
	return NotVerified(err)
}

func (a *Answer) sift(kept *input.Graph, dense *input.Dense, s Sifting, monitor *control.Monitor) error {
	sieve, err := certify.NewSieve(kept.N, s.SieveClaim)
	if err != nil {
		return err
	}
	named := a.namedPairs(s.Bases)
	return dense.Each(monitor, func(batch *input.Graph) (err error) {
		var limits certify.Limits
		if s.Capacities != nil {
			if limits.Capacity, err = s.Capacities(batch); err != nil {
				return err
			}
		}
		units, err := a.Grid.AllUnits(batch.W, monitor)
		if err != nil {
			return err
		}
		edges, err := sieve.Sift(ForChecker(batch, units), limits, named)
		for _, e := range edges {
			kept.Append(batch.U[e], batch.V[e], input.Line{ID: batch.Line(e), W: batch.W[e]})
		}
		return err
	})
}

// namedPairs returns a test for whether a chosen edge or a base edge joins two vertices.
func (a *Answer) namedPairs(bases []BaseEdge) func(u, v int32) bool {
	partners := make([][]int32, a.Nodes.N) // by the lesser vertex
	for _, k := range a.keys {
		partners[k.U] = append(partners[k.U], k.V)
	}
	for _, b := range bases {
		if k := b.identity(); b.far >= 0 {
			partners[k.U] = append(partners[k.U], k.V)
		}
	}
	for _, list := range partners {
		slices.Sort(list)
	}
	return func(u, v int32) bool {
		_, found := slices.BinarySearch(partners[min(u, v)], max(u, v))
		return found
	}
}
