package degree

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/pricing"
	"github.com/blossom/blossom/internal/solve/scale"
)

// solveDense solves on a core that starts with no edges.
func (s search) solveDense(dense *input.Dense) (a *solve.Answer, o outcome, err error) {
	r := s.limits
	if r.Problem.Capacity != nil && !r.anyCapacityFits {
		all := *r // so that the core's edges do not count twice towards the total
		err := dense.Each(s.Monitor, func(batch *input.Graph) error {
			_, err := all.capacitiesOf(batch, s.Monitor)
			return err
		})
		if err != nil {
			return nil, o, err
		}
	}
	s.core, err = pricing.NewCore(s.Task, dense, pricing.Shape{Loops: true, Degrees: r.likelyDegrees()})
	for done := false; !done && err == nil; {
		if err = r.readNewCapacities(s.In, s.Monitor); err == nil {
			a, o, err = s.solveSparse()
			done, err = s.core.Price(a, r.certificate(o), err)
		}
	}
	return a, o, err
}

// solveFactor runs the engine. If every degree is fixed, taking an amount off all
// the edges at a vertex changes every answer alike. Taking off the core's guess
// at the duals leaves the engine only their errors to find.
func (s search) solveFactor(p factor.Problem, grid scale.Grid) (*factor.Solution, error) {
	var guess []int64
	if s.core != nil && p.Kind == factor.AnySize && slices.Equal(p.Min, p.Max) {
		guess = s.core.Guess(grid)
	}
	if guess == nil {
		return factor.Solve(p, s.Monitor)
	}
	net := p
	net.W = slices.Clone(p.W)
	for e, w := range p.W { // none is absent, since the core takes no forbidden edge
		if net.W[e] = w - guess[p.U[e]]/2 - guess[p.V[e]]/2; max(net.W[e], -net.W[e]) > scale.Limit {
			return factor.Solve(p, s.Monitor)
		}
	}
	found, err := factor.Solve(net, s.Monitor)
	if err == nil && found.Feasible {
		for v := range guess {
			found.Duals.Y[v] += guess[v] / 2 * 2
		}
	}
	return found, err
}

// likelyDegrees guesses how many different edges an answer has at each vertex. Pricing makes up for a guess that is low.
func (r *limitReader) likelyDegrees() []int64 {
	const few = 4
	degrees := make([]int64, len(r.Limits.Min))
	for v, least := range r.Limits.Min {
		if degrees[v] = least; r.Limits.Max[v] != Unlimited {
			degrees[v] = max(least, min(r.Limits.Max[v], few))
		}
		if r.Problem.Capacity != nil {
			degrees[v] = min(degrees[v], few)
		}
	}
	return degrees
}

func (r *limitReader) certificate(o outcome) pricing.Certificate {
	if o.Solution == nil {
		return pricing.Certificate{}
	}
	c := pricing.Certificate{Duals: o.Duals.Matching, Capacity: r.Limits.Capacity}
	if !o.Feasible || r.Size == blossom.MaxSize {
		c.Barriers = []dual.Barrier{o.Barrier}
	}
	if o.plainer != nil {
		c.Barriers = append(c.Barriers, *o.plainer)
	}
	return c
}

// capacitiesByBatch returns a function that reads the capacities of one batch of a dense graph after another.
func (p Problem) capacitiesByBatch(monitor *control.Monitor) func(batch *input.Graph) ([]int64, error) {
	var r *limitReader
	return func(batch *input.Graph) (_ []int64, err error) {
		if r != nil {
			return r.capacitiesOf(batch, monitor)
		}
		if r, err = p.readLimits(batch, monitor); err != nil {
			return nil, err
		}
		return r.Limits.Capacity, nil
	}
}
