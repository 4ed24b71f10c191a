package matcher

// growAll plants a tree at every unmatched vertex above the floor, and runs the search.
func (s *search) growAll() error {
	for v := range s.order() {
		if s.needsTree(v) {
			s.plant(v)
		}
	}
	return s.run()
}

// run keeps appointments in order of time, until no tree is left or none can change.
func (s *search) run() error {
	for s.trees > 0 && s.unmatched > s.spare {
		v := s.next()
		switch {
		case v == none:
			return nil
		case s.now > s.timeLeft:
			return ErrOverflow
		case s.label(v) == inner:
			s.visitInner(v)
		default:
			s.scan(v)
		}
		if err := s.monitor.Spend(1 + len(s.from(v))); err != nil {
			return err
		}
	}
	return nil
}

// setFloor lets the trees that are left end when a dual reaches the given floor.
func (s *search) setFloor(floor int64) {
	s.floor = floor
	for v := range s.order() {
		if s.label(v) == outer {
			s.book(v, s.now)
		}
	}
}

// wake has every vertex of a blossom scanned now. It follows any rise in the blossom's label.
func (s *search) wake(b node) {
	for v := range s.vertices(b) {
		s.book(v, s.now)
	}
}

// visitInner expands an inner blossom whose dual has run out, or books the time when it will.
func (s *search) visitInner(v vertex) {
	b := s.tops[v].node
	if s.leader(v) != v || !s.isBlossom(b) {
		return
	}
	if z := s.topDual(b); z > 0 {
		s.book(v, s.now+z/2)
	} else {
		s.expand(v)
	}
}

// scan takes a step for each tight edge that is closing on v, and books the
// time when the next one will be tight.
func (s *search) scan(v vertex) {
	own, wait := s.label(v), int64(never)
	if own == outer && s.floor != noFloor {
		if wait = s.dual(v) - s.floor; wait == 0 {
			s.retire(v)
			s.book(v, s.now)
			return
		}
	}
	for arcs := s.from(v); ; {
		var i int
		if i, wait = s.findTight(v, arcs, wait); i == len(arcs) {
			break
		}
		s.step(link{v, arcs[i].head})
		if s.label(v) != own {
			if s.label(v) == unreached {
				s.book(v, s.now) // other trees may be closing on the edges not yet seen
			}
			return
		}
		arcs = arcs[i+1:]
	}
	if wait != never {
		s.book(v, s.now+wait)
	}
}

// findTight returns the index of the first of v's arcs that is closing and has
// no slack, or len(arcs). It lowers wait to the time that any before it still needs.
func (s *search) findTight(v vertex, arcs []arc, wait int64) (int, int64) {
	sites, now := s.sites, s.now
	own, y := s.leader(v), s.dual(v)
	ownLabel := sites[own].label
	for i := range arcs {
		a := &arcs[i]
		far := &sites[a.head]
		leader := &sites[far.leader]
		offset := far.y
		if far.leader == a.head {
			offset = 0
		}
		slack := y + offset + leader.y - int64(leader.label)*now - a.weight()
		rate := ownLabel + leader.label
		time := slack >> (rate >> 1 & 1)
		if rate <= 0 {
			time = never
		}
		if far.leader == own {
			time = never
		}
		if time == 0 {
			return i, wait
		}
		wait = min(wait, time)
	}
	return len(arcs), wait
}

// step acts on a tight edge between two blossoms, of which at least one is outer and neither inner.
func (s *search) step(l link) {
	if s.label(l.from) != outer {
		l = l.reversed()
	}
	near, far := &s.tops[s.leader(l.from)], &s.tops[s.leader(l.to)]
	switch {
	case s.label(l.to) == unreached && far.mate.to != none:
		s.grow(l)
	case s.label(l.to) == unreached || near.tree != far.tree:
		s.augment(l)
	case s.busy():
		s.postpone(l.from) // an augmentation may yet make the blossom needless
	case s.fractional:
		s.halve(l)
	default:
		s.shrink(l)
	}
}
