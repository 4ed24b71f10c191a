package factor

import "github.com/blossom/blossom/internal/proof/dual"

// narrow returns each left vertex's best edges, one more than the whole side can
// take, if that is few of them. One of those will be free, so it needs no others.
func (t *twoSided) narrow() ([]int32, error) {
	lefts, wanted := 0, int64(0)
	for v, left := range t.left {
		if left && t.degree[v] > 0 {
			lefts, wanted = lefts+1, min(wanted+min(t.Max[v], MaxTotal), MaxTotal)
		} else if t.Min[v] > 0 {
			return nil, nil
		}
	}
	if wanted >= int64(len(t.W)/(4*lefts+1)) {
		return nil, nil
	}
	m := newMarket(t)
	m.makeRoom(int(wanted), 0)
	for v := range m.bar {
		m.bar[v] = -noBid
	}
	if err := m.collect(true); err != nil {
		return nil, err
	}
	return m.aboveBars()
}

// solveNarrow solves on the edges from narrow. It returns neither a solution nor an error unless that proves to be enough.
func (t *twoSided) solveNarrow(edges []int32) (*Solution, error) {
	s, err := t.on(edges).solve()
	if err != nil || !s.Feasible || t.uncovered(edges, s.Duals.Y, s.Duals.C) > 0 {
		return nil, err
	}
	if t.Kind == Largest {
		spare := -total(s.Counts)
		s.Barrier = dual.Barrier{}
		for v := range int32(t.N) {
			if t.left[v] && t.degree[v] > 0 {
				s.Barrier.Inner, spare = append(s.Barrier.Inner, v), spare+t.Max[v]
			} else {
				s.Barrier.Outer = append(s.Barrier.Outer, v)
			}
		}
		if spare > 0 {
			return nil, nil
		}
	}
	s.Counts = scatter(make([]int64, len(t.W)), edges, s.Counts)
	return s, nil
}
