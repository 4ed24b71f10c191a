package certify

import (
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func lollipopRoutes() (Graph, dual.Paths, RouteClaim) {
	g, p := lollipop()
	exits := []Exit{{none, none, none}, {0, none, none}, {2, 1, 2}, {2, 3, 3}, {4, none, none}, {}}
	return g, p, RouteClaim{Distance: slices.Clone(p.Distance), Exits: exits}
}

func TestRoutesRejectsEachFlaw(t *testing.T) {
	if g, p, claim := lollipopRoutes(); Routes(g, 0, p, claim) != nil {
		t.Fatal(Routes(g, 0, p, claim))
	}
	for i, c := range []struct {
		spoil func(*dual.Paths, *RouteClaim)
		want  string
	}{
		{func(p *dual.Paths, _ *RouteClaim) { p.Whole++ }, "does not balance"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Distance[4]-- }, "not those that are proven"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Distance[5] = 0 }, "not those that are proven"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits = r.Exits[:5] }, "from every node"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[4].Base = 5 }, "node 4 does not leave"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[2].Base = 1 }, "node 2 does not leave"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[2].Other = 2 }, "node 2, does not go on"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[2].Inner = 1 }, "node 2, does not go on"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[3].Other = 4 }, "node 3, does not go on"},
		{func(_ *dual.Paths, r *RouteClaim) { r.Exits[3].Inner = 1 }, "node 3, does not go on"},
	} {
		g, p, claim := lollipopRoutes()
		c.spoil(&p, &claim)
		if err := Routes(g, 0, p, claim); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("flaw %d: got %v, want %q", i, err, c.want)
		}
	}
}

func TestRoutesAlongATreeNeedNoTurns(t *testing.T) {
	g := Graph{N: 4, U: []int32{0, 1, 2, 3}, V: []int32{1, 2, 3, 1}, W: []int64{-1, -1, 0, -1}}
	p := dual.Paths{
		Distance: []int64{0, 1, 2, 2}, Whole: 4, Order: []int32{0, 1, 2, 3},
		Nodes: []dual.PathNode{
			{Parent: none, Start: 0, End: 1, Z: -4, Base: 0, BaseEdge: none, Link: none},
			{Parent: none, Start: 1, End: 4, Base: 1, BaseEdge: 0, Link: none},
			{Parent: 1, Start: 1, End: 2, Z: -2, Base: 1, BaseEdge: 0, Link: 1, LinkFrom: 1},
			{Parent: 1, Start: 2, End: 3, Base: 2, BaseEdge: 1, Link: 2, LinkFrom: 2},
			{Parent: 1, Start: 3, End: 4, Base: 3, BaseEdge: 3, Link: 3, LinkFrom: 3},
		},
	}
	exits := []Exit{{none, none, none}, {0, none, none}, {1, none, none}, {3, none, none}}
	if err := Routes(g, 0, p, RouteClaim{Distance: p.Distance, Exits: exits}); err != nil {
		t.Error(err)
	}
}
