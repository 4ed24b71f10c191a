package matcher

// shrink makes an outer blossom of the cycle that the tight edge l closes in a tree.
func (s *search) shrink(l link) {
	apex := s.closeCycle(l)
	former := s.tops[apex]
	b := s.join(former.node)
	leader := s.blossom(b).leader

	for c := range s.children(former.node) {
		part := s.describe(c).leader
		if s.isBlossom(c) {
			s.blossom(c).z = s.topDual(c)
		}
		if s.sites[part].label == inner {
			s.wake(c)
		}
		if part != leader {
			s.leave(part)
			s.follow(c, leader)
		}
	}
	s.relabel(leader, outer)
	s.blossom(b).z = 2 * s.dual(leader)
	s.tops[leader].node, s.tops[leader].mate = b, former.mate
}

// follow puts the vertices of the maximal node c under another leader. The
// largest part of a blossom keeps its own, so this work falls on the smaller parts.
func (s *search) follow(c node, leader vertex) {
	former := s.describe(c).leader
	shift := s.dual(former) - s.dual(leader)
	s.sites[former].y = 0
	for v := range s.vertices(c) {
		s.sites[v] = site{y: s.sites[v].y + shift, leader: leader}
	}
}

// closeCycle links up the cycle that l closes, and returns the leader of its member nearest the root.
func (s *search) closeCycle(l link) vertex {
	apex := s.commonAncestor(s.leader(l.from), s.leader(l.to))
	s.connect(l)
	for at := s.leader(l.to); at != apex; at = s.leader(s.upLink(at).to) {
		s.connect(s.upLink(at))
	}
	for at := s.leader(l.from); at != apex; at = s.leader(s.upLink(at).to) {
		s.connect(s.upLink(at).reversed())
	}
	return apex
}

// upLink returns the edge from a blossom to its parent in the tree.
func (s *search) upLink(leader vertex) link {
	if s.sites[leader].label == inner {
		return s.tops[leader].parent
	}
	return s.tops[leader].mate
}

func (s *search) connect(l link) {
	p := &s.places[s.tops[s.leader(l.from)].node]
	p.next, p.link = s.tops[s.leader(l.to)].node, l
}

// commonAncestor climbs from two outer blossoms in turn, so that its cost
// follows the length of the cycle and not the depth of the tree.
func (s *search) commonAncestor(a, b vertex) vertex {
	x, y := a, b
	for x == none || !s.marked[x] {
		if x != none {
			s.marked[x] = true
			x = s.grandparent(x)
		}
		x, y = y, x
	}
	for _, at := range [2]vertex{a, b} {
		for ; at != none && s.marked[at]; at = s.grandparent(at) {
			s.marked[at] = false
		}
	}
	return x
}
