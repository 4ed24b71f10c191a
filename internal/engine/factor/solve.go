package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Graph is the input, in whole weights.
type Graph = dual.Graph

// Problem asks for a subgraph of maximum weight.
//
// Capacity and Max may be dual.Unlimited. All other limits, with capacities
// counted twice and Edges too, must total at most MaxTotal. The weight, and
// for Largest the size, must be bounded.
type Problem struct {
	Graph
	Capacity []int64 // copies of each edge; nil is 1
	Min, Max []int64 // the degree of each vertex
	Kind     Kind    // all but AnySize need Min to be 0
	Edges    int64   // for Exact
}

// MaxTotal keeps every count, and twice any count, well within int64.
const MaxTotal = 1 << 60

// Kind is a rule for the size of a subgraph.
type Kind int8

// The kinds of Problem.
const (
	AnySize Kind = iota
	Largest
	Exact
)

// Solution is an optimal subgraph, or the proof that there is none.
type Solution struct {
	Feasible bool
	Counts   []int64 // copies taken of each edge
	Duals    dual.Factor
	Barrier  dual.Barrier // if the problem is Largest or infeasible
}

// Solve solves p. Besides the monitor's errors it may return control.ErrOverflow.
func Solve(p Problem, monitor *control.Monitor) (*Solution, error) {
	if p.Kind != Largest {
		return solve(p, monitor)
	}
	// Ask for too many edges, with no regard to weight, to learn how many there can be.
	p.Kind, p.Edges = Exact, MaxTotal+1
	largest, err := solve(p.unweighted(), monitor)
	if err != nil {
		return nil, err
	}
	p.Edges = total(largest.Counts)
	best, err := solve(p, monitor)
	if err == nil {
		best.Barrier = largest.Barrier
	}
	return best, err
}

// solve searches from a cold start if that leaves little to do, and otherwise from a flow.
func solve(p Problem, monitor *control.Monitor) (*Solution, error) {
	s, err := newEngine(p, monitor)
	if err != nil {
		return nil, err
	}
	defer s.queue.Release()
	if err := s.coldStart(); err != nil {
		return nil, err
	}
	if s.needsFlow() {
		if refusal, err := s.flowStart(); refusal != nil || err != nil {
			return refusal, err
		}
	}
	return s.finish()
}

// finish solves from a start that has been loaded.
func (s *engine) finish() (*Solution, error) {
	if err := s.complete(); err != nil {
		return nil, err
	}
	feasible := s.loose == 0
	if s.problem.Kind == Exact {
		s.beginFilling()
		if err := s.complete(); err != nil {
			return nil, err
		}
		feasible = s.wanted == 0
	}
	return s.solution(feasible)
}

// complete searches until there is nothing left to do, or no tree can change.
func (s *engine) complete() error {
	if s.paper == nil && !s.monitor.Gabow {
		if err := s.runTuned(); err != events.ErrOverBudget {
			return err
		}
	}
	return s.runPaper()
}

func (p *Problem) capacity(e int) int64 {
	switch {
	case p.W[e] == dual.Absent:
		return 0
	case p.Capacity == nil:
		return 1
	}
	return min(p.Capacity[e], endless)
}

func (p Problem) unweighted() Problem {
	p.W = slices.Clone(p.W)
	for e, w := range p.W {
		if w != dual.Absent {
			p.W[e] = 0
		}
	}
	return p
}

func total(counts []int64) (sum int64) {
	for _, count := range counts {
		sum += count
	}
	return sum
}
