package matcher

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// settleAll brings the matching inside every blossom up to date.
func (s *engine) settleAll() {
	for b := node(len(s.sites)); int(b) < s.forest.Nodes(); b++ {
		if t := &s.tops[s.forest.Leader(b)]; s.isMaximal(b) {
			s.forest.Settle(b, t.mate.long(true), nil)
		}
	}
}

// isMaximal tells a maximal blossom from one that has been split, which has no parent either.
func (s *engine) isMaximal(b node) bool {
	return s.forest.Parent(b) == none && s.top(s.forest.Leader(b)).node == b
}

// mates returns each vertex's mate, or -1.
func (s *engine) mates() []int32 {
	s.settleAll()
	mate := make([]int32, len(s.sites))
	for c := range node(s.forest.Nodes()) {
		if s.forest.Parent(c) != none {
			if _, l := s.forest.Step(c, blossomdata.Forward); l.Matched {
				mate[l.From], mate[l.To] = int32(l.To), int32(l.From)
			}
		} else if !s.forest.IsBlossom(c) || s.isMaximal(c) {
			l := s.tops[s.forest.Leader(c)].mate
			if mate[l.from] = int32(l.to); l.to == l.from {
				mate[l.from] = none
			}
		}
	}
	return mate
}

// proof copies the duals of an engine that has no trees.
func (s *engine) proof() Proof {
	n, nodes := len(s.sites), s.forest.Nodes()
	p := Proof{Y: make([]int64, n), parent: make([]node, nodes), z: slices.Clone(s.z[:nodes-n])}
	// When the size is fixed, the dual that unmatched vertices share becomes that of the size.
	var least int64
	if s.goal.Kind == Largest || s.goal.Kind == Exact {
		least = s.leastDual()
	}
	p.C = 2 * least
	for v := range s.order() {
		p.Y[v] = s.dual(v) - least
	}
	for c := range node(nodes) {
		if p.parent[c] = s.forest.Parent(c); s.forest.IsBlossom(c) && s.isMaximal(c) {
			p.z[int(c)-n] = s.topDual(c)
		}
	}
	return p
}

// HeaviestEdges picks the edge for each pair of mates: the first of the heaviest
// between them. They are in order of their lesser end.
func (g Graph) HeaviestEdges(mate []int32) []int32 {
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
