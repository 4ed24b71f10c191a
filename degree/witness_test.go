package degree_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
)

func TestForgedWitnessesAreRefused(t *testing.T) {
	type witness = degree.InfeasibleError
	star := func(more ...edge) graph.Graph {
		return instance{edges: append(more, once(0, 1, 0, 2, 0, 3)...), max: make([]int64, 4)}.graph(t)
	}
	bound := int64(1)
	forged := func(size blossom.Size, change func(*witness)) (e *witness) {
		_, err := degree.Solve(star(), degree.Problem{Max: func(int64) int64 { return bound }, Size: size})
		if !errors.As(err, &e) || e.Verify(star(edge{1, 2, math.Inf(-1), 1})) != nil {
			t.Fatalf("%v does not verify", err)
		}
		change(e)
		return e
	}
	perfect, two := blossom.Perfect, blossom.Exactly(2)
	genuine := forged(perfect, func(*witness) {})
	for i, c := range []struct {
		witness *witness
		g       graph.Graph
		want    string
	}{
		{nil, star(), "no witness"},
		{new(witness), star(), "do not rule out"},
		{genuine, nil, "graph is nil"},
		{genuine, star(once(1, 2)...), "give the counts"},
		{genuine, star(edge{1, 2, math.Inf(1), 1}), "+Inf"},
		{forged(perfect, func(e *witness) { e.Size = two }), star(), "size asked for"},
		{forged(perfect, func(e *witness) { e.Need++ }), star(), "give the counts"},
		{forged(perfect, func(e *witness) { e.Supply++ }), star(), "give the counts"},
		{forged(perfect, func(e *witness) { e.Room-- }), star(), "give the counts"},
		{forged(perfect, func(e *witness) { e.OddComponents++ }), star(), "give the counts"},
		{forged(perfect, func(e *witness) { e.Inner = e.Outer }), star(), "separate sets"},
		{forged(perfect, func(e *witness) { e.Inner = []graph.Node{nil} }), star(), "is nil"},
		{forged(perfect, func(e *witness) { e.Outer = []graph.Node{nil} }), star(), "is nil"},
		{forged(perfect, func(e *witness) { e.Inner, e.Outer, e.Need, e.Room = nil, nil, 0, 0 }), star(), "do not rule out"},
		{forged(two, func(e *witness) { e.Largest-- }), star(), "give the counts"},
		{forged(two, func(e *witness) { e.Inner, e.Outer, e.Largest = nil, nil, 2 }), star(), "do not rule out"},
	} {
		if err := c.witness.Verify(c.g); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("forgery %d: got %v, want %q", i, err, c.want)
		}
	}
	if bound = 0; genuine.Verify(star()) == nil {
		t.Error("the witness is verified under other bounds")
	}
}
