package factor

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// shrink makes an outer blossom of the cycle that the tight copy l closes in a
// tree. If an atom on the cycle is loose beyond what a root accounts for, the
// blossom serves only to augment, and is opened again.
func (s *engine) shrink(l link) {
	cycle := s.closeCycle(l)
	loose := slices.IndexFunc(cycle, func(m blossomdata.Member) bool {
		v := m.Link.From
		return s.vertices[v].loose && !s.inBlossom(v) && (s.maximal[v].parent.To != none || s.available(s.ownLink(v)) > 1)
	})
	s.contract(cycle)
	if loose >= 0 {
		v := cycle[loose].Link.From
		s.augment(s.ownLink(v))
		s.discard(s.leader(v))
	}
}

// contract joins a cycle of nodes in a tree, whose first is nearest the root.
func (s *engine) contract(cycle []blossomdata.Member) {
	up := s.maximalOf(cycle[0].Link.From).parent
	b := s.forest.Join(cycle)
	if s.forest.Nodes() > len(s.z) {
		s.z = append(s.z, 0)
	}
	leader := s.forest.Leader(b)

	for _, m := range cycle {
		c, part := m.Node, s.leader(m.Link.From)
		if s.forest.HasBaseEdge(c) {
			s.z[c] = s.maximalDual(c)
		}
		if s.vertices[part].label != outerBlossom {
			s.see(c)
			s.watcher.turningOuter(c)
		}
		if part != leader {
			s.leave(part)
			s.follow(c, leader)
		}
	}
	s.relabel(leader, outerBlossom)
	s.z[b] = -s.dualAround(leader)
	s.maximal[leader].node, s.maximal[leader].parent = b, up
	s.setBase(leader, up)
	s.watcher.shrunk(b)
}

// follow puts the vertices of the maximal node c under another leader. The
// largest part of a blossom keeps its own, so this work falls on the smaller parts.
func (s *engine) follow(c node, leader vertex) {
	former := s.forest.Leader(c)
	by := [2]int64{s.potential(former, 0) - s.potential(leader, 0), s.potential(former, 1) - s.potential(leader, 1)}
	s.vertices[former].p = [2]int64{}
	s.shift(c, leader, by)
}

func (s *engine) shift(c node, leader vertex, by [2]int64) {
	for v := range s.forest.Vertices(c) {
		state := &s.vertices[v]
		state.p[0] += by[0]
		state.p[1] += by[1]
		state.leader, state.label = leader, unreached
		s.watch(state.p)
		s.work++
	}
}

// closeCycle returns the cycle that l closes, from the member nearest the root
// down to l.From and back up from l.To. An outer blossom's base edge leads up
// the tree, and an inner one's leads down.
func (s *engine) closeCycle(l link) []blossomdata.Member {
	apex := s.commonAncestor(s.leader(l.From), s.leader(l.To))
	s.cycle = s.cycle[:0]
	for down := l; ; down = s.maximalOf(down.From).parent.Reversed() {
		if s.addMember(down, blossomdata.Backward); s.leader(down.From) == apex {
			break
		}
	}
	slices.Reverse(s.cycle)
	for v := l.To; s.leader(v) != apex; v = s.maximalOf(v).parent.To {
		s.addMember(s.maximalOf(v).parent, blossomdata.Forward)
	}
	return s.cycle
}

func (s *engine) addMember(l link, upwards blossomdata.Direction) {
	exit := upwards
	if s.label(l.From) != outerBlossom {
		exit = !upwards
	}
	s.cycle = append(s.cycle, blossomdata.Member{Node: s.maximalOf(l.From).node, Link: l, Exit: exit})
}

func (s *engine) commonAncestor(a, b vertex) vertex {
	return s.climber.Meet(a, b, func(leader vertex) vertex {
		if above := s.maximal[leader].parent.To; above != none {
			return s.leader(above)
		}
		return none
	})
}
