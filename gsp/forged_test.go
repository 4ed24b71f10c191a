package gsp

import (
	"errors"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph/simple"
)

func TestVerifyChecksWhatQueriesRead(t *testing.T) {
	// The edge 0-1, the triangle 1-2-3 whose far side is negative, and a long way and a short way to 4.
	g, err := blossom.NewGraph(5, []int32{0, 1, 2, 3, 3, 0}, []int32{1, 2, 3, 1, 4, 4}, []float64{2, 3, -2, 4, 5, 20})
	if err != nil {
		t.Fatal(err)
	}
	for name, forge := range map[string]func(*Structure){
		"distance":              func(s *Structure) { s.solved.distance = slices.Clone(s.solved.distance); s.solved.distance[4]-- },
		"base edge":             func(s *Structure) { s.exits[2].base = 1 },
		"edge of no blossom":    func(s *Structure) { s.exits[1].base = 5 },
		"edge of no graph":      func(s *Structure) { s.exits[1].base = 99 },
		"other link":            func(s *Structure) { s.exits[3].other = 4 },
		"inner end of the link": func(s *Structure) { s.exits[3].inner = 1 },
	} {
		s, err := GeneralizedShortestPaths(simple.Node(0), g)
		if err != nil || s.Verify(g) != nil {
			t.Fatal(err, s.Verify(g))
		}
		if forge(s); !errors.Is(s.Verify(g), blossom.ErrNotVerified) {
			t.Errorf("a forged %s is verified", name)
		}
	}
}

func TestVerifyChecksWhatTreeQueriesRead(t *testing.T) {
	g := simple.NewWeightedDirectedGraph(0, 0)
	for _, arc := range [][3]int{{0, 1, 1}, {0, 2, 5}, {1, 2, -1}} {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(arc[0]), T: simple.Node(arc[1]), W: float64(arc[2])})
	}
	for name, forge := range map[string]func(*Tree){
		"distance":             func(t *Tree) { t.solved.distance[2]-- },
		"arc outside the tree": func(t *Tree) { t.solved.labels.Last[1] = 1 },
		"arc to another node":  func(t *Tree) { t.solved.labels.Last[1] = 2 },
	} {
		tree, err := DirectedShortestPaths(simple.Node(0), g)
		if err != nil || tree.Verify(g) != nil {
			t.Fatal(err, tree.Verify(g))
		}
		if forge(tree); !errors.Is(tree.Verify(g), blossom.ErrNotVerified) {
			t.Errorf("a forged %s is verified", name)
		}
	}
}
