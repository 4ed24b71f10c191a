// Package forced takes out of a T-join problem the edges about which there is no
// choice, and afterwards puts them back with their moats.
package forced

import (
	"cmp"
	"slices"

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
// So many odd vertices are free to stay even, and each component must have an even number of the rest.
func Peel(g dual.Graph, odd []bool, free int) *Core {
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
	var peeled int
	if free == 0 {
		peeled = c.peelTrees()
	} else {
		peeled = c.peelShortLeaves(free + 2)
	}
	if peeled == 0 || peeled < g.N/worthwhile {
		return nil
	}
	c.copyRest(peeled)
	return c
}

func (c *Core) peelTrees() (peeled int) {
	for v := range int32(c.whole.N) {
		for ; c.twigs[v].degree == 1; peeled++ {
			v = c.hang(v)
		}
	}
	return peeled
}

// peelShortLeaves keeps so many of the longest odd leaves at each vertex. If two
// of those are not free, one lies its whole length deeper than the vertex. A shorter leaf
// lies no deeper in the moats than that one, and so gains nothing by being free.
func (c *Core) peelShortLeaves(keep int) (peeled int) {
	var leaves []int32
	for v, t := range c.twigs {
		if t.degree == 1 && t.odd {
			leaves = append(leaves, int32(v))
		}
	}
	length := func(leaf int32) int64 { w := c.whole.W[c.twigs[leaf].edge]; return max(w, -w) }
	slices.SortFunc(leaves, func(a, b int32) int { return cmp.Compare(length(b), length(a)) })
	seen := make([]int, c.whole.N)
	for _, leaf := range leaves {
		v := c.neighbour(leaf)
		if seen[v]++; seen[v] > keep {
			c.hang(leaf)
			peeled++
		}
	}
	return peeled
}

func (c *Core) neighbour(leaf int32) int32 {
	e := c.twigs[leaf].edge
	return c.whole.U[e] ^ c.whole.V[e] ^ leaf
}

// hang removes a leaf, and returns its neighbour.
func (c *Core) hang(leaf int32) int32 {
	t, v := &c.twigs[leaf], c.neighbour(leaf)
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
