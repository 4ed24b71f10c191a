package matching

import "slices"

// needsTree reports whether v is unmatched, outside the trees and above the floor.
func (s *engine) needsTree(v vertex) bool {
	return s.maximalOf(v).mate == link{v, none} && s.label(v) == unreached && s.dual(v) > s.floor && !s.onHalfCycle(v) && !s.isOptional(v)
}

func (s *engine) isOptional(v vertex) bool {
	return s.goal.optional > 0 && s.numbering.toGiven(v) < s.goal.optional
}

// findRoots lists the vertices that need a tree, perhaps more than once.
func (s *engine) findRoots() []vertex {
	s.roots = s.roots[:0]
	if s.journal != nil && (s.goal.Kind == AnySize || s.goal.Kind == Perfect) {
		for _, v := range s.journal.touched {
			if base := s.maximalOf(v).mate.from; s.needsTree(base) {
				s.roots = append(s.roots, base)
			}
		}
		return s.roots
	}
	s.roots = slices.Grow(s.roots, s.unmatched)
	for v := range s.order() {
		if t := &s.maximal[v]; t.mate.to == none && s.leader(v) == v && s.needsTree(t.mate.from) {
			s.roots = append(s.roots, t.mate.from)
		}
	}
	return s.roots
}

// plant starts a tree at the unmatched vertex v.
func (s *engine) plant(v vertex) {
	root := s.leader(v)
	t := &s.maximal[root]
	t.tree, t.prev, t.next = v, root, root
	s.trees++
	s.journal.touch(root)
	s.relabel(root, outer)
	s.watcher.entered(root)
}

// enter adds a blossom to the tree of another.
func (s *engine) enter(leader, member vertex, l label) {
	t, before := &s.maximal[leader], &s.maximal[member]
	t.tree, t.prev, t.next = before.tree, member, before.next
	s.maximal[before.next].prev, before.next = leader, leader
	s.journal.touch(leader)
	s.relabel(leader, l)
	s.watcher.entered(leader)
}

// leave takes a blossom out of its tree's ring.
func (s *engine) leave(leader vertex) {
	t := &s.maximal[leader]
	s.maximal[t.prev].next, s.maximal[t.next].prev = t.next, t.prev
}

// step acts on a tight edge from an outer blossom to one that is not inner.
func (s *engine) step(l link) {
	switch {
	case s.label(l.to) == unreached && s.maximalOf(l.to).mate.to != none:
		s.grow(l)
	case s.closesCycle(l):
		s.shrink(l)
	default:
		s.augment(l)
	}
}

func (s *engine) closesCycle(l link) bool {
	return s.label(l.to) == outer && s.maximalOf(l.from).tree == s.maximalOf(l.to).tree
}

// grow adds the matched blossom at l.to, and its mate, to the tree at l.from.
func (s *engine) grow(l link) {
	s.enterMate(s.enterInner(l))
}

// enterInner adds the blossom at l.to below the one at l.from, and returns its leader.
func (s *engine) enterInner(l link) vertex {
	child := s.leader(l.to)
	s.maximal[child].parent = l.reversed()
	s.enter(child, s.leader(l.from), inner)
	return child
}

func (s *engine) enterMate(leader vertex) {
	s.enter(s.leader(s.maximal[leader].mate.to), leader, outer)
}

// dissolve ends the tree that holds the given blossom. Other trees live on.
func (s *engine) dissolve(member vertex) {
	s.trees--
	s.budget.TreeEnded()
	for leader := member; ; {
		t := &s.maximal[leader]
		if s.vertices[leader].label == inner {
			s.watcher.released(t.node)
		}
		s.relabel(leader, unreached)
		s.work++
		if leader = t.next; leader == member {
			return
		}
	}
}

// clearTrees ends a phase: it dissolves every tree and turns the clock back.
func (s *engine) clearTrees() {
	for v := vertex(0); s.trees > 0 && v < s.order(); v++ {
		if s.leader(v) == v {
			s.relabel(v, unreached)
		}
	}
	s.trees, s.now = 0, 0
	s.queue.Reset()
}

// barrier returns the inner vertices. Once no tree can change they are a Tutte set.
func (s *engine) barrier() []int32 {
	var set []int32
	for v := range s.order() {
		if s.label(v) == inner {
			set = append(set, s.numbering.toGiven(v))
		}
	}
	slices.Sort(set)
	return set
}
