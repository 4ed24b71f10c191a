package factor

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/dual"
)

// Join returns a set of edges of maximum weight that has odd degree at the
// given vertices and at no other: a T-join (Gabow, section 5.4). Each component
// must have an even number of them. Only their duals start away from 0, so a search
// touches only what it explores.
//
// If free is not 0, that many of the vertices, of the engine's choice, keep an
// even degree. The graph must then be connected, and no weight positive.
func Join(g Graph, odd []bool, free int, monitor *control.Monitor) (*Solution, error) {
	s, err := newEngine(Problem{Graph: g}, monitor)
	if err != nil {
		return nil, err
	}
	defer s.agenda.Release()
	if err := s.loadJoin(odd); err != nil {
		return nil, err
	}
	if free > 0 {
		s.filling, s.wanted = true, int64(s.loose-free)/2
	} else {
		s.headStart()
	}
	if err := s.complete(); err != nil {
		return nil, err
	}
	return s.solution(s.loose == free)
}

// loadJoin takes every edge of positive weight, and leaves loose the vertices whose parity is then wrong.
func (s *engine) loadJoin(odd []bool) error {
	g := s.problem.Graph
	toggle := func(v int32) { s.setNeed(vertex(v), 1-s.need[v]) }
	for v := range odd {
		if odd[v] {
			toggle(int32(v))
		}
	}
	for e, w := range g.W {
		if w > 0 {
			s.setCopies(int32(e), [2]int64{matched: 1}, 2*w)
			toggle(g.U[e])
			toggle(g.V[e])
		} else if w != dual.Absent {
			s.setCopies(int32(e), [2]int64{unmatched: 1}, 2*w)
		}
		if err := s.monitor.Spend(1); err != nil {
			return err
		}
	}
	for v := range s.order() {
		if s.sites[v].loose {
			s.setBase(v, s.ownLink(v))
		}
	}
	return nil
}

// headStart gives each loose vertex the dual that takes it half way along its shortest edge.
func (s *engine) headStart() {
	for v := range s.order() {
		if !s.sites[v].loose {
			continue
		}
		shortest := int64(safe)
		for _, a := range s.from(v) {
			if a.has(matched) || a.has(unmatched) {
				shortest = min(shortest, max(a.weight(), -a.weight()))
			}
		}
		s.sites[v].p = [2]int64{-shortest / 2, -shortest / 2}
	}
}
