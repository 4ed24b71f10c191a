package matcher

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/dual"
)

// settleAll brings the matching inside every blossom up to date.
func (s *engine) settleAll() {
	for v := range s.order() {
		if t := &s.tops[v]; s.leader(v) == v {
			s.forest.Settle(t.node, t.mate.long(true), nil)
		}
	}
}

// solution reads the matching and its duals out of an engine that has no trees.
func (s *engine) solution(g Graph, goal Goal) *Solution {
	out := &Solution{Feasible: true, Mate: make([]int32, g.N)}
	d := &out.Duals
	d.Y, d.Order = make([]int64, g.N), make([]int32, 0, g.N)
	d.Blossoms = make([]dual.Blossom, 0, s.forest.Nodes()-g.N)

	// When the size is fixed, the dual that unmatched vertices share becomes that of the size.
	var least int64
	if goal.Kind == Largest || goal.Kind == Exact {
		least = s.leastDual()
	}
	d.C = 2 * least

	s.settleAll()
	var pending []node
	for v := range s.order() {
		if d.Y[v] = s.dual(v) - least; s.leader(v) != v {
			continue
		}
		t := &s.tops[v]
		out.Mate[t.mate.from] = int32(t.mate.to)
		for pending = append(pending, t.node); len(pending) > 0; {
			pending = s.open(pending[len(pending)-1], pending[:len(pending)-1], out)
		}
	}
	out.Edges = heaviestEdges(g, out.Mate)
	return out
}

// open writes one node into the solution, and adds its children to those pending.
func (s *engine) open(b node, pending []node, out *Solution) []node {
	d := &out.Duals
	if !s.forest.IsBlossom(b) {
		d.Order = append(d.Order, int32(b))
		return pending
	}
	z, start := *s.storedZ(b), int32(len(d.Order))
	if s.forest.Parent(b) == none {
		z = s.topDual(b)
	}
	if z > 0 {
		d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: start + int32(s.forest.Size(b)), Z: z})
	}
	for c := range s.forest.Children(b) {
		if _, l := s.forest.Step(c, blossomdata.Forward); l.Matched {
			out.Mate[l.From], out.Mate[l.To] = int32(l.To), int32(l.From)
		}
		pending = append(pending, c)
	}
	return pending
}

// heaviestEdges picks the edge for each pair of mates: the first of the heaviest between them.
func heaviestEdges(g Graph, mate []int32) []int32 {
	edges := slices.Repeat([]int32{none}, g.N)
	for e, u := range g.U {
		if v := g.V[e]; mate[u] == v {
			if best := &edges[min(u, v)]; *best == none || g.W[e] > g.W[*best] {
				*best = int32(e)
			}
		}
	}
	return slices.DeleteFunc(edges, func(e int32) bool { return e == none })
}
