package factor

// expand replaces an inner blossom whose dual is 0 by its children. Those on
// the trail from its entry to its base stay in the tree, and the rest leave it.
func (s *engine) expand(leader vertex) {
	whole := s.maximal[leader]
	up := whole.parent
	if s.trailIsWholeCycle(whole) {
		// The blossom may as well be based on the way in.
		s.setBase(leader, up)
		s.relabel(leader, outerBlossom)
		s.see(whole.node)
		s.watcher.turnedOuter(leader)
		return
	}

	s.leave(leader)
	s.relabel(leader, unreached)
	s.open(leader)
	s.watcher.split(whole.node)

	s.enter(up.Reversed())
	at, base := s.maximalOf(up.From).node, s.maximalOf(whole.base.From).node
	for way := s.forest.WayToBase(at, up.Matched); at != base; {
		var l link
		at, l = s.forest.Step(at, way)
		s.enter(l)
	}
	for c := range s.forest.Children(whole.node) {
		if s.label(s.forest.Leader(c)) == unreached {
			s.watcher.released(c, innerBlossom)
		}
	}
}

func (s *engine) trailIsWholeCycle(t maximalState) bool {
	if s.parity {
		return !s.forest.IsBlossom(t.node) // an implied loop
	}
	return t.parent.From == t.base.From && t.parent.Matched == t.base.Matched && s.forest.Parent(node(t.base.From)) == t.node
}

// discard opens a blossom outside the trees that has no dual.
func (s *engine) discard(leader vertex) {
	b := s.maximal[leader].node
	s.open(leader)
	for c := range s.forest.Children(b) {
		s.watcher.released(c, innerBlossom)
	}
}

// open makes the children of a blossom outside the trees maximal, with their edges up to date.
func (s *engine) open(leader vertex) {
	whole := s.maximal[leader]
	for c := range s.forest.Children(whole.node) {
		s.lead(c, leader)
	}
	base := s.maximalOf(whole.base.From).node
	s.forest.Turn(whole.node, base, whole.base.Matched, s.onFlip)
	s.forest.Split(whole.node)
	for c := range s.forest.Children(whole.node) {
		exit := whole.base
		if !s.forest.HasBaseEdge(c) {
			exit.Edge = none
		} else if c != base {
			_, exit = s.forest.Step(c, s.forest.WayToBase(c, false))
		}
		s.setBase(s.forest.Leader(c), exit)
	}
}

// lead puts c, a child of the blossom under the former leader, under its own.
func (s *engine) lead(c node, former vertex) {
	leader := s.forest.Leader(c)
	if leader != former {
		p, offset := s.potentials(leader), s.vertices[leader].p
		s.shift(c, leader, [2]int64{-offset[0], -offset[1]})
		s.vertices[leader].p = p
		s.watch(p)
	}
	if s.forest.HasBaseEdge(c) {
		s.z[c] -= s.dualAround(leader)
	}
	s.maximal[leader].node = c
}
