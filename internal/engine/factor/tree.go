package factor

func (s *engine) needsTree(v vertex) bool { return s.vertices[v].loose && s.label(v) == unreached }

// plant starts a tree at the loose vertex v.
func (s *engine) plant(v vertex) {
	root := s.leader(v)
	t := &s.maximal[root]
	t.tree, t.prev, t.next = v, root, root
	s.trees++
	s.place(s.ownLink(v), true)
}

// step acts on a tight copy that is eligible at l.From, and not ineligible at l.To.
func (s *engine) step(l link) {
	switch {
	case s.closesCycle(l):
		s.shrink(l)
	case s.absorbs(l.To) || s.label(l.To) != unreached:
		s.augment(l)
	default:
		s.grow(l)
	}
}

func (s *engine) closesCycle(l link) bool {
	return s.label(l.To) != unreached && s.maximalOf(l.From).tree == s.maximalOf(l.To).tree
}

// grow adds the node at l.To to the tree, and augments if that node is waiting for such an edge.
func (s *engine) grow(l link) {
	s.enter(l)
	switch v, t := l.To, s.maximalOf(l.To); {
	case s.label(v) == innerBlossom && t.base.Edge == none:
		s.augment(t.base)
	case !s.inBlossom(v) && s.vertices[v].loose && s.ownLink(v).Matched != l.Matched:
		s.augment(s.ownLink(v))
	}
}

// enter makes the node at l.To a child of the one at l.From.
func (s *engine) enter(l link) {
	leader, parent := s.leader(l.To), s.leader(l.From)
	t, before := &s.maximal[leader], &s.maximal[parent]
	t.tree, t.prev, t.next = before.tree, parent, before.next
	s.maximal[before.next].prev, before.next = leader, leader
	s.activate(l.To)
	up := l.Reversed()
	// A vertex with no dual would be expanded at once, only to close its loop again.
	if v := up.From; s.parity && t.node == node(v) && !s.vertices[v].loose && s.dualAround(v) == 0 {
		s.setBase(v, up)
	}
	s.place(up, s.entersByBase(up))
}

// place labels the node at up.From by the edge to its parent.
func (s *engine) place(up link, byBase bool) {
	l, leader := innerAtom, s.leader(up.From)
	switch isBlossom := s.inBlossom(up.From); {
	case isBlossom && byBase:
		l = outerBlossom
		s.see(s.maximal[leader].node)
	case isBlossom:
		l = innerBlossom
	case up.Matched:
		l = outerAtom
	}
	s.maximal[leader].parent = up
	s.relabel(leader, l)
	s.watcher.entered(leader)
}

func (s *engine) see(b node) { s.unseen -= int64(s.forest.Size(b)) }

// leave takes a node out of its tree's ring.
func (s *engine) leave(leader vertex) {
	t := &s.maximal[leader]
	s.maximal[t.prev].next, s.maximal[t.next].prev = t.next, t.prev
}

// dissolve ends the tree that holds the given node. Other trees live on.
func (s *engine) dissolve(member vertex) {
	s.trees--
	s.budget.TreeEnded()
	for leader := member; ; {
		t := &s.maximal[leader]
		s.watcher.released(t.node, s.vertices[leader].label)
		s.relabel(leader, unreached)
		s.work++
		if leader = t.next; leader == member {
			return
		}
	}
}

// clearTrees ends a phase: it dissolves every tree and turns the clock back.
func (s *engine) clearTrees() {
	if s.trees > 0 {
		for _, v := range s.active {
			if s.leader(v) == v {
				s.relabel(v, unreached)
			}
		}
	}
	s.trees, s.now = 0, 0
	s.queue.Reset()
}
