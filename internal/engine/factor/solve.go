package factor

import (
	"errors"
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
	Kind     Kind
	Edges    int64 // for Exact

	hasReservoir bool // see sized.go
}

// MaxTotal keeps every count, and twice any count, well within int64.
const MaxTotal = 1 << 60

// MaxReach is the same for the total of the degrees that the vertices could
// each reach, in a problem that has both a size and lower bounds.
const MaxReach = MaxTotal / 4

// ErrTooLarge is the error for a problem beyond MaxReach.
var ErrTooLarge = errors.New("the degrees that the nodes could reach total more than 2⁵⁸")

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
	Fault    Fault        // if it is infeasible
}

// A Fault is what the barrier of an infeasible problem proves.
type Fault int8

// The kinds of Fault.
const (
	BoundsUnmet  Fault = iota // no subgraph is within the bounds
	SizeTooGreat              // no subgraph within the upper bounds is so large
	SizeTooSmall              // no subgraph within the lower bounds is large enough to leave so few edges to add
)

// Solve solves p. Besides the monitor's errors it may return control.ErrOverflow.
func Solve(p Problem, monitor *control.Monitor) (*Solution, error) {
	if !monitor.Gabow && p.suitsFlow() {
		if s, err := SolveTwoSided(p, monitor); s != nil || err != nil {
			return s, err
		}
	}
	return solveAnyGraph(p, monitor)
}

func solveAnyGraph(p Problem, monitor *control.Monitor) (*Solution, error) {
	if p.Kind != Largest {
		return solve(p, monitor)
	}
	// Ask for too many edges, with no regard to weight, to learn how many there can be.
	free := p.weighingAll(0)
	free.Kind, free.Edges, free.Min = Exact, MaxTotal+1, make([]int64, p.N)
	largest, err := solve(free, monitor)
	if err != nil {
		return nil, err
	}
	p.Kind, p.Edges = Exact, total(largest.Counts)
	best, err := solve(p, monitor)
	if err == nil && best.Feasible {
		best.Barrier = largest.Barrier
	}
	return best, err
}

// solve searches from a cold start if that leaves little to do, and otherwise from a flow.
func solve(p Problem, monitor *control.Monitor) (*Solution, error) {
	if p.Kind == Exact && p.hasLowerBounds() {
		return solveWithReservoir(p, monitor)
	}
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
	} else if p.Kind == AnySize && !monitor.Gabow {
		return s.finishOrRestart()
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

// weighingAll returns p with the same weight on every edge that is not absent.
func (p Problem) weighingAll(weight int64) Problem {
	p.W = slices.Clone(p.W)
	for e, w := range p.W {
		if w != dual.Absent {
			p.W[e] = weight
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
