package matching

// augment matches the tight edge l, which leads from an outer blossom to
// another tree or to an unmatched blossom outside the trees.
func (s *engine) augment(l link) {
	for _, end := range [2]link{l, l.reversed()} {
		leader := s.leader(end.from)
		s.journal.touch(leader)
		s.rebase(end)
		if s.vertices[leader].label == outer {
			s.dissolve(leader)
		} else if s.onHalfCycle(end.from) {
			s.roundCycle(end.from)
		}
	}
	s.unmatched -= 2
	s.report()
}

// retire leaves the outer vertex v, whose dual has reached the floor, unmatched in place of its root.
func (s *engine) retire(v vertex) {
	s.rebase(link{v, none})
	s.dissolve(s.leader(v))
	s.report()
}

// rebase makes l the matched edge of the blossom at l.from, and flips the path from there to its root.
func (s *engine) rebase(l link) {
	for {
		t := s.maximalOf(l.from)
		former := t.mate.to
		if t.mate = l; former == none {
			return
		}
		parent := s.maximalOf(former)
		parent.mate = parent.parent
		l = parent.parent.reversed()
	}
}

// report tells the monitor how many vertices have yet to be matched or retired.
func (s *engine) report() {
	s.monitor.Unmatched(int64(min(s.trees+s.halfCycles+s.waiting, s.unmatched-s.spare)))
}

func (s *engine) match(l link) { s.maximalOf(l.from).mate, s.maximalOf(l.to).mate = l, l.reversed() }
