package input

import (
	"sync"

	"github.com/blossom/blossom/internal/primitive"
)

// Small graphs are solved in loops, where fresh memory is much of the cost. So up to so many edges, it is reused.
const reusedEdges = 1 << 12

// arrays is the memory of a graph's edges.
type arrays struct {
	u, v []int32
	w    []float64
}

var spareGraphs = sync.Pool{New: func() any { return new(Graph) }}

// blankGraph returns a graph with no nodes, and perhaps with the memory of a released one.
func blankGraph() *Graph { return spareGraphs.Get().(*Graph) }

// makeEdges gives g so many blank edges.
func (g *Graph) makeEdges(m int) {
	g.own = arrays{primitive.Zeroed(g.own.u, m), primitive.Zeroed(g.own.v, m), primitive.Zeroed(g.own.w, m)}
	g.U, g.V, g.W = g.own.u, g.own.v, g.own.w
}

// Release lets a later read reuse g and the memory of its edges. Only a copy of its Nodes stays valid.
func (g *Graph) Release() {
	if cap(g.own.w) <= reusedEdges {
		*g = Graph{own: g.own}
		spareGraphs.Put(g)
	}
}
