package message

import (
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestPhrases(t *testing.T) {
	var nodes []graph.Node
	for id := range 6 {
		nodes = append(nodes, simple.Node(id))
	}
	for _, c := range [][2]string{
		{Count(0, "edge"), "0 edges"},
		{Count(1, "edge"), "1 edge"},
		{Nodes(nodes[:1]), "node 0"},
		{Nodes(nodes[:5]), "the 5 nodes 0, 1, 2, 3, 4"},
		{Nodes(nodes), "the 6 nodes 0, 1, 2, 3, 4, …"},
		{Nodes([]graph.Node{Named{nodes[0], "a\x1b"}}), `node "a\x1b"`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
