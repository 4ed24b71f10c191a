package main

import (
	"math"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

var algorithms = map[string]blossom.Algorithm{"auto": blossom.Auto, "gabow": blossom.Gabow}

// graphTypes are the forms in which the library can be handed an instance.
var graphTypes = map[string]func(workload.Instance) graph.Graph{
	"flat":   workload.Instance.Compact,
	"simple": simpleGraph,
}

func simpleGraph(in workload.Instance) graph.Graph {
	g := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	for id := range in.N {
		g.AddNode(simple.Node(id))
	}
	for i, w := range in.W {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(in.U[i]), T: simple.Node(in.V[i]), W: w})
	}
	return g
}

// A result is what every solver of the library returns.
type result interface {
	Weight() float64
	Verify(graph.Graph) error
}

// A libraryCall solves an instance's problem on g, a form of its graph.
type libraryCall func(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error)

func solveMatching(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	return weighted.Solve(g, weighted.Problem{Minimize: in.Minimize, Size: in.Size}, opt)
}

func solveDegree(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	problem := degree.Problem{Max: func(id int64) int64 { return in.Degree[id] }, Minimize: in.Minimize, Size: in.Size}
	if in.Least != nil {
		problem.Min = func(id int64) int64 { return in.Least[id] }
	}
	if in.Reuse {
		problem.Capacity = func(blossom.Edge) int64 { return degree.Unlimited }
	}
	return degree.Solve(g, problem, opt)
}

func solveTwoSided(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	if in.Degree == nil {
		return solveMatching(in, g, opt)
	}
	return solveDegree(in, g, opt)
}

func solveJoin(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	if in.Tour {
		return tjoin.Postman(g, simple.Node(0), simple.Node(0), opt)
	}
	return tjoin.TJoin(g, terminals(in), opt)
}

func terminals(in workload.Instance) []graph.Node {
	nodes := make([]graph.Node, len(in.Terminals))
	for i, v := range in.Terminals {
		nodes[i] = simple.Node(v)
	}
	return nodes
}

// cheapestJoin panics if there is no join, since every workload has one.
func cheapestJoin(in workload.Instance) []blossom.Edge {
	j, err := tjoin.TJoin(in.Graph(), terminals(in))
	if err != nil {
		panic(err)
	}
	return j.Edges()
}

// allPaths has the weight of the one path that LEMON finds.
type allPaths struct {
	*gsp.Structure
	destination int64
}

func (p allPaths) Weight() float64 { return p.WeightTo(p.destination) }

func solvePaths(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	s, err := gsp.GeneralizedShortestPaths(simple.Node(in.Terminals[0]), g, opt)
	return allPaths{s, int64(in.Terminals[1])}, err
}

func repeated(solve libraryCall, repeats int) libraryCall {
	return func(in workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
		for range repeats {
			if _, err := solve(in, g, opt); err != nil {
				return nil, err
			}
		}
		return solve(in, g, opt)
	}
}

// librarySolver times the call, and verifies the answer off the clock.
func librarySolver(solve libraryCall, in workload.Instance, g graph.Graph, algorithm blossom.Algorithm) solver {
	return func() (measurement, error) {
		var found result
		var err error
		cost := measure(func() { found, err = solve(in, g, blossom.WithAlgorithm(algorithm)) })
		if err != nil {
			return measurement{}, err
		}
		cost.optimum = found.Weight()
		return cost, found.Verify(g)
	}
}

// measure returns the time that solve takes and the bytes that it allocates.
func measure(solve func()) measurement {
	debug.FreeOSMemory() // so that solve pays for no earlier garbage, and like LEMON for all its own memory
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	start := time.Now()
	solve()
	elapsed := time.Since(start)
	runtime.ReadMemStats(&after)
	return measurement{elapsed: elapsed, allocated: after.TotalAlloc - before.TotalAlloc}
}
