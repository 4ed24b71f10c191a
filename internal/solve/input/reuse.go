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

var spareArrays = sync.Pool{New: func() any { return new(arrays) }}

// makeEdges gives g so many blank edges.
func (g *Graph) makeEdges(m int) {
	a := spareArrays.Get().(*arrays)
	a.u, a.v, a.w = primitive.Zeroed(a.u, m), primitive.Zeroed(a.v, m), primitive.Zeroed(a.w, m)
	g.U, g.V, g.W, g.own = a.u, a.v, a.w, a
}

// Release lets a later read reuse the memory of the edges, which must not be used again.
func (g *Graph) Release() {
	if g.own != nil && cap(g.own.w) <= reusedEdges {
		spareArrays.Put(g.own)
	}
	g.U, g.V, g.W, g.own = nil, nil, nil, nil
}
