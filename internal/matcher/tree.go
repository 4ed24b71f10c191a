package matcher

// needsTree reports whether v is unmatched and above the floor. There must be no blossoms yet.
func (s *search) needsTree(v vertex) bool {
	return s.tops[v].mate.to == none && s.dual(v) > s.floor && !s.onHalfCycle(v)
}

// plant starts a tree at the unmatched vertex v.
func (s *search) plant(v vertex) {
	// Tight edges give a whole tree its root's parity. With every root even,
	// the slack between outer vertices is even, and half of it whole.
	s.sites[v].y += (s.sites[v].y + s.now) & 1
	t := &s.tops[v]
	t.tree, t.prev, t.next = v, v, v
	s.trees++
	s.relabel(v, outer)
	s.book(v, s.now)
}

// enter adds a blossom to the tree of another.
func (s *search) enter(leader, member vertex, l label) {
	t, before := &s.tops[leader], &s.tops[member]
	t.tree, t.prev, t.next = before.tree, member, before.next
	s.tops[before.next].prev, before.next = leader, leader
	s.relabel(leader, l)
	switch {
	case l == outer:
		s.wake(t.node)
	case s.isBlossom(t.node):
		s.book(leader, s.now+s.topDual(t.node)/2)
	default:
		s.cancel(leader)
	}
}

// leave takes a blossom out of its tree's ring.
func (s *search) leave(leader vertex) {
	t := &s.tops[leader]
	s.tops[t.prev].next, s.tops[t.next].prev = t.next, t.prev
}

// grow adds the matched blossom at l.to, and its mate, to the tree at l.from.
func (s *search) grow(l link) {
	child := s.leader(l.to)
	s.tops[child].parent = l.reversed()
	s.enter(child, s.leader(l.from), inner)
	s.enter(s.leader(s.tops[child].mate.to), child, outer)
}

// grandparent returns the next outer blossom on the way to the root, or none.
func (s *search) grandparent(leader vertex) vertex {
	mate := s.tops[leader].mate.to
	if mate == none {
		return none
	}
	return s.leader(s.tops[s.leader(mate)].parent.to)
}

// dissolve ends the tree that holds the given blossom. Other trees live on.
func (s *search) dissolve(member vertex) {
	s.trees--
	for leader := member; ; {
		t := &s.tops[leader]
		if s.sites[leader].label == inner {
			s.wake(t.node)
		}
		s.relabel(leader, unreached)
		if leader = t.next; leader == member {
			return
		}
	}
}

// clearTrees ends a phase: it dissolves every tree and turns the clock back.
func (s *search) clearTrees() {
	for v := range s.order() {
		if s.leader(v) == v {
			s.relabel(v, unreached)
		}
	}
	s.trees, s.timeLeft = 0, s.timeLeft-s.now
	s.reset()
}

// barrier returns the inner vertices. Once no tree can change they are a Tutte set.
func (s *search) barrier() []int32 {
	var set []int32
	for v := range s.order() {
		if s.label(v) == inner {
			set = append(set, int32(v))
		}
	}
	return set
}
