package gsp

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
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

// solve reads the problem, and solves it on the finest grid that works.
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
	grids := scale.Sequence{Weights: in.W, Minimize: true, ForPaths: true, Monitor: monitor}
	for gains := range grids.All {
		found, err := run(in, gains, source, monitor)
		if grids.Fails(err, found.edges) {
			continue
		}
		if found.labels == nil {
			return nil, newNegativeCycleError(in, found.start, found.edges)
		}
		gap, taken := grids.Cautious().Gap(in.W, in.N-1), []float64(nil)
		if gap > 0 {
			taken = costsOf(in, found.edges)
		}
		if grids.Improves(gap, taken, int64(in.N)) {
			best = &solution[Labels]{found, in, source, grids.Cautious(), gap, nil}
		}
	}
	if err := grids.Err(); err != nil {
		return nil, err
	}
	if best, err = run.refined(best, monitor); err == nil {
		monitor.Finish()
	}
	return best, err
}

func costsOf(in *input.Graph, edges []int32) []float64 {
	costs := make([]float64, len(edges))
	for i, e := range edges {
		costs[i] = in.W[e]
	}
	return costs
}
