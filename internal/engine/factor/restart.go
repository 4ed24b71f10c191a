package factor

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/engine/flow"
)

// Where ties abound or trails pass through hubs, each augmentation costs a large
// tree. A flow moves all those units together, and so repays a second start.

const (
	stalledShare = 20 // the small trees have stalled if they leave one vertex in so many loose
	leastStalled = 64 // fewer searches than this cost less than a flow
)

// growSmallTrees runs all but the last of the solo rounds, and reports whether they stalled.
func (s *engine) growSmallTrees() (stalled bool, err error) {
	for ; len(s.soloLimits) > 1 && err == nil; s.soloLimits = s.soloLimits[1:] {
		err = tunedSearch{s}.soloRound(s.soloLimits[0])
	}
	return s.loose >= max(s.problem.N/stalledShare, leastStalled), err
}

// finishOrRestart is finish for a cold start of an AnySize problem, but it starts again from a flow if the small trees stall.
func (s *engine) finishOrRestart() (*Solution, error) {
	stalled, err := s.growSmallTrees()
	if err != nil && err != events.ErrOverBudget {
		return nil, err
	}
	if stalled {
		if found, err := solveFromFlow(s.problem, s.monitor); err != events.ErrOverBudget && err != control.ErrOverflow {
			return found, err
		}
	}
	return s.finish()
}

// solveFromFlow gives up with events.ErrOverBudget if the flow takes longer than the searches could.
func solveFromFlow(p Problem, monitor *control.Monitor) (*Solution, error) {
	if found, err := SolveTwoSided(p, monitor); found != nil || err != nil {
		return found, err // at half the cost of the double cover
	}
	s, err := newEngine(p, monitor)
	if err != nil {
		return nil, err
	}
	defer s.queue.Release()
	if refusal, err := s.loadFlow(0, flow.Try); refusal != nil || err != nil {
		return refusal, err
	}
	return s.finish()
}
