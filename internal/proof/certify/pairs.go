package certify

import (
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A PairSearch checks that duals cover the edges between points, a cell of
// points at a time where it can. It is safe for concurrent use.
type PairSearch struct {
	Points
	duals    *dual.Matching
	sets     *nestedSets
	named    func(u, v int32) bool
	vertices []int32 // cell by cell
	all      cell
	rising   bool // whether the longest edges are the heaviest
	ramp     ramp // if so
}

// SearchPairs does a sieve's check of the duals for all edges that are not named.
// Each vertex's partner is any vertex, and at best one to which its edge is tight.
// Partners affect the time that the search takes, and never its verdict.
func (s *Sieve) SearchPairs(points Points, named func(u, v int32) bool, partners []int32) *PairSearch {
	p := &PairSearch{Points: points, duals: &s.claim.Duals, sets: s.sets, named: named, vertices: append([]int32(nil), s.claim.Duals.Order...)}
	p.all = p.divide(0, len(p.vertices))
	diameter := length(p.all.low, p.all.high)
	if p.rising = p.Weigh(diameter) > p.Weigh(0); p.rising {
		p.ramp = p.fitRamp(diameter)
		p.placeGates(&p.all, partners)
	}
	return p
}

// Check returns an error for an edge that the duals do not cover, if there is
// one from the i-th vertex of the search's own order to a later one.
func (s *PairSearch) Check(i int) error { return s.checkCell(i, &s.all) }

func (s *PairSearch) checkCell(i int, c *cell) error {
	u := s.vertices[i]
	switch {
	case c.end <= i+1 || c.start > i && s.coversCell(u, c):
		return nil
	case c.halves != nil:
		if err := s.checkCell(i, &c.halves[0]); err != nil {
			return err
		}
		return s.checkCell(i, &c.halves[1])
	}
	for _, v := range s.vertices[max(c.start, i+1):c.end] {
		if !s.covers(u, s.duals.Y[v], u, v, length(s.at(u), s.at(v))) && !s.named(u, v) {
			return fmt.Errorf("the duals do not cover the edge between %s and %s", s.Name(min(u, v)), s.Name(max(u, v)))
		}
	}
	return nil
}

// coversCell reports whether the duals are sure to cover every edge from u into a cell that does not hold it.
func (s *PairSearch) coversCell(u int32, c *cell) bool {
	earliest, latest := s.sets.widen(c.earliest, c.latest, u)
	return s.rising && s.coversByGate(u, c, s.sets.sharedDual(earliest, latest)) ||
		s.covers(u, c.leastY, earliest, latest, c.extreme(s.at(u), s.rising))
}

// covers reports whether an edge of some length is covered by u's dual, another
// end's y, and the blossoms that hold both a and b.
func (s *PairSearch) covers(u int32, y int64, a, b int32, distance float64) bool {
	w := s.Weigh(distance)
	slack := primitive.Int128{}.Plus(s.duals.Y[u]).Plus(y).Plus(s.duals.C).Minus(w).Minus(w)
	return !slack.Negative() || !slack.Plus(s.sets.sharedDual(a, b)).Negative() // the first test only spares the search
}
