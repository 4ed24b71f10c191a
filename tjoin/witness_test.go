package tjoin_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestForgedWitnessesAreRefused(t *testing.T) {
	bridged := func(cost float64) graph.Graph {
		g, err := blossom.NewGraph(5, []int32{0, 1, 2, 3}, []int32{1, 2, 3, 4}, []float64{1, 1, cost, 1})
		if err != nil {
			t.Fatal(err)
		}
		return g
	}
	odd := func(component, terminals []graph.Node) *tjoin.OddComponentError {
		return &tjoin.OddComponentError{Component: component, Terminals: terminals}
	}
	g, left, apart := bridged(inf), nodes(0, 1, 2), &tjoin.DisconnectedError{A: simple.Node(0), B: simple.Node(4)}
	if err := errors.Join(odd(left, nodes(1)).Verify(g), apart.Verify(g)); err != nil {
		t.Fatal(err)
	}
	for i, c := range []struct {
		witness interface{ Verify(graph.Graph) error }
		g       graph.Graph
		want    string
	}{
		{(*tjoin.OddComponentError)(nil), g, "no witness"},
		{odd(nil, nil), g, "is even"},
		{odd(left, nodes(0, 1)), g, "is even"},
		{odd(left, nodes(1)), nil, "graph is nil"},
		{odd(left, nodes(1)), bridged(1), "5 nodes, not 3"},
		{odd(left, nodes(7)), g, "not in the graph"},
		{odd(nodes(0, 1, 7), nodes(1)), g, "not in the graph"},
		{odd(left, nodes(0, 1, 1)), g, "twice"},
		{odd(nodes(0, 1, 1), nodes(1)), g, "twice"},
		{odd(left, nodes(0, 1, 3)), g, "no path joins"},
		{odd(nodes(0, 1, 3), nodes(1)), g, "no path joins"},
		{(*tjoin.DisconnectedError)(nil), g, "no witness"},
		{new(tjoin.DisconnectedError), g, "is nil"},
		{apart, nil, "graph is nil"},
		{apart, bridged(1), "a path joins"},
		{apart, bridged(-inf), "-Inf"},
	} {
		if err := c.witness.Verify(c.g); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("forgery %d: got %v, want %q", i, err, c.want)
		}
	}
}
