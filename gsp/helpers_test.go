package gsp_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

type edge struct {
	u, v int64
	w    float64
}

// An instance has the nodes 0..n-1, and the source 0. Edge i is line i.
type instance struct {
	n        int
	edges    []edge
	directed bool
}

func undirected(n int, edges ...edge) instance { return instance{n, edges, false} }

// paths is what a Structure and a Tree have in common.
type paths interface {
	From() graph.Node
	To(int64) ([]graph.Node, float64)
	WeightTo(int64) float64
	EdgesTo(int64) []blossom.Edge
	Gap() float64
	Verify(graph.Graph) error
}

func (in instance) multigraph() graph.Graph {
	var g interface {
		graph.Graph
		graph.WeightedMultigraphBuilder
	} = multi.NewWeightedUndirectedGraph()
	if in.directed {
		g = multi.NewWeightedDirectedGraph()
	}
	for v := range in.n {
		g.AddNode(simple.Node(v))
	}
	for i, e := range in.edges {
		g.SetWeightedLine(multi.WeightedLine{F: simple.Node(e.u), T: simple.Node(e.v), W: e.w, UID: int64(i)})
	}
	return g
}

// simpleGraph drops loops and all but the last of parallel lines, and multiplies the IDs by stride.
func (in instance) simpleGraph(stride int64) graph.Graph {
	var g interface {
		graph.Graph
		graph.WeightedBuilder
	} = simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	if in.directed {
		g = simple.NewWeightedDirectedGraph(0, math.Inf(1))
	}
	for v := range int64(in.n) {
		g.AddNode(simple.Node(v * stride))
	}
	for _, e := range in.edges {
		if e.u != e.v {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.u * stride), T: simple.Node(e.v * stride), W: e.w})
		}
	}
	return g
}

func solve(g graph.Graph, opts ...blossom.Option) (paths, error) {
	if d, ok := g.(graph.Directed); ok {
		return gsp.DirectedShortestPaths(simple.Node(0), d, opts...)
	}
	return gsp.GeneralizedShortestPaths(simple.Node(0), g, opts...)
}

func verified(t *testing.T, g graph.Graph, opts ...blossom.Option) paths {
	t.Helper()
	p, err := solve(g, opts...)
	if err == nil {
		err = p.Verify(g)
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// eachWay runs a test on both kinds of graph, and under both algorithms where they differ.
func eachWay(t *testing.T, test func(t *testing.T, directed bool, algorithm blossom.Option)) {
	eachAlgorithm(t, func(t *testing.T, algorithm blossom.Option) { test(t, false, algorithm) })
	t.Run("directed", func(t *testing.T) { test(t, true, nil) })
}

func eachAlgorithm(t *testing.T, test func(t *testing.T, algorithm blossom.Option)) {
	t.Run("auto", func(t *testing.T) { test(t, blossom.WithAlgorithm(blossom.Auto)) })
	t.Run("gabow", func(t *testing.T) { test(t, blossom.WithAlgorithm(blossom.Gabow)) })
}

func randomInstance(r *rand.Rand, n, m int, directed bool, cost func() float64) instance {
	in := instance{n: n, directed: directed}
	for range m {
		in.edges = append(in.edges, edge{r.Int64N(int64(n)), r.Int64N(int64(n)), cost()})
	}
	return in
}

// withoutNegativeCycles flips the signs of negative cycles until none is in
// reach. Each flip raises the total cost, and many negative edges survive.
func (in instance) withoutNegativeCycles() instance {
	for {
		var negative *gsp.NegativeCycleError
		if _, err := solve(in.multigraph()); !errors.As(err, &negative) {
			return in
		}
		for _, e := range negative.Cycle {
			in.edges[e.Line].w = 0 - e.W
		}
	}
}

// follow checks that the steps are edges of the instance that form a simple path or cycle, and returns its end and cost.
func (in instance) follow(t *testing.T, at int64, steps []blossom.Edge) (end int64, cost float64) {
	t.Helper()
	left, taken := make(map[int64]bool), make(map[int64]bool)
	for _, s := range steps {
		e, to := in.edges[s.Line], s.T.ID()
		exists := e == edge{at, to, s.W} || !in.directed && e == edge{to, at, s.W}
		if !exists || s.F.ID() != at || s.Count != 1 || left[at] || taken[s.Line] {
			t.Fatalf("%v is not simple, or not in %v", steps, in)
		}
		left[at], taken[s.Line] = true, true
		at, cost = to, cost+s.W
	}
	return at, cost
}

// checkPath checks that To and EdgesTo agree on a simple path to v, which costs WeightTo to within the tolerance.
func (in instance) checkPath(t *testing.T, p paths, v int64, tolerance float64) {
	t.Helper()
	steps := p.EdgesTo(v)
	nodes, weight := p.To(v)
	if math.IsInf(p.WeightTo(v), 1) && math.IsInf(weight, 1) && nodes == nil && steps == nil {
		return
	}
	end, cost := in.follow(t, p.From().ID(), steps)
	ok := end == v && weight == p.WeightTo(v) && math.Abs(cost-weight) <= tolerance && len(nodes) == len(steps)+1 && nodes[len(steps)].ID() == v
	for i, s := range steps {
		ok = ok && nodes[i] == s.F && s.F.ID() != v
	}
	if !ok {
		t.Fatalf("to %d: nodes %v, edges %v and weight %v disagree in %v", v, nodes, steps, weight, in)
	}
}

// nested returns a graph in which each node closes a blossom around all those before it.
func nested(n int) instance {
	in := undirected(n, edge{0, 1, -1})
	for v := int64(2); v < int64(n); v++ {
		in.edges = append(in.edges, edge{v - 1, v, -1}, edge{v - 2, v, 2 + float64(v)})
	}
	return in
}
