package factor

// length is the slack of a join's edge before there are any duals.
func (a *arc) length() int64 { return max(a.weight(), -a.weight()) }

func (s *engine) measureShortest() {
	s.shortest = make([]int64, s.order())
	for v := range s.order() {
		shortest := int64(safe)
		for _, a := range s.from(v) {
			shortest = min(shortest, a.length())
		}
		s.shortest[v] = shortest
	}
}

// headStart takes each loose vertex of a join half way along its shortest edge,
// and then on until an edge is tight. If that leads to another loose vertex, or
// to one that absorbs, it pairs the two. There must be no duals yet.
//
// When errors are rare, this is all that a decoder's solve comes to.
func (s *engine) headStart() {
	for _, v := range s.active {
		if state := &s.vertices[v]; state.loose {
			state.p[0], state.p[1] = -s.shortest[v]>>1, -s.shortest[v]>>1
		}
	}
	for _, v := range s.active {
		if s.vertices[v].loose {
			s.pairGreedily(v)
		}
	}
}

func (s *engine) pairGreedily(v vertex) {
	arcs := s.from(v)
	i, reach := s.firstTight(v, arcs)
	if s.vertices[v].p[0], s.vertices[v].p[1] = -reach, -reach; i == none {
		return
	}
	l := link{From: v, To: arcs[i].head, Edge: arcs[i].edge, Matched: !arcs[i].has(matched)}
	s.flipped(l)
	s.setBase(v, l)
	s.setNeed(v, 0)
	if s.absorbs(l.To) {
		s.toggle(l.To)
	} else {
		s.setBase(l.To, l.Reversed())
		s.setNeed(l.To, 0)
	}
}

// firstTight returns how far v's dual can go, and an arc that is then tight and leads to a partner, or none.
func (s *engine) firstTight(v vertex, arcs []arc) (partner int, reach int64) {
	vertices, best := s.vertices, int64(safe<<1|1) // twice the room, and 1 more if the far end is no partner
	for i := range arcs {
		a := &arcs[i]
		far, penalty := &vertices[a.head], int64(1)
		if far.loose {
			penalty = 0
		}
		if far.rank > s.rank {
			penalty = 0
		}
		if key := (a.length()+far.p[0])<<1 | penalty; a.head != v {
			if key < best {
				partner = i
			}
			best = min(best, key)
		}
	}
	if best&1 == 1 {
		partner = none
	}
	return partner, best >> 1
}
