package blossom_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// Pair up six depots so that the total distance within pairs, in whole kilometres, is least.
func ExampleNewPoints() {
	depots := [][]float64{{0, 0}, {4, 3}, {6, 3}, {10, 0}, {20, 20}, {21, 22}}
	g, err := blossom.NewPoints(depots, math.Round)
	if err != nil {
		log.Fatal(err)
	}
	m, err := weighted.MinWeightPerfectMatching(g)
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range m.Edges() {
		fmt.Println(depots[e.F.ID()], depots[e.T.ID()], e.W)
	}
	// Output:
	// [0 0] [4 3] 5
	// [6 3] [10 0] 5
	// [20 20] [21 22] 2
}

func TestPointsIsACompleteGraph(t *testing.T) {
	coordinates := [][]float64{{0, 0, 0}, {1, 2, 2}, {0, 0, 0}}
	g, err := blossom.NewPoints(coordinates, nil)
	if err != nil {
		t.Fatal(err)
	}
	coordinates[1][0] = 9 // the graph has a copy
	got := fmt.Sprint(graph.NodesOf(g.Nodes()), graph.NodesOf(g.From(1)), g.From(3).Len(), g.Node(-1), g.Edge(1, 0), g.Edge(0, 2), g.Edge(1, 1), g.Edge(0, 3))
	if want := "[0 1 2] [0 2] 0 <nil> {1 0 3} {0 2 0} <nil> <nil>"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if m, err := weighted.MaxWeightMatching(new(blossom.Points)); err != nil || len(m.Edges()) > 0 {
		t.Errorf("the zero value gave error %v, want an empty matching", err)
	}
}

func TestNewPointsRefuses(t *testing.T) {
	for want, c := range map[string]struct {
		points [][]float64
		weight func(float64) float64
	}{
		"point 1 has 1 coordinates":         {points: [][]float64{{0, 0}, {1}}},
		"point 1 has the coordinate NaN":    {points: [][]float64{{0}, {math.NaN()}}},
		"point 0 has the coordinate 1e+200": {points: [][]float64{{1e200}}},
		"both rises and falls":              {[][]float64{{0}, {9}}, math.Sin},
		"is NaN":                            {[][]float64{{0}, {9}}, math.Acos},
	} {
		if g, err := blossom.NewPoints(c.points, c.weight); g != nil || !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want %q", err, want)
		}
	}
}
