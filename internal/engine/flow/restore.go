package flow

// restore makes the flow optimal for the excess that it leaves, so that no link
// is negative. Small nodes go first: each takes its best links at the large ones'
// potentials, and what they change cancels out there for the most part.
func (s *search) restore() error {
	if s.hasEndless {
		if err := s.mendEndless(); err != nil {
			return err
		}
	}
	s.step = 0
	typical := uint32(len(s.links) / len(s.nodes))
	for _, small := range [...]bool{true, false} {
		for v := range s.root {
			if edge := &s.nodes[v].edge; edge[3]-edge[0] <= 2*typical == small {
				s.rebalance(v)
				if err := s.charge(); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// rebalance leaves no link negative at v, and moves its potential so that its excess is as it was, if it can.
func (s *search) rebalance(v int32) {
	shortest := [...]int64{s.shortest(v, forward), s.shortest(v, backward)}
	for _, w := range ways {
		if shortest[w] < 0 && shortest[w^1] >= -shortest[w] {
			s.shorten(v, w, shortest[w])
			return
		}
	}
	if min(shortest[forward], shortest[backward]) >= 0 {
		return
	}
	for _, w := range ways {
		s.fillNegative(v, w)
	}
	for _, w := range ways {
		if s.load(v, w) > 0 {
			s.spread(v, w)
		}
	}
}

// shortest returns the least length of the links that are open at v, or unreached.
func (r *residual) shortest(v int32, w way) int64 {
	links, least := r.open(v, w), int64(unreached)
	for i := range links {
		least = min(least, r.length(v, &links[i], w))
	}
	r.work += 1 + len(links)
	return least
}

func (r *residual) isEndless(m move) bool {
	room := &r.arcs[m>>1].room
	return m&1 == move(forward) && room[forward]+room[backward] == Endless
}

// shortestEndless returns the least length of an endless arc that is open at v, if that is negative, or 0.
func (r *residual) shortestEndless(v int32, w way) (least int64) {
	links := r.open(v, w)
	for i := range links {
		if length := r.length(v, &links[i], w); length < least && r.isEndless(links[i].move.along(w)) {
			least = length
		}
	}
	r.work += 1 + len(links)
	return least
}

// mendEndless raises potentials until no endless arc is negative, since none
// can be filled. It is the method of Bellman and Ford, and takes O(nm) time.
func (r *residual) mendEndless() error {
	line, waiting := make([]int32, len(r.nodes)), make([]bool, len(r.nodes))
	for v := range line {
		line[v], waiting[v] = int32(v), true
	}
	for ; len(line) > 0; line = line[1:] {
		v := line[0]
		waiting[v] = false
		if least := r.shortestEndless(v, forward); least < 0 {
			r.shorten(v, forward, least)
			for _, l := range r.open(v, backward) {
				if r.work++; !waiting[l.head] && r.length(v, &l, backward) < 0 {
					line, waiting[l.head] = append(line, l.head), true
				}
			}
		}
		if err := r.charge(); err != nil {
			return err
		}
	}
	return nil
}

// fillNegative fills the negative links that are open at v.
func (r *residual) fillNegative(v int32, w way) {
	links, negative := r.open(v, w), r.scratch[:0]
	for i := range links {
		if r.length(v, &links[i], w) < 0 {
			negative = append(negative, links[i])
		}
	}
	for _, l := range negative {
		r.carry(v, l, w, r.room(l.move.along(w)))
	}
	r.scratch, r.work = negative, r.work+len(links)
}
