package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/engine/events"
)

// fractionalStart runs the tuned search without blossoms. An odd cycle is
// matched by halves instead, which ends its tree at once, and a later tree that
// reaches the cycle augments. Rounding the cycles that are left frees one vertex in each.
func (s *engine) fractionalStart() error {
	s.halfNext = slices.Repeat([]vertex{none}, len(s.vertices))
	if err := s.runTuned(); err != nil && err != events.ErrOverBudget {
		return err
	}
	s.clearTrees()
	for v := range s.order() {
		if s.onHalfCycle(v) {
			s.roundCycle(v)
		}
	}
	s.halfNext = nil
	return nil
}

// halve matches by halves the odd cycle that l closes. Its vertices then have no mates.
func (s *engine) halve(l link) {
	cycle := s.closeCycle(l)
	apex := cycle[0].Link.From
	s.rebase(link{apex, none})
	for _, m := range cycle {
		s.maximal[m.Link.From].mate.to, s.halfNext[m.Link.From] = none, m.Link.To
	}
	s.halfCycles++
	s.dissolve(apex)
}

func (s *engine) onHalfCycle(v vertex) bool { return s.halfCycles > 0 && s.halfNext[v] != none }

// roundCycle matches in pairs the vertices of v's half-matched cycle, other than v.
func (s *engine) roundCycle(v vertex) {
	s.halfCycles--
	for paired := false; s.halfNext[v] != none; paired = !paired {
		next := s.halfNext[v]
		if paired {
			s.match(link{v, next})
		}
		s.halfNext[v], v = none, next
		s.work++
	}
}
