package factor

import "github.com/blossom/blossom/internal/engine/events"

// An approach is a copy of an edge between two maximal nodes, or a loop at an
// atom, with the rate at which each end is closing its slack.
type approach struct {
	matched   bool
	near, far int8
	slack     int64
}

// wait returns the time until a copy that is closing will be tight.
func (c approach) wait() int64 { return c.slack >> ((c.near + c.far) >> 1 & 1) }

// approaches lists the copies of v's arc that can differ: for each type, one that is
// a base edge and one that is not. If both ends name a base edge of the same
// type, it is the same copy, as no step can make it otherwise.
func (s *engine) approaches(v vertex, a *arc, list *[4]approach) []approach {
	near, far := s.leader(v), s.leader(a.head)
	if near == far && s.inBlossom(v) {
		return nil
	}
	nearP, farP := s.potentials(v), s.potentials(a.head)
	nearLabel, farLabel := s.vertices[near].label, s.vertices[far].label
	n := 0
	for t := range 2 {
		if !a.has(t) {
			continue
		}
		plain := approach{t == matched, nearLabel[t], farLabel[t], nearP[t] + farP[t] + int64(2*t-1)*a.weight()}
		nearBase, farBase := s.isBase(near, a.edge, plain.matched), s.isBase(far, a.edge, plain.matched)
		if nearBase || farBase {
			based := plain
			if nearBase {
				based.near, based.slack = -based.near, based.slack-nearP[0]-nearP[1]
			}
			if farBase {
				based.far, based.slack = -based.far, based.slack-farP[0]-farP[1]
			}
			list[n], n = based, n+1
			if s.copies(a.edge)[t] == 1 {
				continue
			}
		}
		list[n], n = plain, n+1
	}
	return list[:n]
}

// firstToClose returns the copy of v's arc that will be tight first, and how soon.
func (s *engine) firstToClose(v vertex, a *arc) (wait int64, first approach) {
	var list [4]approach
	wait = events.Never
	for _, c := range s.approaches(v, a, &list) {
		if c.near+c.far > 0 && c.wait() < wait {
			wait, first = c.wait(), c
		}
	}
	return wait, first
}

// isBase reports whether a copy of this edge and type is the base edge of the leader's blossom.
func (s *engine) isBase(leader vertex, edge int32, isMatched bool) bool {
	return s.vertices[leader].baseEdge == edge && s.maximal[leader].base.Matched == isMatched
}

// entersByBase reports whether the tight copy up, which leaves a blossom, is its
// base edge. If there is another copy of the type, that one is tight first,
// unless the blossoms around the base have no dual.
func (s *engine) entersByBase(up link) bool {
	return s.isBase(s.leader(up.From), up.Edge, up.Matched) &&
		(s.parity || s.copies(up.Edge)[typeOf(up.Matched)] == 1 || s.dualAround(up.From) == 0)
}

// arcOf returns the arc along which l leaves l.From.
func (s *engine) arcOf(l link) *arc {
	arcs := s.edges[l.Edge]
	if s.arcs[arcs[0]].head == l.To {
		return &s.arcs[arcs[0]]
	}
	return &s.arcs[arcs[1]]
}
