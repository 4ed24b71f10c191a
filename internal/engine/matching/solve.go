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

	// optional is for a Perfect goal on a two-sided graph. The first so many vertices
	// are one side, and may stay unmatched, with a dual of 0.
	optional int32
}

// useless returns the weight at or below which the goal has no use for an edge.
func (g Goal) useless() int64 {
	if g.Kind == AnySize {
		return 0
	}
	return dual.Absent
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
		return refute(g, monitor)
	}
	if monitor.Gabow {
		return search(g, goal, monitor)
	}
	if weight, ok := commonWeight(g, goal); ok {
		return solveEqual(g, weight, goal, monitor)
	}
	if goal.Kind == Largest && g.N+len(g.W) > smallGraph {
		if out, err := solveLargest(g, monitor); out != nil || err != nil {
			return out, err
		}
	}
	return search(g, goal, monitor)
}

// search is Solve by the engine, on the whole graph.
func search(g Graph, goal Goal, monitor *control.Monitor) (*Solution, error) {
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
	s.mayRefute = goal == Goal{Kind: Perfect}
	out, err := s.solve()
	if r, ok := err.(refutation); ok {
		return r.Solution, nil
	}
	return out, err
}

// On a graph of up to so many vertices and edges, allocating an engine costs as much as searching.
const smallGraph = 1 << 12

var smallEngines = sync.Pool{New: func() any { return new(engine) }}

func (s *engine) release() {
	s.queue.Release()
	s.queue, s.monitor, s.paper, s.watcher, s.given = nil, nil, nil, nil, Graph{}
	smallEngines.Put(s)
}

func (s *engine) solve() (*Solution, error) { return s.read(s.solveUnread()) }

// solveUnread leaves the mates and duals in the engine.
func (s *engine) solveUnread() (*Solution, error) {
	if err := s.start(); err != nil {
		return nil, err
	}
	return s.finish()
}

// read adds the mates and duals to what finish returned.
func (s *engine) read(out *Solution, err error) (*Solution, error) {
	if err == nil && out.Feasible {
		out.Mate, out.Proof = s.mates(), s.layout().duals
	}
	return out, err
}

// finish solves from any duals that cover the edges, and any matching that is tight.
// For an Exact goal, the unmatched vertices must be level.
func (s *engine) finish() (*Solution, error) {
	if s.goal.Kind == Exact {
		s.keepLevel()
	}
	if s.goal.optional > 0 {
		s.spare = 2*int(s.goal.optional) - len(s.vertices)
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
	s.clearTrees()
	return out, s.charge()
}

// complete searches until every unmatched vertex is at the floor, or in a tree that cannot change.
func (s *engine) complete() error {
	if s.unmatched == 0 {
		return nil
	}
	if s.paper == nil && !s.monitor.Gabow {
		if err := s.runTuned(); err != events.ErrOverBudget {
			return err
		}
	}
	return s.runPaper()
}
