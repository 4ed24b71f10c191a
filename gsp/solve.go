package gsp

import (
	"errors"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/scale"
	"gonum.org/v1/gonum/graph"
)

// A reader is input.Undirected or input.Directed.
type reader func(graph.Graph, *control.Monitor) (*input.Graph, error)

func (read reader) costs(g graph.Graph, monitor *control.Monitor) (*input.Graph, error) {
	in, err := read(g, monitor)
	if err != nil {
		return nil, err
	}
	return in, in.CheckWeights(true)
}

// An outcome is what an engine finds: the labels of the shortest paths, or else a negative cycle.
type outcome[Labels any] struct {
	labels   *Labels // nil if there is a negative cycle
	distance []int64
	edges    []int32 // those that the paths may take, or the cycle's in order
	start    int32   // of the cycle
}

// An engine works on costs in whole units, negated. It may return control.ErrOverflow.
type engine[Labels any] func(in *input.Graph, gains []int64, source int32, monitor *control.Monitor) (outcome[Labels], error)

// solve reads the problem and solves it. It looks again on a finer grid for as
// long as the rounding is the fault of edges too costly to matter.
func (run engine[Labels]) solve(u graph.Node, g graph.Graph, read reader, opts []blossom.Option) (*solution[Labels], error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := read.costs(g, monitor)
	if err != nil {
		return nil, err
	}
	source, err := in.Find(u, "source")
	if err != nil {
		return nil, err
	}

	monitor.Begin(int64(in.N))
	var best *solution[Labels]
	for floor := math.Inf(-1); ; {
		s, err := run.solveAbove(floor, in, source, monitor)
		if err != nil {
			return nil, err
		}
		if best == nil || s.gap < best.gap {
			best = s
		}
		higher := floor
		if best.gap > 0 {
			higher = best.grid.Hopeless(in.W, costsOf(in, best.edges), in.N)
		}
		if higher <= floor {
			monitor.Finish()
			return best, nil
		}
		floor = higher
	}
}

// solveAbove solves on the finest grid that holds the gains above floor and the labels that they lead to.
func (run engine[Labels]) solveAbove(floor float64, in *input.Graph, source int32, monitor *control.Monitor) (*solution[Labels], error) {
	grid, err := scale.FitCautious(in.W, floor, monitor)
	if err != nil {
		return nil, err
	}
	for ; ; grid = grid.Coarser() {
		gains, err := grid.Gains(in.W, monitor)
		if err != nil {
			return nil, err
		}
		found, err := run(in, gains, source, monitor)
		switch {
		case errors.Is(err, control.ErrOverflow):
		case err != nil:
			return nil, err
		case slices.ContainsFunc(found.edges, func(e int32) bool { return gains[e] == -scale.Limit }):
			// A cost that was cut off at the grid's limit looked better than it is.
		case found.labels == nil:
			return nil, newNegativeCycleError(in, found.start, found.edges)
		default:
			return &solution[Labels]{found, in, source, grid, grid.Gap(in.W, in.N-1)}, nil
		}
	}
}

func costsOf(in *input.Graph, edges []int32) []float64 {
	costs := make([]float64, len(edges))
	for i, e := range edges {
		costs[i] = in.W[e]
	}
	return costs
}
