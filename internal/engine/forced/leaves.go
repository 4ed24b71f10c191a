// Package forced takes out of a T-join problem the edges about which there is no
// choice, and afterwards puts them back with their moats.
package forced

import (
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Core is what is left of a graph when its hanging trees are gone, leaf by leaf.
// A leaf's edge is in the join just if the leaf is a terminal. Its neighbour then
// changes parity, and the edge pays for a moat around the leaf and all that hung from it.
type Core struct {
	dual.Graph
	Odd []bool

	whole           dual.Graph
	vertices, edges []int32 // the numbers in whole of the core's own
	twigs           []twig  // by vertex of whole
}

// A twig is a vertex, and those that hang from it.
type twig struct {
	degree         int32
	edge           int32 // the xor of its edges, which for a leaf is the last one
	size           int32
	child, sibling int32
	odd            bool
}

const none = -1

// worthwhile is the least share of leaves, as one in so many vertices, that repays a copy of the graph.
const worthwhile = 16

// Peel returns the core of a problem, or nil if that would be much the same.
// Each component must have an even number of odd vertices.
func Peel(g dual.Graph, odd []bool) *Core {
	c := &Core{whole: g, twigs: make([]twig, g.N)}
	for e, w := range g.W {
		if w != dual.Absent {
			for _, t := range [2]*twig{&c.twigs[g.U[e]], &c.twigs[g.V[e]]} {
				t.degree, t.edge = t.degree+1, t.edge^int32(e)
			}
		}
	}
	for v := range c.twigs {
		t := &c.twigs[v]
		t.size, t.child, t.odd = 1, none, odd[v]
	}
	peeled := 0
	for v := range int32(g.N) {
		for ; c.twigs[v].degree == 1; peeled++ {
			v = c.hang(v)
		}
	}
	if peeled == 0 || peeled < g.N/worthwhile {
		return nil
	}
	c.copyRest(peeled)
	return c
}

// hang removes a leaf, and returns its neighbour.
func (c *Core) hang(leaf int32) int32 {
	t := &c.twigs[leaf]
	v := c.whole.U[t.edge] ^ c.whole.V[t.edge] ^ leaf
	parent := &c.twigs[v]
	parent.degree, parent.edge, parent.size, parent.odd = parent.degree-1, parent.edge^t.edge, parent.size+t.size, parent.odd != t.odd
	t.degree, t.sibling, parent.child = none, parent.child, leaf
	return v
}

func (c *Core) copyRest(peeled int) {
	g, number := c.whole, make([]int32, c.whole.N)
	c.N = g.N - peeled
	c.vertices, c.Odd = make([]int32, 0, c.N), make([]bool, 0, c.N)
	for v, t := range c.twigs {
		if number[v] = none; t.degree != none {
			number[v], c.vertices, c.Odd = int32(len(c.vertices)), append(c.vertices, int32(v)), append(c.Odd, t.odd)
		}
	}
	m := len(g.W) - peeled
	c.U, c.V, c.W, c.edges = make([]int32, 0, m), make([]int32, 0, m), make([]int64, 0, m), make([]int32, 0, m)
	for e, w := range g.W {
		if u, v := number[g.U[e]], number[g.V[e]]; u != none && v != none {
			c.U, c.V, c.W, c.edges = append(c.U, u), append(c.V, v), append(c.W, w), append(c.edges, int32(e))
		}
	}
}
