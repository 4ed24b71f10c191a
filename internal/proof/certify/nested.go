package certify

import (
	"errors"
	"math"

	"github.com/blossom/blossom/internal/proof/dual"
)

// nestedSets finds the total dual of the blossoms that hold two vertices.
//
// Blossoms are nested intervals of one order, with duals that are not negative.
// Give each gap between neighbours in the order the total of the blossoms that
// span it. The blossoms that hold u and v span every gap between the two, and
// some gap there is spanned by no other, so the answer is a range minimum.
type nestedSets struct {
	position []int32
	around   []int64 // by vertex: the total dual of the blossoms that hold it
	least    []int64 // a segment tree; leaf n+i is the gap after position i
}

func newNestedSets(n int, order []int32, blossoms []dual.Blossom) (*nestedSets, error) {
	s := &nestedSets{position: make([]int32, n), around: make([]int64, n), least: make([]int64, 2*n)}
	if len(order) != n {
		return nil, errors.New("the blossoms' order does not list every node")
	}
	listed := make([]bool, n)
	for i, v := range order {
		if v < 0 || int(v) >= n || listed[v] {
			return nil, errors.New("the blossoms' order does not list every node once")
		}
		s.position[v], listed[v] = int32(i), true
	}

	type span struct {
		end   int32
		total int64
	}
	open := []span{{end: int32(n)}}
	for i := range int32(n) {
		for ; len(blossoms) > 0 && blossoms[0].Start == i; blossoms = blossoms[1:] {
			b, outer := blossoms[0], open[len(open)-1]
			switch {
			case b.End <= i || b.End > outer.end:
				return nil, errors.New("the blossoms are not nested sets of nodes")
			case b.Z < 0 || b.Z > math.MaxInt64-outer.total:
				return nil, errors.New("a blossom's dual is negative or out of range")
			}
			open = append(open, span{b.End, outer.total + b.Z})
		}
		s.around[order[i]] = open[len(open)-1].total
		for len(open) > 1 && open[len(open)-1].end == i+1 {
			open = open[:len(open)-1]
		}
		s.least[n+int(i)] = open[len(open)-1].total
	}
	if len(blossoms) > 0 {
		return nil, errors.New("the blossoms are out of order")
	}
	for i := n - 1; i > 0; i-- {
		s.least[i] = min(s.least[2*i], s.least[2*i+1])
	}
	return s, nil
}

// sharedDual returns the total dual of the blossoms that hold both u and v, for u ≠ v.
func (s *nestedSets) sharedDual(u, v int32) int64 {
	n := len(s.position)
	from, to := n+int(min(s.position[u], s.position[v])), n+int(max(s.position[u], s.position[v]))
	least := int64(math.MaxInt64)
	for ; from < to; from, to = (from+1)/2, to/2 {
		if from%2 == 1 {
			least = min(least, s.least[from])
		}
		if to%2 == 1 {
			least = min(least, s.least[to-1])
		}
	}
	return least
}
