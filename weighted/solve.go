package weighted

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/matcher"
	"github.com/blossom/blossom/internal/scale"
	"gonum.org/v1/gonum/graph"
)

// Problem says which matching to find. The zero value asks for the heaviest, of any size.
type Problem struct {
	Minimize bool
	Size     blossom.Size
}

// MaxWeightMatching returns a heaviest matching of g. It may leave nodes
// unmatched even where more could be matched, and it takes no edge of weight
// zero or less. For the heaviest of the largest matchings, use [Solve] with
// [blossom.MaxSize].
func MaxWeightMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{}, opts...)
}

// MaxWeightPerfectMatching returns a heaviest matching that covers every node
// of g, or an [*InfeasibleError] if no matching does.
func MaxWeightPerfectMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{Size: blossom.Perfect}, opts...)
}

// MinWeightPerfectMatching returns a lightest matching that covers every node
// of g, or an [*InfeasibleError] if no matching does.
func MinWeightPerfectMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{Minimize: true, Size: blossom.Perfect}, opts...)
}

// Solve returns an optimal matching of g for the problem p.
//
// If no matching has the size asked for, the error is an [*InfeasibleError].
// A nil or directed graph, a NaN weight, an infinite weight on the winning side
// and a negative size give an error that matches [blossom.ErrInvalidInput].
func Solve(g graph.Graph, p Problem, opts ...blossom.Option) (*Matching, error) {
	goal, err := p.goal()
	if err != nil {
		return nil, err
	}
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := p.read(g, monitor)
	if err != nil {
		return nil, err
	}
	monitor.Begin(int64(in.N))
	m, err := task{p, goal, in, monitor}.solve()
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	return m, nil
}

func (p Problem) read(g graph.Graph, monitor *control.Monitor) (*input.Graph, error) {
	in, err := input.Undirected(g, monitor)
	if err != nil {
		return nil, err
	}
	return in, in.CheckWeights(p.Minimize)
}

func (p Problem) goal() (matcher.Goal, error) {
	k, exact := p.Size.Count()
	switch {
	case exact && k < 0:
		return matcher.Goal{}, fmt.Errorf("%w: a matching cannot have %d edges", blossom.ErrInvalidInput, k)
	case exact:
		return matcher.Goal{Kind: matcher.Exact, Edges: k}, nil
	case p.Size == 0:
		return matcher.Goal{Kind: matcher.AnySize}, nil
	case p.Size == blossom.MaxSize:
		return matcher.Goal{Kind: matcher.Largest}, nil
	case p.Size == blossom.Perfect:
		return matcher.Goal{Kind: matcher.Perfect}, nil
	}
	return matcher.Goal{}, fmt.Errorf("%w: %v is not a size; for a number of edges, use blossom.Exactly", blossom.ErrInvalidInput, p.Size)
}

// A task is one call of Solve, after its input has been read and checked.
type task struct {
	Problem
	goal    matcher.Goal
	in      *input.Graph
	monitor *control.Monitor
}

// solve finds a matching, and looks again on a finer grid for as long as the
// rounding is the fault of edges too bad to matter.
func (t task) solve() (*Matching, error) {
	floor := math.Inf(-1)
	if t.goal.Kind == matcher.AnySize {
		floor = 0
	}
	best, err := t.solveAbove(floor)
	for err == nil && best.gap > 0 {
		higher := best.grid.Hopeless(t.in.W, best.weights, t.in.N/2)
		if higher <= floor {
			break
		}
		floor = higher
		var finer *Matching
		if finer, err = t.solveAbove(floor); err == nil && finer.gap < best.gap {
			best = finer
		}
	}
	return best, err
}

// solveAbove solves on the finest grid that holds the gains above floor and the duals that they lead to.
func (t task) solveAbove(floor float64) (*Matching, error) {
	grid, err := scale.Fit(t.in.W, t.Minimize, floor, t.monitor)
	if err != nil {
		return nil, err
	}
	for ; ; grid = grid.Coarser() {
		units, err := grid.AllUnits(t.in.W, t.monitor)
		if err != nil {
			return nil, err
		}
		solution, err := matcher.Solve(matcher.Graph{N: t.in.N, U: t.in.U, V: t.in.V, W: units}, t.goal, t.monitor)
		switch {
		case errors.Is(err, matcher.ErrOverflow):
			continue
		case err != nil:
			return nil, err
		case !solution.Feasible:
			return nil, newInfeasibleError(t.in, units, t.Size, solution.Barrier)
		case slices.ContainsFunc(solution.Edges, func(e int32) bool { return units[e] == -scale.Limit }):
			continue // a hopeless edge, cut off at the grid's limit, looked better than it is
		}
		return newMatching(t.in, t.Problem, grid, solution), nil
	}
}
