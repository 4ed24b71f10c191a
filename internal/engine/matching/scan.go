package matching

import "github.com/blossom/blossom/internal/engine/events"

// scan takes a step for each tight edge that is closing on v, and queues the
// time when the next one will be tight.
func (s tunedSearch) scan(v vertex) {
	own, wait := s.label(v), int64(events.Never)
	if own == outer && s.floor != noFloor {
		if wait = s.dual(v) - s.floor; wait == 0 {
			s.retire(v)
			s.queue.Push(v, s.now)
			return
		}
	}
	arcs := s.from(v)
	s.work += len(arcs)
	for {
		var i int
		if i, wait = s.findTight(v, arcs, wait); i == len(arcs) {
			break
		}
		s.act(link{v, arcs[i].head})
		if s.label(v) != own {
			if s.label(v) == unreached {
				s.queue.Push(v, s.now) // other trees may be closing on the edges not yet seen
			}
			return
		}
		arcs = arcs[i+1:]
	}
	if wait != events.Never {
		s.queue.Push(v, s.now+wait)
	}
}

// findTight returns the index of the first of v's arcs that is closing and has
// no slack, or len(arcs). It lowers wait to the time that any before it still needs.
// The loop is written for conditional moves, as its branches would be unpredictable.
func (s tunedSearch) findTight(v vertex, arcs []arc, wait int64) (int, int64) {
	vertices, now := s.vertices, s.now
	own, y := s.leader(v), s.dual(v)
	ownLabel := vertices[own].label
	for i := range arcs {
		a := &arcs[i]
		far := &vertices[a.head]
		leader := &vertices[far.leader]
		offset := far.y
		if far.leader == a.head {
			offset = 0
		}
		slack := y + offset + leader.y - int64(leader.label)*now - a.weight()
		rate := ownLabel + leader.label
		time := slack >> (rate >> 1 & 1)
		if rate <= 0 {
			time = events.Never
		}
		if far.leader == own {
			time = events.Never
		}
		if time == 0 {
			return i, wait
		}
		wait = min(wait, time)
	}
	return len(arcs), wait
}

// firstEvent returns the time until an edge at the outer node b is tight, or a vertex in it is at the floor.
func (s tunedSearch) firstEvent(b node) int64 {
	wait := int64(events.Never)
	for v := range s.forest.Vertices(b) {
		if s.floor != noFloor {
			wait = min(wait, s.dual(v)-s.floor)
		}
		arcs, tight := s.from(v), 0
		s.work += len(arcs)
		if tight, wait = s.findTight(v, arcs, wait); tight < len(arcs) {
			return 0
		}
	}
	return wait
}

// act takes the step for a tight, closing edge.
func (s tunedSearch) act(l link) {
	if s.label(l.from) != outer {
		l = l.reversed()
	}
	if s.halfNext != nil && s.closesCycle(l) {
		s.halve(l)
	} else {
		s.step(l)
	}
}
