package input

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

type edgeLister interface {
	WeightedEdges() graph.WeightedEdges
}

type listedEdge struct {
	ends [2]int32 // as orient puts them; the first is -1 until the edge has been read
	w    float64
}

// readList reads the edges of a simple graph from a list in any order, and
// puts them in the order in which walk would have found them.
func (g *Graph) readList(it graph.WeightedEdges) *Graph {
	list := graph.WeightedEdgesOf(it)
	edges := make([]listedEdge, len(list))
	// Each edge costs several cache misses, so all cores share them. But the
	// methods of a caller's own types are called on the caller's goroutine only.
	control.Share(len(list), func(from, to int) {
		for i := from; i < to; i++ {
			e, _ := list[i].(simple.WeightedEdge)
			u, plainFrom := e.F.(simple.Node)
			v, plainTo := e.T.(simple.Node)
			if edges[i].ends[0] = -1; plainFrom && plainTo {
				edges[i] = g.listed(int64(u), int64(v), e.W)
			}
		}
	})
	next := make([]int32, g.N+1)
	for i, e := range list {
		if edges[i].ends[0] < 0 {
			edges[i] = g.listed(e.From().ID(), e.To().ID(), e.Weight())
		}
		next[edges[i].ends[0]+1]++
	}

	for u := range g.N {
		next[u+1] += next[u]
	}
	g.U, g.V, g.W = make([]int32, len(edges)), make([]int32, len(edges)), make([]float64, len(edges))
	control.Share(len(edges), func(from, to int) { g.placeEdges(edges, next, int32(from), int32(to)) })
	return g
}

func (g *Graph) listed(uid, vid int64, w float64) listedEdge {
	u, _ := g.Vertex(uid)
	v, _ := g.Vertex(vid)
	return listedEdge{g.orient(u, v), w}
}

// placeEdges sorts into place the edges of the vertices whose lists start in the given range.
func (g *Graph) placeEdges(edges []listedEdge, start []int32, from, to int32) {
	first, _ := slices.BinarySearch(start, from)
	last, _ := slices.BinarySearch(start, to)
	next := slices.Clone(start[first:last])
	for _, e := range edges {
		if u := int(e.ends[0]) - first; uint(u) < uint(len(next)) {
			g.U[next[u]], g.V[next[u]], g.W[next[u]] = e.ends[0], e.ends[1], e.w
			next[u]++
		}
	}
	for u := first; u < last; u++ {
		sortByFarEnd(g.V[start[u]:start[u+1]], g.W[start[u]:start[u+1]])
	}
}

func sortByFarEnd(v []int32, w []float64) {
	const short = 24
	if len(v) > short {
		edges := make([]listedEdge, len(v))
		for i := range v {
			edges[i] = listedEdge{[2]int32{1: v[i]}, w[i]}
		}
		slices.SortFunc(edges, func(a, b listedEdge) int { return cmp.Compare(a.ends[1], b.ends[1]) })
		for i, e := range edges {
			v[i], w[i] = e.ends[1], e.w
		}
		return
	}
	for i := 1; i < len(v); i++ {
		for j := i; j > 0 && v[j] < v[j-1]; j-- {
			v[j], v[j-1], w[j], w[j-1] = v[j-1], v[j], w[j-1], w[j]
		}
	}
}
