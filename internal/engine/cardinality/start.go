package cardinality

import (
	"math"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// karpSipser finds a maximal matching that is seldom far from largest. A vertex
// with one choice left takes it, which is never a mistake. While there is none,
// one with few takes the neighbour that has the fewest. On a mesh, that advances
// as a front which leaves few holes and stays in the cache.
//
// It matches only the vertices with no more than most choices. They are counted in Base.
func (d *Decomposition) karpSipser(a *adjacency, most uint32, monitor *control.Monitor) error {
	var needy shortlist
	choices, patience := d.Base, rescuePatience
	for first := range a.order() {
		if uint32(choices[first]-1) >= most {
			continue
		}
		for v := first; v != none; v = needy.take(choices, most) {
			if choices[v] == 0 {
				if patience > 0 {
					patience += d.rescue(a, v, &needy)
				}
				continue
			}
			u, hasOthers := neediest(a.from(v), choices), choices[v] > 1
			d.Mate[u], d.Mate[v], choices[u], choices[v] = v, u, -1, -1
			if d.Unmatched -= 2; most == 1 {
				d.Label[u], d.Label[v] = Inner, Outer
			}
			if hasOthers {
				needy.deprive(a.from(v), choices)
			}
			needy.deprive(a.from(u), choices)
			if err := monitor.Spend(len(a.from(v)) + len(a.from(u))); err != nil {
				return err
			}
		}
	}
	return nil
}

// begin matches the leaves, and then the rest. What the leaves settle keeps
// its labels, as a stuck tree would, so that a search may pass it by.
func (d *Decomposition) begin(a *adjacency, monitor *control.Monitor) error {
	choices := d.Base // edges to unmatched vertices; negative once it is matched
	for v := range a.order() {
		choices[v] = a.start[v+1] - a.start[v]
	}
	if err := d.karpSipser(a, 1, monitor); err != nil {
		return err
	}
	for v, left := range choices {
		if left == 0 {
			d.Label[v] = Outer
		}
	}
	err := d.karpSipser(a, math.MaxInt32, monitor)
	for v := range a.order() {
		d.Base[v] = v
	}
	return err
}

const (
	rescueSize     = 32 // bounds the outer vertices that a rescue may reach
	rescuePatience = 64 // rescues end once so many more have failed than not
)

// rescue looks for a short augmenting path from a vertex that has just lost its last
// choice. The unmatched vertices are near now, and would be far for the search.
// It returns 1 if it finds one, and otherwise -1.
func (d *Decomposition) rescue(a *adjacency, root int32, needy *shortlist) int {
	var outer, parent [rescueSize]int32
	size, work := 1, 0
	outer[0] = root
	for i := 0; i < size && work < 8*rescueSize; i++ {
		neighbours := a.from(outer[i])
		for _, u := range neighbours[:min(len(neighbours), rescueSize)] {
			switch work++; {
			case d.Mate[u] == none && u != root:
				d.Base[u], d.Base[root], d.Unmatched = -1, -1, d.Unmatched-2
				needy.deprive(a.from(u), d.Base)
				for at := int32(i); u != none; at = parent[at] {
					v := outer[at]
					d.Mate[u], d.Mate[v], u = v, u, d.Mate[v]
				}
				return 1
			case size < rescueSize && u != root && d.Label[u] == Unreached && !slices.ContainsFunc(outer[:size], func(v int32) bool { return v == u || v == d.Mate[u] }):
				outer[size], parent[size] = d.Mate[u], int32(i)
				size++
			}
		}
	}
	return -1
}

const (
	fewChoices = 4
	listLength = 1 << 10
)

// A shortlist has a stack of the vertices that came down to no choice, another
// for one, and so on. It is only advice, so a full stack overwrites its oldest. The
// last stack is never read: it takes all other vertices, which spares a branch.
type shortlist struct {
	stacks [fewChoices + 2][listLength]int32
	height [fewChoices + 2]uint32
}

// deprive takes a choice from each of the vertices.
func (s *shortlist) deprive(vertices, choices []int32) {
	for _, v := range vertices {
		choices[v]--
		i := lesser(int64(uint32(choices[v])), fewChoices+1)
		s.stacks[i][s.height[i]%listLength] = v
		s.height[i]++
	}
}

// take returns a vertex with few choices, and no more than most, or none.
func (s *shortlist) take(choices []int32, most uint32) int32 {
	least := uint32(0)
	if most == 1 {
		least = 1 // what the leaves leave with no choice is past rescue
	}
	for i := least; i <= min(most, fewChoices); i++ {
		for s.height[i] > 0 {
			s.height[i]--
			if v := s.stacks[i][s.height[i]%listLength]; choices[v] == int32(i) {
				return v
			}
		}
	}
	return none
}

// neediest returns the least of the vertices with the fewest choices, among those that have any.
func neediest(vertices, choices []int32) int32 {
	best := int64(math.MaxInt64)
	for _, v := range vertices {
		best = lesser(best, int64(uint32(choices[v]-1))<<31|int64(v))
	}
	return int32(best & math.MaxInt32)
}

// lesser is min for numbers that are not negative. The compiler would give min
// a branch where the result is an index, and here that could not be predicted.
func lesser(a, b int64) int64 { return b + (a-b)&((a-b)>>63) }
