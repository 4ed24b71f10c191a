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
func (p Problem) solveDense(in *input.Graph, dense *input.Dense, goal matching.Goal, monitor *control.Monitor) (*Matching, error) {
	task, r := p.task(in, monitor), repairer{goal: goal, monitor: monitor}
	core, err := pricing.NewCore(task, dense, pricing.Shape{})
	for err == nil {
		attempts := solve.NewAttempts[*matching.Solution](task)
		for whole := range attempts.Scaled {
			found, err := r.solve(whole)
			attempts.Record(p.choose(in, whole, found, err))
		}
		answer, found, verdict := attempts.Best()
		var done bool
		if done, err = core.Price(answer, p.certificate(found), verdict); done {
			monitor.Finish()
			return newMatching(p.Size, answer, found), nil
		}
	}
	return nil, err
}

func (p Problem) certificate(s *matching.Solution) (c pricing.Certificate) {
	if s != nil && s.Feasible {
		c.Duals = s.Proof.Duals()
	}
	if s != nil && (!s.Feasible || p.Size == blossom.MaxSize) {
		c.Barriers = []dual.Barrier{{Inner: s.Barrier}}
	}
	return c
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
