package weighted_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

type doubledLines struct{ *blossom.Graph }

func (g doubledLines) Weight(x, y int64) (float64, bool) {
	w, ok := g.Graph.Weight(x, y)
	return 2 * w, ok
}

type weighedLines struct{ *multi.UndirectedGraph }

func (weighedLines) Weight(_, _ int64) (float64, bool) { return 7, true }

// lopsided calls itself undirected, but changes what one node says of one neighbour.
type lopsided struct {
	graph.WeightedUndirected
	from, to int64
	hidden   bool
	extra    float64
}

func (g lopsided) From(id int64) graph.Nodes {
	if id != g.from || !g.hidden {
		return g.WeightedUndirected.From(id)
	}
	var rest []graph.Node
	for _, n := range graph.NodesOf(g.WeightedUndirected.From(id)) {
		if n.ID() != g.to {
			rest = append(rest, n)
		}
	}
	return iterator.NewOrderedNodes(rest)
}

func (g lopsided) Weight(x, y int64) (float64, bool) {
	w, ok := g.WeightedUndirected.Weight(x, y)
	if x == g.from && y == g.to {
		w += g.extra
	}
	return w, ok
}

func TestAGraphThatContradictsItselfIsRefused(t *testing.T) {
	path := []edge{{0, 1, 4}, {1, 2, 1}, {2, 3, 5}}
	counted, bare := multi.NewWeightedUndirectedGraph(), multi.NewUndirectedGraph()
	counted.EdgeWeightFunc = func(lines graph.WeightedLines) float64 { return float64(lines.Len()) }
	counted.SetWeightedLine(counted.NewWeightedLine(simple.Node(0), simple.Node(1), 4))
	bare.SetLine(bare.NewLine(simple.Node(0), simple.Node(1)))
	line := make([][]float64, 1500) // enough pairs to be streamed
	for i := range line {
		line[i] = []float64{float64(i)}
	}
	points, _ := blossom.NewPoints(line, math.Sqrt)
	for _, test := range []struct {
		g    graph.Graph
		want string
	}{
		{doubledLines{flatGraph(t, 4, path...)}, "between 0 and 1 weighs 4, but the graph's Weight method returns (8, true)"},
		{counted, "between 0 and 1 weighs 4, but the graph's Weight method returns (1, true)"},
		{weighedLines{bare}, "between 0 and 1 weighs 1, but the graph's Weight method returns (7, true)"},
		{lopsided{simpleGraph(path...), 2, 3, true, 0}, "from 3 to 2 is not listed from 2 to 3"},
		{lopsided{simpleGraph(path...), 3, 2, true, 0}, "from 2 to 3 is not listed from 3 to 2"},
		{lopsided{simpleGraph(path...), 3, 2, false, 2}, "from 2 to 3 weighs 5, but 7 from 3 to 2"},
		{lopsided{points, 1499, 1495, false, 1}, "from 1495 to 1499 weighs 2, but 3 from 1499 to 1495"},
	} {
		if _, err := weighted.MaxWeightMatching(test.g); !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want invalid input with %q", err, test.want)
		}
	}
}

func TestEdgeWeightFuncDoesNotMergeLines(t *testing.T) {
	g := multi.NewWeightedUndirectedGraph()
	g.EdgeWeightFunc = func(graph.WeightedLines) float64 { return 100 }
	for _, w := range []float64{3, 9} {
		g.SetWeightedLine(g.NewWeightedLine(simple.Node(0), simple.Node(1), w))
	}
	if m := solveVerified(t, g, weighted.Problem{}); m.Weight() != 9 {
		t.Errorf("got %v, want 9", m.Weight())
	}
}
