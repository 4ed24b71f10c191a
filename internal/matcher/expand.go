package matcher

// expand replaces an inner blossom whose dual is 0 by its children. Those on
// the even path from its entry to its base stay in the tree, and the rest leave it.
func (s *search) expand(leader vertex) {
	whole := s.tops[leader]
	s.leave(leader)
	s.relabel(leader, unreached)
	s.split(whole.node)
	for c := range s.children(s.blossom(whole.node).child) {
		s.lead(c, leader)
	}

	// Number the cycle from the base, and match the other children in pairs.
	entry, base := s.leader(whole.parent.from), s.leader(whole.mate.from)
	cycle, entryAt := s.cycle[:0], 0
	for c := range s.children(s.tops[base].node) {
		if c == s.tops[entry].node {
			entryAt = len(cycle)
		}
		if len(cycle)%2 == 1 {
			s.match(s.places[c].link)
		}
		cycle = append(cycle, c)
	}
	s.cycle = cycle
	s.tops[base].mate = whole.mate

	s.tops[entry].parent = whole.parent
	s.enter(entry, s.leader(whole.parent.to), inner)
	// The even path runs forwards round the cycle from an odd position, and backwards from an even one.
	if entryAt%2 == 1 {
		for i := entryAt + 1; i < len(cycle); i += 2 {
			s.descend(s.places[cycle[i]].link)
		}
	} else {
		for i := entryAt - 2; i >= 0; i -= 2 {
			s.descend(s.places[cycle[i]].link.reversed())
		}
	}
	for _, c := range cycle {
		if s.label(s.describe(c).leader) == unreached {
			s.wake(c)
		}
	}
}

// descend continues the tree through a matched blossom at l.from, which becomes outer, to the one at l.to.
func (s *search) descend(l link) {
	parent, child := s.leader(l.from), s.leader(l.to)
	s.enter(parent, s.leader(s.tops[parent].mate.to), outer)
	s.tops[child].parent = l.reversed()
	s.enter(child, parent, inner)
}

// lead makes c, a child of a blossom that has just been split, a maximal node under its own leader.
func (s *search) lead(c node, former vertex) {
	leader := s.describe(c).leader
	if leader != former {
		y, shift := s.dual(leader), s.sites[leader].y
		for v := range s.vertices(c) {
			s.sites[v] = site{y: s.sites[v].y - shift, leader: leader}
		}
		s.sites[leader].y = y
	}
	if s.isBlossom(c) {
		s.blossom(c).z += 2 * s.dual(leader)
	}
	s.tops[leader].node = c
}

func (s *search) match(l link) {
	s.tops[s.leader(l.from)].mate, s.tops[s.leader(l.to)].mate = l, l.reversed()
}
