package oracle

import "math/bits"

// Joins returns the least cost of a T-join for every T that has one, keyed by
// the bit set of T. It tries all 2ᵐ sets of edges.
func Joins(u, v []int32, cost []int64) map[uint]int64 {
	cheapest := map[uint]int64{0: 0}
	var taken, odd uint
	var total int64
	for i := uint(1); i < 1<<len(cost); i++ {
		e := bits.TrailingZeros(i) // in Gray code order, one edge changes at a time
		taken, odd = taken^1<<e, odd^1<<u[e]^1<<v[e]
		if taken>>e&1 == 1 {
			total += cost[e]
		} else {
			total -= cost[e]
		}
		if old, ok := cheapest[odd]; !ok || total < old {
			cheapest[odd] = total
		}
	}
	return cheapest
}

// CoveringWalks returns, for each vertex at which one can end, the least cost of
// a walk from start over every edge. No cost may be negative. It knows nothing
// of parity, and searches all pairs of a vertex and a set of edges walked.
func CoveringWalks(u, v []int32, cost []int64, start int32) map[int32]int64 {
	type state struct {
		at     int32
		walked uint
	}
	cheapest, ends := map[state]int64{{at: start}: 0}, map[int32]int64{}
	for queue := []state{{at: start}}; len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if s.walked == 1<<len(cost)-1 {
			ends[s.at] = cheapest[s]
		}
		for e, c := range cost {
			if u[e] != s.at && v[e] != s.at {
				continue
			}
			next := state{u[e] ^ v[e] ^ s.at, s.walked | 1<<e}
			if old, ok := cheapest[next]; !ok || cheapest[s]+c < old {
				cheapest[next], queue = cheapest[s]+c, append(queue, next)
			}
		}
	}
	return ends
}
