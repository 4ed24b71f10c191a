package weighted_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestForgedBarriersAreRefused(t *testing.T) {
	star := func(more ...edge) graph.Graph {
		return flatGraph(t, 4, append(more, edge{0, 1, 1}, edge{0, 2, 1}, edge{0, 3, 1})...)
	}
	var genuine *weighted.InfeasibleError
	if _, err := weighted.Solve(star(), minPerfect); !errors.As(err, &genuine) {
		t.Fatal(err)
	}
	up, down := edge{1, 2, math.Inf(1)}, edge{2, 3, math.Inf(-1)}
	if err := errors.Join(genuine.Verify(star()), genuine.Verify(star(up)), genuine.Verify(star(down))); err != nil {
		t.Fatal(err)
	}
	type witness = weighted.InfeasibleError
	forged := func(change func(*witness)) *witness {
		e := *genuine
		change(&e)
		return &e
	}
	for i, c := range []struct {
		witness *witness
		g       graph.Graph
		want    string
	}{
		{nil, star(), "no witness"},
		{new(witness), flatGraph(t, 0), "does not rule out"},
		{genuine, nil, "graph is nil"},
		{genuine, star(edge{1, 2, 1}), "leaves 1 odd"},
		{genuine, star(up, down), "Inf"},
		{forged(func(e *witness) { e.Nodes++ }), star(), "4 nodes, not 5"},
		{forged(func(e *witness) { e.Largest-- }), star(), "not 3 and 0"},
		{forged(func(e *witness) { e.OddComponents++ }), star(), "not 4 and 1"},
		{forged(func(e *witness) { e.Size = blossom.Exactly(1) }), star(), "does not rule out"},
		{forged(func(e *witness) { e.Size = blossom.MaxSize }), star(), "does not rule out"},
		{&witness{Size: blossom.Perfect, Largest: 2, Nodes: 4}, star(), "does not rule out"},
		{forged(func(e *witness) { e.Barrier = []graph.Node{nil} }), star(), "is nil"},
		{forged(func(e *witness) { e.Barrier = []graph.Node{simple.Node(0), simple.Node(0)} }), star(), "sets of nodes"},
	} {
		if err := c.witness.Verify(c.g); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("forgery %d: got %v, want %q", i, err, c.want)
		}
	}
}
