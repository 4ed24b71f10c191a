package factor

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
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
	defer s.queue.Release()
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
		if s.vertices[v].loose {
			s.setBase(v, s.ownLink(v))
		}
	}
	return nil
}

// headStart takes each loose vertex half way along its shortest edge, and then
// on until an edge is tight. If that leads to another loose vertex, it pairs the two.
func (s *engine) headStart() {
	for v := range s.order() {
		if !s.vertices[v].loose {
			continue
		}
		shortest := int64(safe)
		for _, a := range s.from(v) {
			if a.isUsable() {
				shortest = min(shortest, a.length())
			}
		}
		s.vertices[v].p = [2]int64{-shortest / 2, -shortest / 2}
	}
	for v := range s.order() {
		if s.vertices[v].loose {
			s.pairGreedily(v)
		}
	}
}

func (s *engine) pairGreedily(v vertex) {
	reach, partner := int64(safe), link{To: none}
	for _, a := range s.from(v) {
		if !a.isUsable() || a.head == v {
			continue
		}
		room := a.length() + s.vertices[a.head].p[unmatched]
		if room < reach {
			reach, partner.To = room, none
		}
		if room == reach && s.vertices[a.head].loose {
			partner = link{From: v, To: a.head, Edge: a.edge, Matched: a.has(matched)}
		}
	}
	if s.vertices[v].p = [2]int64{-reach, -reach}; partner.To == none {
		return
	}
	s.flip(partner, 1)
	for _, base := range [2]link{partner.Flipped(), partner.Flipped().Reversed()} {
		s.setBase(base.From, base)
		s.setNeed(base.From, 0)
	}
}

func (a *arc) isUsable() bool { return a.has(matched) || a.has(unmatched) }

// length is the slack of a join's edge before there are any duals.
func (a *arc) length() int64 { return max(a.weight(), -a.weight()) }
