package factor

import (
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// firstSpare is how many edges beyond its degree each vertex puts on the first shortlist.
const firstSpare = 6

// solve solves on the edges that are best at the market's prices. If the duals
// do not cover the others, it goes on with a longer list, and in the end with all the edges.
func (m *market) solve() (*Solution, error) {
	if err := m.findPrices(); err != nil {
		return nil, err
	}
	edges, err := m.shortlist(firstSpare)
	y, counts := m.duals(), make([]int64, len(m.W))
	for spare := 2 * firstSpare; edges != nil && err == nil; spare *= 2 {
		s, failure := m.on(edges).solveFrom(y, primitive.Gather(counts, edges))
		if failure != nil {
			return nil, failure
		}
		if !s.Feasible {
			break // the prices are too far out for a longer list to do
		}
		clear(counts)
		s.Counts = scatter(counts, edges, s.Counts)
		missed := m.uncovered(edges, s.Duals.Y, 0)
		if missed == 0 {
			return s, nil
		}
		if missed > m.N {
			break
		}
		for v := range y {
			y[v] = s.Duals.Y[v] / 2
			m.price[v] = min(max(y[v], -highestPrice>>m.shift), highestPrice>>m.shift) << m.shift
		}
		edges, err = m.shortlist(spare)
	}
	if err != nil {
		return nil, err
	}
	return m.solveFrom(y, counts)
}

// shortlist returns in order the edges that gain something, or are among the best bids at either end. It returns nil if those are most of the edges.
func (m *market) shortlist(spare int) (edges []int32, err error) {
	ends := 0 // of the edges that are not absent, so that a long enough list always counts as most
	for _, degree := range m.degree {
		ends += int(degree)
	}
	if m.makeRoom(spare, spare) >= ends/4 {
		return nil, nil
	}
	for _, left := range [...]bool{true, false} {
		if err := m.collect(left); err != nil {
			return nil, err
		}
	}
	for v, price := range m.price {
		m.bar[v] = min(m.bar[v]-price, 0)
	}
	return m.aboveBars()
}

// aboveBars returns the edges whose gain at the prices reaches the bar of either end.
func (m *market) aboveBars() (edges []int32, err error) {
	price, bar := m.price, m.bar
	edges = make([]int32, 0, len(m.bids))
	err = m.monitor.InBatches(len(m.W), func(from, to int) {
		us, vs := m.U[from:to], m.V[from:to]
		for i, w := range m.W[from:to] {
			if u, v := us[i], vs[i]; m.worth(from+i, w)-price[u]-price[v] >= min(bar[u], bar[v]) && w != dual.Absent {
				edges = append(edges, int32(from+i))
			}
		}
	})
	return edges, err
}

// on returns the problem on some of the edges.
func (t twoSided) on(edges []int32) *twoSided {
	t.U, t.V, t.W, t.Capacity = primitive.Gather(t.U, edges), primitive.Gather(t.V, edges), primitive.Gather(t.W, edges), primitive.Gather(t.Capacity, edges)
	t.countDegrees()
	return &t
}

func scatter(all []int64, indices []int32, some []int64) []int64 {
	for i, index := range indices {
		if some[i] != 0 {
			all[index] = some[i]
		}
	}
	return all
}

// uncovered counts the edges that are not on a list and weigh more than their ends' duals, which are doubled.
func (t *twoSided) uncovered(listed []int32, y []int64, size int64) (count int) {
	us, vs := t.U[:len(t.W)], t.V[:len(t.W)]
	for e, w := range t.W {
		if y[us[e]]+y[vs[e]]+size < 2*w && t.capacity(e) > 0 {
			count++
		}
	}
	for _, e := range listed {
		if y[us[e]]+y[vs[e]]+size < 2*t.W[e] && t.capacity(int(e)) > 0 {
			count--
		}
	}
	return count
}
