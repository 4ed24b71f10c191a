package matching

import (
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Graph is the input, in whole weights.
type Graph = dual.Graph

// Goal says how many edges the matching must have.
type Goal struct {
	Kind  Kind
	Edges int64 // for Exact
}

// Kind is a rule for the size of a matching.
type Kind int8

// The kinds of Goal.
const (
	AnySize Kind = iota
	Largest
	Perfect
	Exact
)

// Solution is an optimal matching, or the proof that none meets the goal.
type Solution struct {
	Feasible bool
	Mate     []int32 // by vertex; -1 if unmatched
	Proof    Proof
	Barrier  []int32 // a Tutte set, in order, if the goal is Largest or was not met
}

// Solve returns a matching of maximum weight among those that meet the goal.
// Besides the monitor's errors it may return control.ErrOverflow.
func Solve(g Graph, goal Goal, monitor *control.Monitor) (*Solution, error) {
	if goal.Kind == Perfect && g.N%2 == 1 || goal.Kind == Exact && goal.Edges > int64(g.N/2) {
		g = unweighted(g) // only the barrier is wanted, and weights would slow the search for it
	}
	var s *engine
	if g.N+len(g.W) > smallGraph {
		s = new(engine)
	} else {
		s = smallEngines.Get().(*engine)
		defer s.release()
	}
	if err := s.load(g, goal, monitor); err != nil {
		return nil, err
	}
	return s.solve()
}

// On a graph of up to so many vertices and edges, allocating an engine costs as much as searching.
const smallGraph = 1 << 12

var smallEngines = sync.Pool{New: func() any { return new(engine) }}

func (s *engine) release() {
	s.queue.Release()
	s.queue, s.monitor, s.paper, s.watcher = nil, nil, nil, nil
	smallEngines.Put(s)
}

func (s *engine) solve() (*Solution, error) {
	if s.goal.Kind == Exact {
		s.levelStart()
	} else if err := s.jumpStart(); err != nil {
		return nil, err
	}
	return s.finish()
}

// finish solves from any duals that cover the edges, and any matching that is tight.
// For an Exact goal, the unmatched vertices must be level.
func (s *engine) finish() (*Solution, error) {
	if s.goal.Kind == Exact {
		n := len(s.vertices) - s.vacancies
		s.level, s.spare = true, n-2*int(min(s.goal.Edges, int64(n/2+1)))
	}
	if err := s.complete(); err != nil {
		return nil, err
	}

	out := &Solution{Feasible: s.goal.Kind == AnySize || s.goal.Kind == Largest || s.unmatched <= s.spare}
	if s.goal.Kind == Largest || !out.Feasible {
		out.Barrier = s.barrier()
	}
	if s.goal.Kind == Largest {
		// No matching is larger. It is the heaviest of its size once the
		// unmatched vertices all have the least dual.
		s.floor = s.leastDual()
		if err := s.complete(); err != nil {
			return nil, err
		}
	}
	if s.clearTrees(); out.Feasible {
		out.Mate, out.Proof = s.mates(), s.proof()
	}
	return out, s.charge()
}

// complete searches until every unmatched vertex is at the floor, or in a tree that cannot change.
func (s *engine) complete() error {
	if s.paper == nil && !s.monitor.Gabow {
		if err := s.runTuned(); err != events.ErrOverBudget {
			return err
		}
	}
	return s.runPaper()
}

func unweighted(g Graph) Graph {
	weights := make([]int64, len(g.W))
	for e, w := range g.W {
		if w == dual.Absent {
			weights[e] = w
		}
	}
	g.W = weights
	return g
}
