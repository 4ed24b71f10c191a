package factor

import "github.com/blossom/blossom/internal/engine/events"

// scan takes a step for each tight copy that is closing on v, and queues the
// time when the next one will be tight.
func (s tunedSearch) scan(v vertex) {
	own, wait, arcs := s.label(v), int64(events.Never), s.from(v)
	if s.solo && len(arcs) > s.soloLeft && len(arcs) >= s.hubDegree() {
		s.soloLeft = 0 // the tree cannot afford this hub
		return
	}
	s.work += len(arcs)
	if s.parity && own == innerBlossom { // only the base edge is eligible
		for base := s.vertices[s.leader(v)].baseEdge; arcs[0].edge != base; {
			arcs = arcs[1:]
		}
		arcs = arcs[:1]
	}
	for {
		var i int
		if s.parity {
			i, wait = s.findTightInJoin(v, arcs, wait)
		} else {
			i, wait = s.findTight(v, arcs, wait)
		}
		if i == len(arcs) {
			break
		}
		s.act(v, &arcs[i])
		if s.label(v) != own || s.done() {
			s.queue.Push(v, s.now)
			return
		}
		arcs = arcs[i+1:]
	}
	if wait != events.Never {
		s.queue.Push(v, s.now+wait)
	}
}

// findTight returns the index of the first of v's arcs with a copy that is closing and has
// no slack, or len(arcs). It lowers wait to the time that any before it still needs.
// The usual arc has copies that are all alike, and is dealt with in line.
func (s tunedSearch) findTight(v vertex, arcs []arc, wait int64) (int, int64) {
	vertices, now := s.vertices, s.now
	own, p := s.leader(v), s.potentials(v)
	ownLabel, ownBase := vertices[own].label, vertices[own].baseEdge
	for i := range arcs {
		a := &arcs[i]
		far := &vertices[a.head]
		leader := &vertices[far.leader]
		// At an end whose base edge this is, the type and the signs are reversed.
		t, nearBase, farBase := a.bits>>matched&1, int64(0), int64(0)
		if a.edge == ownBase {
			nearBase = 1
		}
		if a.edge == leader.baseEdge {
			farBase = 1
		}
		nearType, farType, nearSign, farSign := (t^nearBase)&1, (t^farBase)&1, 1-2*nearBase, 1-2*farBase
		offset := far.p[farType]
		if far.leader == a.head {
			offset = 0
		}
		farRate := int64(leader.label[farType])
		slack := nearSign*p[nearType] + farSign*(offset+leader.p[farType]-farRate*now) + (2*t-1)*a.weight()
		rate := nearSign*int64(ownLabel[nearType]) + farSign*farRate
		time := slack >> (rate >> 1 & 1)
		if rate <= 0 {
			time = events.Never
		}
		if far.leader == own {
			time = events.Never
		}
		if a.bits&1 == t || nearBase|farBase != 0 || a.head == v {
			time, _ = s.firstToClose(v, a)
		}
		if time == 0 {
			return i, wait
		}
		wait = min(wait, time)
	}
	return len(arcs), wait
}

// findTightInJoin is findTight where each edge has one copy, and each vertex's two potentials are equal.
func (s tunedSearch) findTightInJoin(v vertex, arcs []arc, wait int64) (int, int64) {
	vertices, now, own := s.vertices, s.now, s.leader(v)
	ownRate, ownBase := int64(vertices[own].label[0]), vertices[own].baseEdge
	p := s.dual(v)
	for i := range arcs {
		a := &arcs[i]
		far := &vertices[a.head]
		leader, offset := &vertices[far.leader], far.p[0]
		if far.leader == a.head {
			offset = 0
		}
		rate := int64(leader.label[0])
		slack := offset + leader.p[0] - rate*now
		if a.edge == leader.baseEdge {
			slack, rate = -slack, -rate
		}
		slack, rate = slack+p-a.weight(), rate+ownRate
		if a.edge == ownBase {
			slack, rate = slack-2*p, rate-2*ownRate
		}
		slack += a.weight() * (a.bits & (1 << matched))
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

// act takes the step for an arc with a tight, closing copy, or puts it off.
func (s tunedSearch) act(v vertex, a *arc) {
	l := link{From: v, To: a.head, Edge: a.edge, Matched: a.has(matched)}
	if l.Matched && a.has(unmatched) {
		_, c := s.firstToClose(v, a)
		l.Matched = c.matched
	}
	if s.label(v) == unreached {
		l = l.Reversed()
	}
	if s.closesCycle(l) && s.queue.Busy() {
		s.queue.Postpone(v) // an augmentation may yet make the blossom needless
	} else {
		s.step(l)
	}
}
