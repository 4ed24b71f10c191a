package matching

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// shrink makes an outer blossom of the cycle that the tight edge l closes in a tree.
func (s *engine) shrink(l link) {
	cycle := s.closeCycle(l)
	mate := s.maximalOf(cycle[0].Link.From).mate
	b := s.forest.Join(cycle)
	leader := s.forest.Leader(b)

	for _, m := range cycle {
		c, part := m.Node, s.leader(m.Link.From)
		if s.forest.IsBlossom(c) {
			*s.storedZ(c) = s.maximalDual(c)
		}
		if s.vertices[part].label == inner {
			s.watcher.turningOuter(c)
		}
		if part != leader {
			s.leave(part)
			s.follow(c, leader)
		}
	}
	s.relabel(leader, outer)
	*s.storedZ(b) = 2 * s.dual(leader)
	s.maximal[leader].node, s.maximal[leader].mate = b, mate
	s.watcher.shrunk(b)
}

// follow puts the vertices of the maximal node c under another leader. The
// largest part of a blossom keeps its own, so this work falls on the smaller parts.
func (s *engine) follow(c node, leader vertex) {
	former := s.forest.Leader(c)
	shift := s.dual(former) - s.dual(leader)
	s.vertices[former].y = 0
	for v := range s.forest.Vertices(c) {
		s.vertices[v] = vertexState{y: s.vertices[v].y + shift, leader: leader}
		s.watch(s.vertices[v].y)
		s.work++
	}
}

// closeCycle returns the cycle that l closes, from the member nearest the root
// down to l.from and back up from l.to.
func (s *engine) closeCycle(l link) []blossomdata.Member {
	apex := s.climber.Meet(s.leader(l.from), s.leader(l.to), s.grandparent)
	s.cycle = s.cycle[:0]
	s.addMember(l.long(false))
	for at := s.leader(l.from); at != apex; {
		up := s.upLink(at)
		s.addMember(up.Reversed())
		at = s.leader(up.To)
	}
	slices.Reverse(s.cycle)
	for at := s.leader(l.to); at != apex; {
		up := s.upLink(at)
		s.addMember(up)
		at = s.leader(up.To)
	}
	return s.cycle
}

func (s *engine) addMember(l blossomdata.Link) {
	exit := blossomdata.Backward
	if l.Matched {
		exit = blossomdata.Forward
	}
	s.cycle = append(s.cycle, blossomdata.Member{Node: s.maximalOf(l.From).node, Link: l, Exit: exit})
}

// upLink returns the edge from a blossom to its parent in the tree.
func (s *engine) upLink(leader vertex) blossomdata.Link {
	if s.vertices[leader].label == inner {
		return s.maximal[leader].parent.long(false)
	}
	return s.maximal[leader].mate.long(true)
}

// grandparent returns the next outer blossom on the way to the root, or none.
func (s *engine) grandparent(leader vertex) vertex {
	mate := s.maximal[leader].mate.to
	if mate == none {
		return none
	}
	return s.leader(s.maximalOf(mate).parent.to)
}
