package certify

import (
	"errors"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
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
	parts := primitive.NewUnionFind(g.N)
	for e, w := range g.W {
		if w != dual.Absent && !removed[g.U[e]] && !removed[g.V[e]] {
			parts.Join(g.U[e], g.V[e])
		}
	}
	for v := range int32(g.N) {
		if !removed[v] && parts.Root(v) == v && parts.Size(v)%2 == 1 {
			oddComponents++
		}
	}
	return (g.N + len(barrier) - oddComponents) / 2, oddComponents, nil
}
