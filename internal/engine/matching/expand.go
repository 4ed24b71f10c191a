package matching

import "github.com/blossom/blossom/blossomdata"

// expand replaces an inner blossom whose dual is 0 by its children. Those on
// the even path from its entry to its base stay in the tree, and the rest leave it.
func (s *engine) expand(leader vertex) {
	whole := s.maximal[leader]
	s.leave(leader)
	s.relabel(leader, unreached)
	s.open(leader)
	s.watcher.split(whole.node)

	base := s.maximalOf(whole.mate.from)
	at := s.enterInner(whole.parent.reversed())
	way := s.forest.WayToBase(s.maximal[at].node, false)
	for s.maximal[at].node != base.node {
		s.enterMate(at)
		_, l := s.forest.Step(s.maximalOf(s.maximal[at].mate.to).node, way)
		at = s.enterInner(short(l))
	}
	for c := range s.forest.Children(whole.node) {
		if s.label(s.forest.Leader(c)) == unreached {
			s.watcher.released(c)
		}
	}
}

// open makes the children of a blossom outside the trees maximal, each with its mate.
func (s *engine) open(leader vertex) {
	whole := s.maximal[leader]
	for c := range s.forest.Children(whole.node) {
		s.lead(c, leader)
	}
	base := s.maximalOf(whole.mate.from)
	s.forest.Turn(whole.node, base.node, true, nil)
	s.forest.Split(whole.node)
	s.journal.forget(whole.node)
	base.mate = whole.mate
	for c := range s.forest.Children(whole.node) {
		if _, l := s.forest.Step(c, blossomdata.Forward); l.Matched {
			s.match(short(l))
		}
	}
}

// lead makes c, a child of the blossom under the former leader, a maximal node under its own.
func (s *engine) lead(c node, former vertex) {
	leader := s.forest.Leader(c)
	if leader != former {
		y, shift := s.dual(leader), s.vertices[leader].y
		for v := range s.forest.Vertices(c) {
			s.vertices[v] = vertexState{y: s.vertices[v].y - shift, leader: leader}
			s.work++
		}
		s.vertices[leader].y = y
		s.watch(y)
	}
	if s.forest.IsBlossom(c) {
		*s.storedZ(c) += 2 * s.dual(leader)
	}
	s.maximal[leader].node = c
	s.journal.touch(leader)
}
