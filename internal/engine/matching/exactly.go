package matching

import "github.com/blossom/blossom/internal/engine/events"

// An Exact goal is met by lowering the duals of all unmatched vertices together,
// so that each matching on the way is the heaviest of its size. That is slow
// where ties make the trees huge, since each augmentation regrows two. But a
// solve for any size, with a floor, also ends level. So a few such trials
// find a floor at which the matching is nearly large enough, and little is left.

const (
	levelWork   = 32 // for each vertex and arc, before trials take over
	mostTrials  = 12
	closeEnough = 64 // edges
)

// A trial is the size of the heaviest matching at some floor.
type trial struct{ floor, size int64 }

func (s *engine) size() int64 { return int64(len(s.vertices)-s.vacancies-s.unmatched) / 2 }

// startExactly leaves the unmatched vertices level, and no more edges matched than the goal has.
func (s *engine) startExactly() error {
	top := trial{floor: s.levelStart()}
	if s.monitor.Gabow || s.vacancies > 0 || len(s.arcs) <= smallGraph {
		return nil
	}
	budget := s.budget
	s.budget = events.Budget{Left: levelWork * int64(len(s.vertices)+len(s.arcs))}
	s.keepLevel()
	err := s.runTuned()
	if s.budget = budget; err != events.ErrOverBudget {
		return err
	}
	if s.goal.Edges-s.size() <= closeEnough {
		s.clearTrees()
		return nil
	}
	return s.bracket(top, trial{s.leastDual() + 1, s.size()})
}

// levelStart gives every vertex the same even dual, and returns it.
func (s *engine) levelStart() (y int64) {
	for i := range s.arcs {
		if covering := (s.arcs[i].weight()/2 + 1) &^ 1; i == 0 || covering > y {
			y = covering
		}
	}
	for v := range s.vertices {
		s.vertices[v].y = y
	}
	return y
}

// keepLevel readies the search for the last edges of an Exact goal.
func (s *engine) keepLevel() {
	n := len(s.vertices) - s.vacancies
	s.floor, s.level, s.spare = noFloor, true, n-2*int(min(s.goal.Edges, int64(n/2+1)))
}

// bracket improves on the best trial so far by bisection, once it has found one with too many edges.
func (s *engine) bracket(top, best trial) error {
	last, step, bracketed := trial{}, top.floor-best.floor+2, false
	for range mostTrials {
		if s.goal.Edges-best.size <= closeEnough || step == 0 || best.floor-step < -highestBid {
			break
		}
		last.floor = best.floor - step
		if err := s.try(last.floor); err != nil {
			return err
		}
		if last.size = s.size(); last.size > s.goal.Edges {
			bracketed = true
		} else {
			best = last
		}
		if bracketed {
			step /= 2
		} else {
			step *= 2
		}
	}
	if last == best {
		return nil
	}
	return s.try(best.floor)
}

// try solves afresh for any size, with the given floor.
func (s *engine) try(floor int64) error {
	s.clearTrees()
	s.makeVertices(len(s.vertices))
	s.beginSolve()
	s.floor, s.unmatched = floor, len(s.vertices)
	if err := s.jumpStart(); err != nil {
		return err
	}
	err := s.complete()
	s.clearTrees()
	return err
}
