package weighted

import (
	"errors"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/pricing"
)

// solveDense solves on a core that starts with no edges.
func (p Problem) solveDense(core *input.Graph, dense *input.Dense, goal matching.Goal, monitor *control.Monitor) (*solve.Answer, *matching.Solution, error) {
	r := repairer{goal: goal, monitor: monitor}
	return pricing.Problem[*matching.Solution]{
		Task: p.task(core, monitor, func(units []int64) (solve.Choice, *matching.Solution, error) {
			g := matching.Graph(core.InUnits(units))
			s, err := r.solve(g)
			return p.choose(core, g, s, err)
		}),
		Dense: dense,
		Certificate: func(s *matching.Solution) (c pricing.Certificate) {
			if s.Feasible {
				c.Duals = s.Proof.Duals()
			}
			if !s.Feasible || p.Size == blossom.MaxSize {
				c.Barriers = []dual.Barrier{{Inner: s.Barrier}}
			}
			return c
		},
	}.Solve()
}

// A repairer solves a graph that keeps gaining edges, from the last solution where it can.
type repairer struct {
	goal    matching.Goal
	monitor *control.Monitor
	editor  *matching.Editor // nil if the next solve must start afresh
	units   []int64          // of the editor's edges
}

func (r *repairer) solve(g matching.Graph) (s *matching.Solution, err error) {
	if r.goal.Kind == matching.Perfect && g.N%2 == 1 {
		return matching.Solve(g, r.goal, r.monitor) // which has a short cut to the barrier
	}
	if err = matching.ErrStartOver; r.canRepair(g) {
		for e := len(r.units); e < len(g.W); e++ {
			r.editor.AddEdge(g.U[e], g.V[e], g.W[e])
		}
		s, err = r.editor.Solve(r.monitor)
	}
	if errors.Is(err, matching.ErrStartOver) || errors.Is(err, control.ErrOverflow) {
		r.editor, s, err = matching.NewEditor(g, 0, r.goal, r.monitor)
	}
	// The duals of a search that got stuck are a poor start.
	if r.units = g.W; err != nil || !s.Feasible {
		r.editor = nil
	}
	return s, err
}

// canRepair reports whether the new edges are few, and the old ones on the same grid.
func (r *repairer) canRepair(g matching.Graph) bool {
	return r.editor != nil && len(g.W)-len(r.units) <= g.N/2 && slices.Equal(g.W[:len(r.units)], r.units)
}
