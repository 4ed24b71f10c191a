package cardinality

import (
	"math"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// karpSipser returns a maximal matching that is seldom far from largest. A vertex
// with one choice left takes it, which is never a mistake. While there is none,
// one with few takes the neighbour that has the fewest. On a mesh, that advances
// as a front which leaves few holes and stays in the cache.
func karpSipser(a adjacency, monitor *control.Monitor) (mate []int32, unmatched int, err error) {
	n := a.order()
	mate, unmatched = slices.Repeat([]int32{none}, int(n)), int(n)
	choices := make([]int32, n) // edges to unmatched vertices; not positive once it is matched
	var needy shortlist
	for v := range n {
		if choices[v] = int32(len(a.from(v))); choices[v] == 1 {
			needy.note(v, 1)
		}
	}
	for next := int32(0); next < n; {
		v, ok := needy.take()
		if !ok {
			v, next = next, next+1
		}
		if choices[v] <= 0 {
			continue
		}
		u := neediest(a.from(v), choices)
		mate[u], mate[v], choices[u], choices[v] = v, u, 0, 0
		unmatched -= 2
		for _, neighbours := range [2][]int32{a.from(v), a.from(u)} {
			for _, x := range neighbours {
				choices[x]--
				needy.note(x, choices[x])
			}
		}
		if err := monitor.Spend(len(a.from(v)) + len(a.from(u))); err != nil {
			return nil, 0, err
		}
	}
	return mate, unmatched, nil
}

// A shortlist has a stack of the vertices that came down to one choice, another for two, and so on.
type shortlist [4][]int32

func (s *shortlist) note(v, choices int32) {
	if i := uint32(choices - 1); i < uint32(len(s)) {
		s[i] = append(s[i], v)
	}
}

func (s *shortlist) take() (v int32, ok bool) {
	for i := range s {
		if last := len(s[i]) - 1; last >= 0 {
			v, s[i] = s[i][last], s[i][:last]
			return v, true
		}
	}
	return none, false
}

// neediest returns the least of the vertices with the fewest choices, among those that have any.
func neediest(vertices, choices []int32) int32 {
	best := uint64(math.MaxUint64)
	for _, v := range vertices {
		best = min(best, uint64(uint32(choices[v]-1))<<32|uint64(v))
	}
	return int32(best)
}
