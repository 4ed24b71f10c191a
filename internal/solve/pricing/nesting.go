package pricing

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// A nesting finds, in O(1) time, the total dual of the blossoms that hold a
// stretch of their order. That is the least total over any gap in the stretch.
// A nil nesting has no blossoms.
type nesting struct {
	position []int32   // by vertex
	around   []int64   // by position: the total of the blossoms that hold it
	least    [][]int64 // least[k][i] is over the 2^k gaps that follow position i
}

func newNesting(order []int32, blossoms []dual.Blossom) *nesting {
	n := len(order)
	t := &nesting{position: make([]int32, n), around: make([]int64, n+1)}
	gaps := make([]int64, n)
	for _, b := range blossoms {
		t.around[b.Start] += b.Z
		t.around[b.End] -= b.Z
		gaps[b.Start] += b.Z
		gaps[b.End-1] -= b.Z
	}
	for i, v := range order {
		if t.position[v] = int32(i); i > 0 {
			t.around[i] += t.around[i-1]
			gaps[i] += gaps[i-1]
		}
	}
	t.around, t.least = t.around[:n], [][]int64{gaps}
	for width := 1; 2*width < n; width *= 2 {
		halves := t.least[len(t.least)-1]
		level := make([]int64, len(halves)-width)
		for i := range level {
			level[i] = min(halves[i], halves[i+width])
		}
		t.least = append(t.least, level)
	}
	return t
}

// shared returns the total dual of the blossoms that hold both u and v.
func (t *nesting) shared(u, v int32) int64 {
	if t == nil {
		return 0
	}
	return t.over(t.stretchOf(u).join(t.stretchOf(v)))
}

// A stretch is the positions from first to last.
type stretch struct{ first, last int32 }

func (s stretch) join(other stretch) stretch {
	return stretch{min(s.first, other.first), max(s.last, other.last)}
}

func (t *nesting) stretchOf(v int32) stretch {
	if t == nil {
		return stretch{}
	}
	return stretch{t.position[v], t.position[v]}
}

func (t *nesting) over(s stretch) int64 {
	switch {
	case t == nil:
		return 0
	case s.first == s.last:
		return t.around[s.first]
	}
	k := bits.Len32(uint32(s.last-s.first)) - 1
	return min(t.least[k][s.first], t.least[k][s.last-1<<k])
}

// deepest returns the greatest total around any vertex.
func (t *nesting) deepest() int64 {
	if t == nil {
		return 0
	}
	return slices.Max(t.around)
}
