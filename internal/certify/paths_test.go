package certify

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/dual"
)

// lollipop is the edge 0-1, the blossom 1-2-3 whose far side is negative, the tail 3-4, and 5 out of reach.
func lollipop() (Graph, dual.Paths) {
	g := Graph{N: 6, U: []int32{0, 1, 2, 3, 3, 0}, V: []int32{1, 2, 3, 1, 4, 4}, W: []int64{-2, -3, 2, -4, -5, -20}, ID: func(v int32) int64 { return int64(v) }}
	return g, dual.Paths{
		Distance: []int64{0, 2, 4, 3, 8, dual.Unlimited}, Whole: 16, Order: []int32{0, 1, 2, 3, 4},
		Nodes: []dual.PathNode{
			{Parent: none, Start: 0, End: 1, Z: -16, Base: 0, BaseEdge: none, Link: none},
			{Parent: none, Start: 1, End: 4, Z: -7, Base: 1, BaseEdge: 0, Link: none},
			{Parent: 1, Start: 1, End: 2, Z: -5, Base: 1, BaseEdge: 0, Link: 1, LinkFrom: 1},
			{Parent: 1, Start: 2, End: 3, Z: -1, Base: 2, BaseEdge: 2, Link: 2, LinkFrom: 2},
			{Parent: 1, Start: 3, End: 4, Z: -3, Base: 3, BaseEdge: 2, Link: 3, LinkFrom: 3},
			{Parent: none, Start: 4, End: 5, Z: 0, Base: 4, BaseEdge: 4, Link: none},
		},
	}
}

func TestPathsRejectsEachFlaw(t *testing.T) {
	if g, p := lollipop(); Paths(g, 0, p) != nil {
		t.Fatal(Paths(g, 0, p))
	}
	for i, c := range []struct {
		spoil func(*Graph, *dual.Paths)
		want  string
	}{
		{func(_ *Graph, p *dual.Paths) { p.Distance[0] = 1 }, "start at the source"},
		{func(g *Graph, _ *dual.Paths) { g.V[5] = 5 }, "has no distance"},
		{func(_ *Graph, p *dual.Paths) { p.Distance[5] = 0 }, "every node"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[3].Parent = none }, "listed as a tree"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes = p.Nodes[:5] }, "nodes in reach"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[5].Z = 1 }, "negative or out of range"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[1].Base = 3 }, "start at its base"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[0].BaseEdge = 0 }, "not based there"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[5].BaseEdge = none }, "does not leave"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[1].BaseEdge = 1 }, "does not leave"},
		{func(g *Graph, _ *dual.Paths) { g.U[0] = 4 }, "circle"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[2].BaseEdge = 1 }, "not a cycle"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[2].Link = 3 }, "not a cycle"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[4].Link = 4 }, "not a cycle"},
		{func(_ *Graph, p *dual.Paths) { p.Nodes[4].BaseEdge = 4 }, "not a cycle"},
		{func(_ *Graph, p *dual.Paths) { p.Distance[4]-- }, "does not balance"},
		{func(g *Graph, _ *dual.Paths) { g.W[5] = -7 }, "between 0 and 4"},
		{func(g *Graph, _ *dual.Paths) { g.W[3]-- }, "between 3 and 1"},
		{func(g *Graph, _ *dual.Paths) { g.W[4]-- }, "between 3 and 4"},
	} {
		g, p := lollipop()
		c.spoil(&g, &p)
		if err := Paths(g, 0, p); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("flaw %d: got %v, want %q", i, err, c.want)
		}
	}
}
