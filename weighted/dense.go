package weighted

import (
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
	task := p.task(in, monitor)
	core, err := pricing.NewCore(task, dense, pricing.Shape{})
	for err == nil {
		attempts := solve.NewAttempts[*matching.Solution](task)
		for whole := range attempts.Scaled {
			found, err := core.Match(whole, attempts.Grid(), goal)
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
