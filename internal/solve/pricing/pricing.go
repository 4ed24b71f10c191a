// Package pricing solves a problem on a dense graph by solving it on a sparse
// core, and adding the edges that contradict the core's certificate until none
// does. docs/dense.md tells the method.
package pricing

import (
	"errors"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
)

// A Problem is a Task whose graph starts with no edges, and is the core. The
// core only grows, and its edges keep their numbers. An Engine that finds the
// core infeasible returns a Proof along with its error.
type Problem[Proof any] struct {
	solve.Task[Proof]
	Dense       *input.Dense
	Loops       bool    // whether an answer can take one
	Degrees     []int64 // by vertex: about how many different edges an answer takes; nil is 1
	Certificate func(Proof) Certificate
}

// A Certificate is what proves a core's answer optimal, or that it has none.
type Certificate struct {
	Duals    dual.Matching  // which must cover every edge that is left out
	Barriers []dual.Barrier // which no edge that is left out may get round
	Capacity []int64        // by edge of the core; nil is 1
}

const (
	// firstEdges is how many more edges than its degree each vertex brings to the first core.
	firstEdges = 5
	// laterEdges is the same for a round of pricing. It doubles every other round.
	laterEdges = 3
	// patience is the number of rounds after which the core is made to grow
	// geometrically, so that it is the whole graph after O(log m) more.
	patience = 12
)

// Solve returns an answer whose proof holds for the whole graph.
func (p Problem[Proof]) Solve() (_ *solve.Answer, none Proof, _ error) {
	p.Monitor.Begin(int64(p.In.N))
	c := newCore(p.In, p.Dense, p.Degrees, p.Loops, p.Monitor)
	if err := c.seed(p.OnlyGains); err != nil {
		return nil, none, err
	}
	for round := 0; ; round++ {
		a, proof, verdict := p.Attempt()
		if verdict != nil && !errors.Is(verdict, blossom.ErrInfeasible) {
			return nil, none, verdict
		}
		grew, err := c.price(a, p.Certificate(proof), round)
		switch {
		case err != nil:
			return nil, none, err
		case grew:
		case verdict != nil:
			return nil, none, verdict
		default:
			p.Monitor.Finish()
			return a, proof, nil
		}
	}
}

// price adds edges that contradict a certificate, if there are any. The answer is nil if the core has none.
func (c *core) price(a *solve.Answer, proof Certificate, round int) (grew bool, err error) {
	quota, q := c.quota(laterEdges, round/2), c.byGain()
	for _, barrier := range proof.Barriers {
		if grew || err != nil {
			break
		}
		around := c.byBarrier(barrier, proof.Capacity)
		if round > 0 && c.tree == nil {
			// The best ways round a barrier may all lead to a few vertices, which
			// become the next barrier. Edges drawn by lot get round it for good.
			around.sign = 0
		}
		grew, err = c.grow(around, quota)
	}
	if !grew && err == nil && a != nil {
		q = c.byDuals(proof.Duals, a.Grid)
		grew, err = c.grow(q, quota)
	}
	if grew && err == nil && round >= patience {
		_, err = c.grow(q.withoutFloor(), c.quota(0, round-patience))
	}
	return grew, err
}
