package certify

import (
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Skeleton boils a stream of edges down to at most 2n on which a barrier gives
// the same counts: a spanning forest of the components that it leaves, and for
// each vertex one edge with the capacity of all that it has to Outer.
type Skeleton struct {
	Graph
	Capacity []int64             // by edge
	Parts    primitive.UnionFind // the components; a vertex of the barrier is alone

	sides   []side
	toOuter []int32 // by vertex: its edge to Outer, or none
}

// NewSkeleton returns the skeleton of n vertices with no edges.
func NewSkeleton(n int, barrier dual.Barrier) (*Skeleton, error) {
	sides, err := sidesOf(n, barrier)
	if err != nil {
		return nil, err
	}
	return &Skeleton{Graph: Graph{N: n}, Parts: primitive.NewUnionFind(n), sides: sides, toOuter: slices.Repeat([]int32{none}, n)}, nil
}

// Add takes in a batch of edges. Of the limits it reads only their capacities.
func (s *Skeleton) Add(batch Graph, limits Limits) {
	for e := range batch.W {
		u, v, capacity := batch.U[e], batch.V[e], limits.capacity(batch, e)
		if s.sides[u] == outer {
			u, v = v, u
		}
		switch {
		case capacity == 0 || s.sides[u] == inner || s.sides[v] == inner:
		case s.sides[v] == outer:
			if s.toOuter[u] == none {
				s.toOuter[u] = s.keep(u, v, 0)
			}
			s.Capacity[s.toOuter[u]] = add(s.Capacity[s.toOuter[u]], capacity)
		case s.Parts.Root(u) != s.Parts.Root(v):
			s.Parts.Join(u, v)
			s.keep(u, v, capacity)
		}
	}
}

func (s *Skeleton) keep(u, v int32, capacity int64) (e int32) {
	s.U, s.V, s.W, s.Capacity = append(s.U, u), append(s.V, v), append(s.W, 0), append(s.Capacity, capacity)
	return int32(len(s.W) - 1)
}
