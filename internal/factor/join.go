package factor

import "github.com/blossom/blossom/internal/control"

// Join returns a set of edges of maximum weight that has odd degree at the
// given vertices and at no other: a T-join (Gabow, section 5.4). Each component
// must have an even number of them. The duals start at 0, so a search touches
// only what it explores.
func Join(g Graph, odd []bool, monitor *control.Monitor) (*Solution, error) {
	s, err := newJoinEngine(g, odd, monitor)
	if err != nil {
		return nil, err
	}
	return s.finish()
}

// newJoinEngine takes every edge of positive weight, and leaves loose the vertices whose parity is then wrong.
func newJoinEngine(g Graph, odd []bool, monitor *control.Monitor) (*engine, error) {
	s, err := newEngine(Problem{Graph: g}, monitor)
	if err != nil {
		return nil, err
	}
	if err := s.load(make([]int64, g.N), 0, nil); err != nil {
		return nil, err
	}
	toggle := func(v int32) { s.setNeed(vertex(v), 1-s.need[v]) }
	for v := range odd {
		if odd[v] {
			toggle(int32(v))
		}
	}
	for e, w := range g.W {
		if w > 0 {
			toggle(g.U[e])
			toggle(g.V[e])
		}
	}
	return s, nil
}
