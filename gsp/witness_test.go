package gsp_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestForgedCyclesAreRefused(t *testing.T) {
	in := undirected(4, edge{0, 1, -3}, edge{1, 2, 1}, edge{2, 0, 1}, edge{2, 3, -0.1}, edge{3, 1, -0.2}, edge{1, 2, 0.3}, edge{0, 0, math.Inf(1)})
	along := func(line int64) blossom.Edge {
		e := in.edges[line]
		return blossom.Edge{F: simple.Node(e.u), T: simple.Node(e.v), W: e.w, Line: line, Count: 1}
	}
	back := func(line int64) blossom.Edge {
		e := along(line)
		e.F, e.T = e.T, e.F
		return e
	}
	cycle := func(weight float64, steps ...blossom.Edge) *gsp.NegativeCycleError {
		return &gsp.NegativeCycleError{Cycle: steps, Weight: weight}
	}
	changed := func(change func(*blossom.Edge)) *gsp.NegativeCycleError {
		first := along(0)
		change(&first)
		return cycle(-1, first, along(1), along(2))
	}
	g, arcs := in.multigraph(), instance{in.n, in.edges, true}.multigraph()
	forwards, backwards := changed(func(*blossom.Edge) {}), cycle(-1, back(2), back(1), back(0))
	if err := errors.Join(forwards.Verify(g), backwards.Verify(g), forwards.Verify(arcs)); err != nil {
		t.Fatal(err)
	}
	for i, c := range []struct {
		witness *gsp.NegativeCycleError
		g       graph.Graph
		want    string
	}{
		{nil, g, "no witness"},
		{cycle(0), g, "not negative"},
		{forwards, nil, "graph is nil"},
		{forwards, (*simple.DirectedGraph)(nil), "graph is nil"},
		{forwards, undirected(4, in.edges[:2]...).multigraph(), "lacks"},
		{backwards, arcs, "lacks"},
		{cycle(-6, along(0), back(0)), g, "lacks"},
		{cycle(math.Inf(1), along(6)), g, "lacks"},
		{changed(func(e *blossom.Edge) { e.W-- }), g, "lacks"},
		{changed(func(e *blossom.Edge) { e.Line++ }), g, "lacks"},
		{changed(func(e *blossom.Edge) { e.F = nil }), g, "is nil"},
		{changed(func(e *blossom.Edge) { e.T = simple.Node(9) }), g, "not in the graph"},
		{changed(func(e *blossom.Edge) { e.Count++ }), g, "exactly once"},
		{cycle(-2, along(0), along(1), along(2), along(0), along(1), along(2)), g, "exactly once"},
		{cycle(-2, along(0), along(1)), g, "breaks off"},
		{cycle(-2, along(0), along(1), along(2)), g, "costs -1, not -2"},
		{cycle(0, along(3), along(4), along(5)), g, "not negative"}, // though it is in binary
	} {
		if err := c.witness.Verify(c.g); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("forgery %d: got %v, want %q", i, err, c.want)
		}
	}
}

func TestCyclesOfAnyCostsVerify(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		r, cycles := rand.New(rand.NewPCG(7, 7)), 0
		for round := range 600 {
			cost := func() float64 { return (r.NormFloat64() + 0.5) * math.Pow10(r.IntN(1+round%40)) }
			g := randomInstance(r, 12, 24, directed, cost).multigraph()
			var negative *gsp.NegativeCycleError
			if _, err := solve(g, algorithm); errors.As(err, &negative) {
				if cycles++; negative.Verify(g) != nil {
					t.Fatalf("round %d: %v", round, negative.Verify(g))
				}
			}
		}
		if cycles < 100 {
			t.Errorf("only %d graphs had a negative cycle", cycles)
		}
	})
}
