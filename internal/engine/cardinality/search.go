package cardinality

import (
	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// A search is Edmonds' method, breadth first from all unmatched vertices at once.
// Two trees that meet augment, and stand idle until the others have stopped
// growing. Their vertices then go to those others, which are never grown again from the start.
type search struct {
	adjacency
	*Decomposition
	members []member // by vertex; valid while it is in a tree
	queue   []int32  // outer vertices to scan
	ended   []int32  // the roots of the idle trees
	freed   []int32  // scratch for graft
	pending []edge   // scratch for rematch
	fetched int32    // the sum of loads that are made only to fill the cache
	climber events.Climber
	monitor *control.Monitor
}

type edge struct{ from, to int32 }

type member struct {
	root int32
	next int32 // in a list of the tree's vertices that begins at the root
	// via is how an outer vertex reaches the root. If it began as an inner one, that is by the
	// edge that closed its first blossom. Otherwise from is its grandparent, and to is none.
	via edge
}

// newSearch returns a search on n vertices that lacks only its adjacency.
func newSearch(n int, monitor *control.Monitor) *search {
	return &search{Decomposition: newDecomposition(n), members: mapped[member](n), climber: events.NewClimber(n), monitor: monitor}
}

func (s *search) run() error {
	for v, mate := range s.Mate {
		if v := int32(v); mate == none && s.Label[v] == Unreached {
			s.members[v], s.Label[v], s.Base[v] = member{v, none, edge{none, none}}, Outer, v
			s.queue = append(s.queue, v)
		}
	}
	for len(s.queue) > 0 {
		for i := 0; i < len(s.queue); i++ {
			s.fetch(s.queue, i)
			if err := s.monitor.Spend(1 + s.scan(s.queue[i])); err != nil {
				return err
			}
		}
		s.queue = s.queue[:0]
		if err := s.graft(); err != nil {
			return err
		}
	}
	for v, base := range s.Base {
		if int(base) != v && s.Label[v] == Outer {
			s.Base[v] = s.base(int32(v))
		}
	}
	return nil
}

// fetch brings into the cache what the scans of a list will read next, so that the misses overlap.
func (s *search) fetch(list []int32, next int) {
	const ahead, cachedVertices = 32, 1 << 16
	if next%ahead != 0 || len(s.members) < cachedVertices {
		return
	}
	list, sum := list[next:min(next+ahead, len(list))], int32(0)
	for _, v := range list {
		sum += s.heads[max(s.start[v+1]-1, 0)] + s.members[v].root
	}
	for _, v := range list {
		for _, u := range s.from(v) {
			sum += s.members[u].root + s.Mate[u] + s.Base[u]
		}
	}
	s.fetched += sum
}

func (s *search) isIdle(v int32) bool { return s.Mate[s.members[v].root] != none }

// scan takes a step for each edge at the outer vertex v, and returns the work.
func (s *search) scan(v int32) int {
	if s.isIdle(v) {
		return 0
	}
	for i, u := range s.from(v) {
		switch {
		case s.Label[u] == Unreached:
			s.grow(v, u)
		case s.Label[u] == Inner:
		case s.members[u].root == s.members[v].root:
			s.shrink(v, u)
		case !s.isIdle(u):
			s.augment(v, u)
			return i
		}
	}
	return len(s.from(v))
}

// grow adds u and its mate to the tree of v.
func (s *search) grow(v, u int32) {
	root, mate := s.members[v].root, s.Mate[u]
	s.members[mate] = member{root, s.members[root].next, edge{v, none}}
	s.members[u].root, s.members[u].next, s.members[root].next = root, mate, u
	s.Label[u], s.Label[mate], s.Base[mate] = Inner, Outer, mate
	s.queue = append(s.queue, mate)
}

// base returns the base of the blossom around an outer vertex. Until the search ends, Base is a union-find forest.
func (s *search) base(v int32) int32 {
	for s.Base[v] != v {
		s.Base[v] = s.Base[s.Base[v]]
		v = s.Base[v]
	}
	return v
}

// above returns the base of the next blossom on the way from a base to the root, or none.
func (s *search) above(base blossomdata.Vertex) blossomdata.Vertex {
	if grandparent := s.members[base].via.from; grandparent != none {
		return blossomdata.Vertex(s.base(grandparent))
	}
	return none
}

// shrink makes one blossom of the cycle that an edge closes, unless it is inside one.
func (s *search) shrink(v, u int32) {
	a, b := s.base(v), s.base(u)
	if a == b {
		return
	}
	apex := int32(s.climber.Meet(blossomdata.Vertex(a), blossomdata.Vertex(b), s.above))
	for _, at := range [2]int32{a, b} {
		for ; at != apex; at = s.base(s.members[at].via.from) {
			inner := s.Mate[at]
			s.Base[at], s.Base[inner] = apex, apex
			s.Label[inner], s.members[inner].via = Outer, edge{v, u}
			s.queue = append(s.queue, inner)
		}
	}
}

func (s *search) augment(v, u int32) {
	s.ended = append(s.ended, s.members[v].root, s.members[u].root)
	s.rematch(v, u)
	s.Unmatched -= 2
	s.monitor.Unmatched(int64(s.Unmatched))
}

// rematch matches an edge, and flips the path from each end to its root. A
// path through a blossom is two paths, one from each end of the edge that closed
// it, and the one that runs backwards stops where it finds the work done.
func (s *search) rematch(v, u int32) {
	for s.pending = append(s.pending, edge{v, u}, edge{u, v}); len(s.pending) > 0; {
		e := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		former, via := s.Mate[e.from], s.members[e.from].via
		switch s.Mate[e.from] = e.to; {
		case former == none || s.Mate[former] != e.from:
		case via.to == none:
			s.Mate[former] = via.from
			s.pending = append(s.pending, edge{via.from, former})
		default:
			s.pending = append(s.pending, via, edge{via.to, via.from})
		}
	}
}

// graft dissolves the idle trees, and lets the others grow into what they held.
func (s *search) graft() error {
	freed := s.freed[:0]
	for _, root := range s.ended {
		for v := root; v != none; v = s.members[v].next {
			s.Label[v], freed = Unreached, append(freed, v)
		}
	}
	s.ended, s.freed = s.ended[:0], freed
	for i, u := range freed {
		if s.Unmatched == 0 {
			break
		}
		s.fetch(freed, i)
		for _, v := range s.from(u) {
			if s.Label[u] != Unreached {
				break
			}
			if s.Label[v] == Outer {
				s.grow(v, u)
			}
		}
		if err := s.monitor.Spend(len(s.from(u))); err != nil {
			return err
		}
	}
	return nil
}
