package paths

import (
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// A Region is the subgraph around the negative edges. A nest for it serves the whole
// graph if none of its vertices is on the rim, since an edge that the region
// lacks then has no duals at its ends and no negative cost.
type Region struct {
	dual.Graph
	sweep           *Sweep
	vertices, edges []int32 // their numbers in the whole graph
	number          []int32 // by vertex of the whole graph, or none
	seeds           []int32 // where it must grow
}

// share is the most that a region may have of the vertices, as one in so many.
const share = 4

// Region returns a region that is empty until it grows.
func (s *Sweep) Region() *Region {
	r := &Region{sweep: s, number: slices.Repeat([]int32{none}, s.N)}
	for e, w := range s.W {
		if w > 0 {
			r.seeds = append(r.seeds, s.U[e], s.V[e])
		}
	}
	return r
}

// Grow adds all within so many edges of the negative ones, or of where the last
// nest met the rim. It reports whether the region is still small enough to be of use.
func (r *Region) Grow(hops int) bool {
	s, seen := r.sweep, make([]bool, r.sweep.N)
	layer := r.seeds
	for r.seeds = nil; hops >= 0; hops-- {
		var next []int32
		for _, v := range layer {
			if seen[v] {
				continue
			}
			if seen[v] = true; r.number[v] == none {
				r.number[v], r.vertices = int32(len(r.vertices)), append(r.vertices, v)
			}
			if len(r.vertices) > s.N/share {
				return false
			}
			for _, a := range s.from(v) {
				next = append(next, a.head)
			}
		}
		layer = next
	}
	r.Graph, r.edges = dual.Graph{N: len(r.vertices)}, r.edges[:0]
	for e, w := range s.W {
		if u, v := r.number[s.U[e]], r.number[s.V[e]]; u != none && v != none {
			r.U, r.V, r.W, r.edges = append(r.U, u), append(r.V, v), append(r.W, w), append(r.edges, int32(e))
		}
	}
	return true
}

// Lift gives a nest of the region the numbers of the whole graph, and reports whether it is clear of the rim.
func (r *Region) Lift(nest []dual.PathNode) bool {
	outside := func(a arc) bool { return r.number[a.head] == none }
	for i := range nest {
		n := &nest[i]
		if n.Base, n.BaseEdge = r.vertices[n.Base], r.edges[n.BaseEdge]; n.Parent != none {
			n.LinkFrom, n.Link = r.vertices[n.LinkFrom], r.edges[n.Link]
		}
		if n.End == n.Start+1 && slices.ContainsFunc(r.sweep.from(n.Base), outside) {
			r.seeds = append(r.seeds, n.Base)
		}
	}
	return r.seeds == nil
}
