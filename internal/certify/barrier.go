package certify

import (
	"errors"

	"github.com/blossom/blossom/internal/dual"
)

// SizeBound returns the Tutte–Berge bound on the number of edges in a matching,
// and the number of odd components left when the barrier is removed. Each of
// those has a node that is unmatched, or matched into the barrier.
func SizeBound(g Graph, barrier []int32) (edges, oddComponents int, err error) {
	removed := make([]bool, g.N)
	for _, v := range barrier {
		if v < 0 || int(v) >= g.N || removed[v] {
			return 0, 0, errors.New("the barrier is not a set of nodes")
		}
		removed[v] = true
	}
	parts := newComponents(g.N)
	for e, w := range g.W {
		if w != dual.Absent && !removed[g.U[e]] && !removed[g.V[e]] {
			parts.join(g.U[e], g.V[e])
		}
	}
	for v := range int32(g.N) {
		if !removed[v] && parts.root(v) == v && parts.size[v]%2 == 1 {
			oddComponents++
		}
	}
	return (g.N + len(barrier) - oddComponents) / 2, oddComponents, nil
}

// components is a union-find structure. gonum's own is not exported.
type components struct {
	parent, size []int32
}

func newComponents(n int) components {
	c := components{make([]int32, n), make([]int32, n)}
	for v := range int32(n) {
		c.parent[v], c.size[v] = v, 1
	}
	return c
}

func (c components) root(v int32) int32 {
	for c.parent[v] != v {
		c.parent[v] = c.parent[c.parent[v]]
		v = c.parent[v]
	}
	return v
}

func (c components) join(u, v int32) {
	u, v = c.root(u), c.root(v)
	if c.size[u] < c.size[v] {
		u, v = v, u
	}
	if u != v {
		c.parent[v] = u
		c.size[u] += c.size[v]
	}
}
