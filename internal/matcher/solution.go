package matcher

import (
	"slices"

	"github.com/blossom/blossom/internal/dual"
)

// solution reads the matching and its duals out of a search that has no trees.
func (s *search) solution(g Graph, goal Goal) *Solution {
	out := &Solution{Feasible: true, Mate: make([]int32, g.N)}
	d := &out.Duals
	d.Y, d.Order = make([]int64, g.N), make([]int32, 0, g.N)
	d.Blossoms = make([]dual.Blossom, 0, len(s.blossoms))

	// When the size is fixed, the dual that unmatched vertices share becomes that of the size.
	var least int64
	if goal.Kind == Largest || goal.Kind == Exact {
		least = s.leastDual()
	}
	d.C = 2 * least
	for v := range s.order() {
		d.Y[v] = s.dual(v) - least
	}

	var pending []node
	for v := range s.order() {
		if s.leader(v) != v {
			continue
		}
		t := &s.tops[v]
		if s.isBlossom(t.node) {
			s.blossom(t.node).z = s.topDual(t.node)
		}
		s.matchInside(t.node, t.mate, out.Mate)
		for pending = append(pending, t.node); len(pending) > 0; {
			b := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if !s.isBlossom(b) {
				d.Order = append(d.Order, int32(b))
				continue
			}
			if whole, start := s.blossom(b), int32(len(d.Order)); whole.z > 0 {
				d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: start + whole.size, Z: whole.z})
			}
			for c := range s.children(s.blossom(b).child) {
				pending = append(pending, c)
			}
		}
	}
	out.Edges = heaviestEdges(g, out.Mate)
	return out
}

// matchInside fills in the mates of the vertices of b, which is matched from outside by the given edge.
func (f *forest) matchInside(b node, matched link, mate []int32) {
	type job struct {
		b       node
		matched link
	}
	for jobs := append(make([]job, 0, 64), job{b, matched}); len(jobs) > 0; {
		j := jobs[len(jobs)-1]
		jobs = jobs[:len(jobs)-1]
		mate[j.matched.from] = int32(j.matched.to)
		// Every blossom on the way up has the same base, and its other children pair off.
		for base := node(j.matched.from); base != j.b; base = f.places[base].parent {
			for c := f.places[base].next; c != base; {
				p := f.places[c]
				jobs = append(jobs, job{c, p.link}, job{p.next, p.link.reversed()})
				c = f.places[p.next].next
			}
		}
	}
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
