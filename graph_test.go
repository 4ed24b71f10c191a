package blossom_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/testgraph"
)

func newGraph(t *testing.T, n int, u, v []int32, w []float64) *blossom.Graph {
	t.Helper()
	g, err := blossom.NewGraph(n, u, v, w)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestGraphPassesGonumSuites(t *testing.T) {
	// A Graph numbers its own nodes and lines, so each case is renumbered.
	build := func(nodes []graph.Node, lines []testgraph.WeightedLine, _, _ float64) (graph.Graph, []graph.Node, []testgraph.Edge, float64, float64, bool) {
		var built []graph.Node
		numbers := map[int64]int32{}
		number := func(n graph.Node) int32 {
			if _, ok := numbers[n.ID()]; !ok {
				numbers[n.ID()] = int32(len(built))
				built = append(built, simple.Node(len(built)))
			}
			return numbers[n.ID()]
		}
		for _, n := range nodes {
			number(n)
		}
		var u, v []int32
		var w []float64
		var edges []testgraph.Edge
		for i, l := range lines {
			u, v, w = append(u, number(l.From())), append(v, number(l.To())), append(w, l.Weight())
			edges = append(edges, multi.WeightedLine{F: built[u[i]], T: built[v[i]], W: w[i], UID: int64(i)})
		}
		return newGraph(t, len(built), u, v, w), built, edges, 0, 0, true
	}
	testgraph.ReturnAllNodes(t, build, true)
	testgraph.ReturnNodeSlice(t, build, true)
	testgraph.NodeExistence(t, build)
	testgraph.EdgeExistence(t, build, true)
	testgraph.LineExistence(t, build, true, true)
	testgraph.ReturnAdjacentNodes(t, build, true, true)
}

func TestGraphAgreesWithItsArrays(t *testing.T) {
	const n = 8
	rng := rand.New(rand.NewPCG(1, 1))
	var u, v []int32
	var w []float64
	for range 30 {
		u, v, w = append(u, rng.Int32N(n-1)), append(v, rng.Int32N(n-1)), append(w, float64(rng.IntN(19)-9))
	}
	g := newGraph(t, n, u, v, w)
	ids := []int64{math.MinInt64, -1, 0, 1, 2, 3, 4, 5, 6, 7, n, 1 << 32, math.MaxInt64}
	for _, x := range ids {
		var neighbours []graph.Node
		for _, y := range ids {
			var want []graph.WeightedLine
			sum := 0.0
			for e := range w {
				if a, b := int64(u[e]), int64(v[e]); a == x && b == y || a == y && b == x {
					want = append(want, multi.WeightedLine{F: simple.Node(x), T: simple.Node(y), W: w[e], UID: int64(e)})
					sum += w[e]
				}
			}
			if got := graph.WeightedLinesOf(g.WeightedLinesBetween(x, y)); !slices.Equal(got, want) {
				t.Errorf("lines from %d to %d: %v, want %v", x, y, got, want)
			}
			if got, ok := g.Weight(x, y); got != sum || ok != (want != nil || x == y && 0 <= x && x < n) {
				t.Errorf("Weight(%d, %d) = %v, %v for the lines %v", x, y, got, ok, want)
			}
			if e := g.WeightedEdgeBetween(x, y); (e == nil) != (want == nil) || e != nil && e.Weight() != sum {
				t.Errorf("edge from %d to %d: %v for the lines %v", x, y, e, want)
			}
			if want != nil {
				neighbours = append(neighbours, simple.Node(y))
			}
		}
		if got := graph.NodesOf(g.From(x)); !slices.Equal(got, neighbours) {
			t.Errorf("From(%d) = %v, want %v", x, got, neighbours)
		}
	}
}

func TestNewGraphCopiesItsSlices(t *testing.T) {
	u, v, w := []int32{0}, []int32{1}, []float64{5}
	weighted, unweighted := newGraph(t, 3, u, v, w), newGraph(t, 3, u, v, nil)
	u[0], v[0], w[0] = 2, 2, 7
	for g, want := range map[*blossom.Graph]float64{weighted: 5, unweighted: 1} {
		if got, _ := g.Weight(0, 1); got != want {
			t.Errorf("weight %v, want %v", got, want)
		}
	}
}

func TestNewGraphRefuses(t *testing.T) {
	for _, test := range []struct {
		n    int
		u, v []int32
		w    []float64
		want string
	}{
		{-1, nil, nil, nil, "not -1"},
		{1<<29 + 1, nil, nil, nil, "not 536870913"},
		{2, []int32{0}, nil, nil, "equally long"},
		{2, []int32{0}, []int32{1}, []float64{}, "1, 1 and 0"},
		{2, []int32{0, 0}, []int32{1, 2}, nil, "edge 1 joins 0 and 2"},
		{2, []int32{-1}, []int32{1}, nil, "edge 0 joins -1 and 1"},
		{2, []int32{0}, []int32{1}, []float64{math.NaN()}, "between 0 and 1, has weight NaN"},
	} {
		g, err := blossom.NewGraph(test.n, test.u, test.v, test.w)
		if g != nil || !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want invalid input with %q", err, test.want)
		}
	}
}
