package blossom_test

import (
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestReversedEdgeSwapsOnlyTheEnds(t *testing.T) {
	a, b := simple.Node(1), simple.Node(2)
	got := blossom.Edge{F: a, T: b, W: 3, Line: 4, Count: 5}.ReversedEdge().(graph.WeightedEdge)
	want := blossom.Edge{F: b, T: a, W: 3, Line: 4, Count: 5}
	if got != want || got.From() != b || got.To() != a || got.Weight() != 3 {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
