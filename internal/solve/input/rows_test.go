//go:build !safe

package input

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

type ownEdge struct{ simple.WeightedEdge }

func (e ownEdge) Weight() float64 { return e.W + 0.5 }

func TestRowsAgreeWithAWalk(t *testing.T) {
	type builder interface {
		graph.Weighted
		SetWeightedEdge(graph.WeightedEdge)
	}
	undirected, directed := simple.NewWeightedUndirectedGraph(0, 0), simple.NewWeightedDirectedGraph(0, 0)
	hidden := map[builder]graph.Graph{undirected: struct{ graph.WeightedUndirected }{undirected}, directed: struct{ graph.WeightedDirected }{directed}}
	for g, wrapped := range hidden {
		rng := rand.New(rand.NewPCG(1, 1))
		for i := range 30_000 {
			u := 3 * rng.Int64N(12_000)
			e := simple.WeightedEdge{F: simple.Node(u), T: simple.Node(3*rng.Int64N(1+u) - 1000), W: float64(i)}
			if g.SetWeightedEdge(e); i%7 == 0 {
				g.SetWeightedEdge(ownEdge{e})
			}
		}
		var monitor control.Monitor
		want, err := (&Graph{directed: g == directed}).read(wrapped, &monitor)
		if err != nil {
			t.Fatal(err)
		}
		got := &Graph{Nodes: want.Nodes, directed: want.directed}
		if ok, err := got.readTable(g, &monitor); !ok || err != nil {
			t.Fatalf("%T: this gonum's table is not as expected: %v", g, err)
		}
		if !slices.Equal(got.U, want.U) || !slices.Equal(got.V, want.V) || !slices.Equal(got.W, want.W) {
			t.Errorf("%T: the table and the walk differ", g)
		}
	}
}

func TestRowsOfAnotherLayoutAreRefused(t *testing.T) {
	e := simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1)}
	for name, table := range map[string]rows{
		"lesser end only":  {0: {1: e, 2: e}},
		"greater end only": {2: {0: e, 1: e}},
		"unknown node":     {0: {9: e}, 9: {0: e}},
	} {
		g := &Graph{Nodes: Nodes{N: 3}}
		if ok, err := g.readRows(nil, table, new(control.Monitor)); ok || err != nil || g.W != nil {
			t.Errorf("%s: got %t, %v and weights %v", name, ok, err, g.W)
		}
	}
}
