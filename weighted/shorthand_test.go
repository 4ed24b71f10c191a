package weighted_test

import (
	"math"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestEachShorthandSolvesItsOwnProblem(t *testing.T) {
	g := simpleGraph(edge{0, 1, 10}, edge{2, 3, -3}, edge{1, 2, 1}, edge{3, 0, 2})
	for name, c := range map[string]struct {
		solve func(graph.Graph, ...blossom.Option) (*weighted.Matching, error)
		want  float64
	}{
		"MaxWeightMatching":        {weighted.MaxWeightMatching, 10},
		"MaxWeightPerfectMatching": {weighted.MaxWeightPerfectMatching, 7},
		"MinWeightPerfectMatching": {weighted.MinWeightPerfectMatching, 3},
	} {
		if m, err := c.solve(g); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if m.Weight() != c.want {
			t.Errorf("%s weighs %v, want %v", name, m.Weight(), c.want)
		}
	}
}

// The front page and the error for a directed graph both make this claim about gonum.
func TestOnlyTheDefaultMergeHalvesAOneWayArc(t *testing.T) {
	g := simple.NewWeightedDirectedGraph(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1), W: 10})
	lesser := func(x, y float64, _, _ graph.Edge) float64 { return min(x, y) }
	for want, wrapped := range map[float64]graph.UndirectWeighted{5: {G: g}, 10: {G: g, Absent: math.Inf(1), Merge: lesser}} {
		if got := solveVerified(t, wrapped, maxPerfect).Weight(); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
