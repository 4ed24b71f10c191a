package factor

// augment flips as many copies as it can along the trail from a root through
// the tight copy l. That leads on to another tree's root, or is a half-edge or
// a loose vertex's own link.
func (s *engine) augment(l link) {
	crosses := l.To != none && !s.absorbs(l.To)
	amount := min(s.available(l), s.bottleneck(l.From))
	if crosses {
		amount = min(amount, s.bottleneck(l.To))
	}
	if s.filling {
		amount = min(amount, s.wanted)
		s.wanted -= amount
	}

	s.use(l, amount)
	s.flipToRoot(l, amount)
	s.dissolve(s.leader(l.From))
	if crosses {
		s.flipToRoot(l.Reversed(), amount)
		s.dissolve(s.leader(l.To))
	} else if s.parity && l.To != none {
		s.toggle(l.To)
	}
	s.monitor.Unmatched(int64(s.loose))
}

// available returns the number of copies like l.
func (s *engine) available(l link) int64 {
	if l.Edge == none {
		return max(s.need[l.From], -s.need[l.From])
	}
	return s.copies(l.Edge)[typeOf(l.Matched)]
}

func (s *engine) use(l link, amount int64) {
	switch {
	case l.Edge != none:
		s.flip(l, amount)
	case l.Matched:
		s.setNeed(l.From, s.need[l.From]-amount)
	default:
		s.setNeed(l.From, s.need[l.From]+amount)
	}
}

// bottleneck returns the most that can be flipped on the way from v to its
// root. A blossom has one base edge, so only one unit passes through it.
func (s *engine) bottleneck(v vertex) int64 {
	amount := int64(endless)
	for ; v != none && amount > 1; v = s.maximalOf(v).parent.To {
		if s.inBlossom(v) {
			return 1
		}
		amount = min(amount, s.available(s.maximalOf(v).parent))
	}
	return amount
}

// flipToRoot flips the path to the root from the node that the trail leaves by down.
func (s *engine) flipToRoot(down link, amount int64) {
	for down.From != none {
		leader := s.leader(down.From)
		up := s.maximal[leader].parent
		// Of a blossom's two edges on the trail, the one that was not its base edge becomes it.
		switch s.vertices[leader].label {
		case outerBlossom:
			s.setBase(leader, down.Flipped())
		case innerBlossom:
			s.setBase(leader, up.Flipped())
		}
		s.use(up, amount)
		down = up.Reversed()
	}
}
