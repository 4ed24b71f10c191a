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

// A Shape is what a problem's answers look like. The zero value is a matching's.
type Shape struct {
	Loops   bool    // whether an answer can take one
	Degrees []int64 // by vertex: about how many different edges an answer takes; nil is 1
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
)

// patience is the number of rounds after which the core is made to grow
// geometrically, so that it is the whole graph after O(log m) more.
func (c *Core) patience() int {
	if c.line.slope > 0 {
		return 36 // the farthest pairs take many rounds, but the late ones cost little
	}
	return 12
}

// NewCore gives the task's graph, which has no edges yet, each vertex's best
// edges in the dense one. That graph only grows, and its edges keep their numbers.
func NewCore(t solve.Task, dense *input.Dense, shape Shape) (*Core, error) {
	c := newCore(t.In, dense, shape.Degrees, shape.Loops, t.Monitor)
	return c, c.seed(t.OnlyGains)
}

// Price takes the outcome of a solve on the core, and reports whether its answer
// holds for the whole graph. If not, either the core has grown and must be solved
// again, or the error is final. That includes a verdict that no edge can overturn.
func (c *Core) Price(a *solve.Answer, proof Certificate, verdict error) (done bool, err error) {
	if verdict != nil && !errors.Is(verdict, blossom.ErrInfeasible) {
		return false, verdict
	}
	grew, err := c.price(a, proof, c.rounds)
	if c.rounds++; grew || err != nil {
		return false, err
	}
	return verdict == nil, verdict
}

// price adds edges that contradict a certificate, if there are any. The answer is nil if the core has none.
func (c *Core) price(a *solve.Answer, proof Certificate, round int) (grew bool, err error) {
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
		if c.line.slope > 0 {
			grew, err = c.growFromFallen(a, *q, quota)
		}
		if !grew && err == nil {
			grew, err = c.grow(q, quota)
		}
	}
	if late := round - c.patience(); grew && err == nil && late >= 0 {
		_, err = c.grow(q.withoutFloor(), c.quota(0, late))
	}
	return grew, err
}
