package matching

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// settleAll brings the matching inside every blossom up to date.
func (s *engine) settleAll() {
	for b := node(len(s.vertices)); int(b) < s.forest.Nodes(); b++ {
		if s.forest.IsMaximal(b) {
			s.forest.Settle(b, s.maximal[s.forest.Leader(b)].mate.long(true), nil)
		}
	}
}

// mates returns each given vertex's mate, or -1.
func (s *engine) mates() []int32 {
	s.settleAll()
	mate := make([]int32, len(s.vertices))
	for v := range s.order() {
		if l := s.maximal[v].mate; s.leader(v) == v {
			if l.to == l.from {
				l.to = none
			}
			mate[s.numbering.toGiven(l.from)] = s.numbering.toGiven(l.to)
		}
	}
	for c := node(0); s.hasHadBlossoms() && int(c) < s.forest.Nodes(); c++ {
		if s.forest.Parent(c) == none {
			continue
		}
		if _, l := s.forest.Step(c, blossomdata.Forward); l.Matched {
			u, v := s.numbering.toGiven(l.From), s.numbering.toGiven(l.To)
			mate[u], mate[v] = v, u
		}
	}
	return mate
}

func (s *engine) hasHadBlossoms() bool { return s.forest.Nodes() > len(s.vertices) }

// leaveOut makes a given vertex the base of its blossom, which must be unmatched.
func (s *engine) leaveOut(given int32) {
	v := s.numbering.toOwn(given)
	s.maximalOf(v).mate = link{v, none}
}

// layout copies the duals of an engine that has no trees.
func (s *engine) layout() layout {
	n, nodes := len(s.vertices), s.forest.Nodes()
	p := layout{numbering: s.numbering, y: make([]int64, n)}
	// When the size is fixed, the dual that unmatched vertices share becomes that of the size.
	var least int64
	if s.goal.Kind == Largest || s.goal.Kind == Exact {
		least = s.leastDual()
	}
	p.c = 2 * least
	for v := range s.order() {
		p.y[v] = s.dual(v) - least
	}
	if !s.hasHadBlossoms() {
		return p
	}
	p.parent, p.z = make([]node, nodes), slices.Clone(s.z[:nodes-n])
	for c := range node(nodes) {
		if p.parent[c] = s.forest.Parent(c); s.forest.IsBlossom(c) && s.forest.IsMaximal(c) {
			p.z[int(c)-n] = s.maximalDual(c)
		}
	}
	return p
}

// HeaviestEdges picks the edge for each pair of mates: the first of the heaviest
// between them. They are in order of their lesser end.
func HeaviestEdges(g Graph, mate []int32) []int32 {
	// Each edge is written down, and kept if it joins mates, which spares a branch that cannot be predicted.
	edges, kept := make([]int32, g.N/2+1), 0
	for e, u := range g.U {
		if kept == len(edges) {
			edges = append(edges, edges...)
		}
		if edges[kept] = int32(e); mate[u] == g.V[e] {
			kept++
		}
	}
	edges = edges[:kept]
	lesserEnd := func(e int32) int32 { return min(g.U[e], g.V[e]) }
	for i := 1; i < kept; i++ {
		if lesserEnd(edges[i-1]) >= lesserEnd(edges[i]) {
			return heaviestByEnd(g, edges)
		}
	}
	return edges
}

func heaviestByEnd(g Graph, candidates []int32) []int32 {
	edges := slices.Repeat([]int32{none}, g.N)
	for _, e := range candidates {
		if best := &edges[min(g.U[e], g.V[e])]; *best == none || g.W[e] > g.W[*best] {
			*best = e
		}
	}
	return slices.DeleteFunc(edges, func(e int32) bool { return e == none })
}
