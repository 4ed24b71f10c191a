package matching

import (
	"iter"
	"slices"
)

// A tree is stuck when no step can change it. Its inner nodes are then lone
// vertices, which scans pass over, and no later path can go through it. The
// paper's search leaves it standing, so as never to explore it again.

// setAside keeps the duals that a stuck tree has now for the time 0, at which
// every search starts. Otherwise they would drift by the sum of all later searches.
// Until catchUp, the edges at its inner vertices may have negative slack.
func (s *paperSearch) setAside(root vertex) {
	s.dualStep(root, s.now)
	s.stuck = append(s.stuck, root)
}

// catchUp gives each stuck tree the least dual step that covers its edges again.
// Its outer vertices have no other neighbours than inner ones of trees that
// were stuck no later, so one pass from the last tree to the first is enough.
func (s *paperSearch) catchUp() error {
	s.now = 0
	for _, root := range slices.Backward(s.stuck) {
		var shortfall int64
		for v := range s.members(root) {
			if s.label(v) != inner {
				continue
			}
			for _, a := range s.from(v) {
				shortfall = max(shortfall, a.weight()-s.dual(v)-s.dual(a.head))
			}
			s.work += len(s.from(v))
		}
		s.dualStep(root, shortfall)
		if err := s.charge(); err != nil {
			return err
		}
	}
	s.stuck = nil
	return nil
}

// dualStep moves the duals of one tree as if so much time had passed.
func (s *engine) dualStep(root vertex, time int64) {
	for leader := range s.members(root) {
		state := &s.vertices[leader]
		state.y -= int64(state.label) * time
		s.watch(state.y)
		s.work++
	}
}

// members yields the leaders in the tree that holds v.
func (s *engine) members(v vertex) iter.Seq[vertex] {
	return func(yield func(vertex) bool) {
		first := s.leader(v)
		for at := first; yield(at) && s.maximal[at].next != first; {
			at = s.maximal[at].next
		}
	}
}
