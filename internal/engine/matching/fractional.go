package matching

import (
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/primitive"
)

// fractionalStart runs the tuned search without blossoms. An odd cycle is
// matched by halves instead, which ends its tree at once, and a later tree that
// reaches the cycle augments. Each cycle that is left becomes an unmatched blossom.
func (s *engine) fractionalStart() error {
	if s.unmatched == 0 {
		return nil
	}
	s.halfNext = primitive.Zeroed(s.halfSpace, len(s.vertices))
	for v := range s.halfNext {
		s.halfNext[v] = none
	}
	if err := s.runTuned(); err != nil && err != events.ErrOverBudget {
		return err
	}
	s.clearTrees()
	bases := s.roots[:0]
	for v := vertex(0); s.halfCycles > 0; v++ {
		if s.onHalfCycle(v) {
			s.shrinkHalfCycle(v)
			bases = append(bases, v)
		}
	}
	s.halfNext, s.halfSpace = nil, s.halfNext
	return s.meetHalfWay(bases)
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

// shrinkHalfCycle makes v's half-matched cycle a blossom with a dual of 0, based at v.
func (s *engine) shrinkHalfCycle(v vertex) {
	s.halfCycles--
	s.cycle = s.cycle[:0]
	for at := v; s.halfNext[at] != none; {
		next := s.halfNext[at]
		s.addMember(link{at, next}.long(len(s.cycle)%2 == 1))
		s.halfNext[at], at = none, next
	}
	b := s.forest.Join(s.cycle)
	leader := s.forest.Leader(b)
	for _, m := range s.cycle {
		if m.Link.From != leader {
			s.follow(m.Node, leader)
		}
	}
	*s.storedZ(b) = 2 * s.dual(leader)
	s.maximal[leader].node, s.maximal[leader].mate = b, link{v, none}
}

// meetHalfWay gives each unmatched blossom the dual step that it could take if
// all took theirs at once. Alone, the first would use up all the slack between them.
func (s *engine) meetHalfWay(bases []vertex) error {
	for _, base := range bases {
		s.relabel(s.leader(base), outer)
	}
	steps := make([]int64, len(bases))
	for i, base := range bases {
		steps[i] = tunedSearch{s}.firstEvent(s.maximalOf(base).node)
		if err := s.spend(); err != nil {
			return err
		}
	}
	for i, base := range bases {
		if steps[i] <= safe {
			s.vertices[s.leader(base)].y -= steps[i]
		}
		s.relabel(s.leader(base), unreached)
	}
	return s.spend()
}
