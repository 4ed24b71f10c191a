package factor

// headStart takes each loose vertex of a join half way along its shortest edge,
// and then on until an edge is tight. If that leads to another loose vertex, or
// to one that absorbs, it pairs the two. There must be no duals yet.
func (s *engine) headStart() {
	for _, v := range s.active {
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
	for _, v := range s.active {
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
		if room == reach && (s.vertices[a.head].loose || s.absorbs(a.head)) {
			partner = link{From: v, To: a.head, Edge: a.edge, Matched: a.has(matched)}
		}
	}
	if s.vertices[v].p = [2]int64{-reach, -reach}; partner.To == none {
		return
	}
	s.flip(partner, 1)
	for _, base := range [2]link{partner.Flipped(), partner.Flipped().Reversed()} {
		if s.absorbs(base.From) {
			s.toggle(base.From)
		} else {
			s.setBase(base.From, base)
			s.setNeed(base.From, 0)
		}
	}
}

func (a *arc) isUsable() bool { return a.has(matched) || a.has(unmatched) }

// length is the slack of a join's edge before there are any duals.
func (a *arc) length() int64 { return max(a.weight(), -a.weight()) }
