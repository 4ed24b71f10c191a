package factor

import "math/bits"

// A hub is a vertex of far more than the average degree. In a search for a join,
// each tree that reached it would scan it again, and that is quadratic. So at
// first a hub absorbs: its neighbours pair up with it as with a boundary, unseen
// by one another. Their duals stay valid when it is let in, and if its own parity
// has come out wrong, that is just one terminal more.

const (
	leastHubDegree = 16
	hubFactor      = 4 // times the average degree
)

func (s *engine) hubDegree() int {
	return max(leastHubDegree, hubFactor*len(s.arcs)/max(len(s.need), 1))
}

// rankHubs gives a hub one rank more each time that its degree doubles.
func (s *engine) rankHubs() {
	if s.monitor.Gabow {
		return
	}
	least := s.hubDegree()
	for v := range s.order() {
		if degree := len(s.from(v)); degree >= least {
			s.vertices[v].rank = uint8(bits.Len(uint(degree / least)))
		}
	}
}

// mendParity searches until every parity is right, and lets in the hubs from the smallest up.
func (s *engine) mendParity() error {
	s.headStart()
	for {
		if s.loose > 0 {
			if err := s.completePhase(); err != nil {
				return err
			}
		}
		if !s.letHubsIn() {
			return nil
		}
	}
}

func (s *engine) completePhase() error {
	defer s.clearTrees()
	return s.complete()
}

// letHubsIn moves on to the next rank at which a hub has the wrong parity, if there is one.
func (s *engine) letHubsIn() bool {
	next := uint8(boundary)
	for _, v := range s.active {
		if s.need[v] != 0 {
			next = min(next, s.vertices[v].rank)
		}
	}
	if next == boundary {
		return false
	}
	s.rank = next
	for _, v := range s.active {
		if s.need[v] != 0 && !s.absorbs(v) {
			s.need[v] = 0
			s.toggle(v)
		}
	}
	return true
}
