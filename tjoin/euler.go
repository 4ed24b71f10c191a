package tjoin

import (
	"slices"

	"github.com/blossom/blossom/internal/solve/input"
)

// A step is one traversal of an edge.
type step struct {
	from, to int32
	line     int64
	cost     float64
}

func stepAlong(in *input.Graph, e, from int32) step {
	return step{from, in.FarEnd(e, from), in.Line(e), in.W[e]}
}

// eulerWalk returns a walk that takes each edge as often as counted, by
// Hierholzer's method. The counts must allow one between the given ends, and are used up.
func eulerWalk(in *input.Graph, counts []int64, ends [2]int32) []step {
	// The edges at each vertex are linked by their ends: 2e is the U end of e, and 2e+1 the V end.
	first, next := slices.Repeat([]int32{-1}, in.N), make([]int32, 2*len(counts))
	odd, length, start := make([]bool, in.N), int64(0), int32(open)
	for e := int32(len(counts)) - 1; e >= 0; e-- {
		for i, v := range [2]int32{in.V[e], in.U[e]} {
			if end := 2*e + 1 - int32(i); counts[e] > 0 {
				next[end], first[v], odd[v], start = first[v], end, odd[v] != (counts[e] == 1), v
			}
		}
		length += counts[e]
	}
	if length == 0 {
		return nil
	}

	// The walk is built backwards. So start from its last vertex, or from its first and turn it round.
	backwards := ends[1] != open
	if backwards {
		start = ends[1]
	} else if ends[0] != open {
		start = ends[0]
	} else if v := slices.Index(odd, true); v >= 0 {
		start = int32(v)
	}
	walk, trail := make([]step, 0, length), []int32(nil)
	for at := start; ; {
		if end := first[at]; end >= 0 && counts[end/2] == 0 {
			first[at] = next[end]
		} else if end >= 0 {
			counts[end/2]--
			trail, at = append(trail, end/2), stepAlong(in, end/2, at).to
		} else if len(trail) > 0 {
			back := stepAlong(in, trail[len(trail)-1], at)
			walk, trail, at = append(walk, back), trail[:len(trail)-1], back.to
		} else {
			break
		}
	}
	if !backwards {
		slices.Reverse(walk)
		for i := range walk {
			walk[i].from, walk[i].to = walk[i].to, walk[i].from
		}
	}
	return walk
}
