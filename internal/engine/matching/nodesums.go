package matching

import (
	"github.com/blossom/blossom/internal/engine/cardinality"
	"github.com/blossom/blossom/internal/proof/dual"
)

// When each vertex has a worth, and an edge weighs the sum at its ends, those
// worths are duals that make every edge tight. A search would creep towards
// them through ever larger trees of ties, so they are worked out first.

// findWorths returns the worths, doubled and by given vertex, or nil if the weights are no such sums.
// On most graphs it finds that out at the first few cycles.
func (s *engine) findWorths() []int64 {
	// Any weights on a tree are sums, of worths that mean nothing.
	if len(s.arcs)/2 < len(s.vertices)+len(s.vertices)/16 {
		return nil
	}
	found := true
	s.roots = s.roots[:0]
	for v := vertex(0); found && v < s.order(); v++ {
		found = s.vertices[v].label != unreached || s.spreadWorths(v)
	}
	var worths []int64
	if found {
		worths = make([]int64, len(s.vertices))
	}
	for _, v := range s.roots {
		if found {
			worths[s.numbering.toGiven(v)] = s.vertices[v].y
		}
		s.vertices[v] = vertexState{leader: v}
	}
	return worths
}

// spreadWorths sets the duals of a component, and adds it to roots. It starts from
// a guess of 0, and labels each vertex by whether it would rise or fall with that guess.
func (s *engine) spreadWorths(first vertex) bool {
	start, shift, fixed := len(s.roots), int64(0), false
	least := [3]int64{1 + inner: safe} // by label
	s.roots, s.vertices[first].label = append(s.roots, first), outer
	for i := start; i < len(s.roots); i++ {
		near := s.vertices[s.roots[i]]
		for _, a := range s.from(s.roots[i]) {
			far := &s.vertices[a.head]
			switch missing := a.weight() - near.y - far.y; {
			case far.label == unreached:
				far.y, far.label, s.roots = missing, -near.label, append(s.roots, a.head)
				if least[1+far.label] = min(least[1+far.label], far.y); max(missing, -missing) > safe/4 {
					return false
				}
			case far.label == near.label && !fixed: // an odd cycle corrects the guess
				shift, fixed = int64(near.label)*missing/2, true
			case missing != int64(near.label+far.label)*shift:
				return false
			}
		}
		if s.work += len(s.from(s.roots[i])); s.spend() != nil {
			return false
		}
	}
	if !fixed && len(s.roots) > start+1 {
		shift = (least[1+inner] - least[1+outer]) / 2
	}
	for _, v := range s.roots[start:] {
		s.vertices[v].y += int64(s.vertices[v].label) * shift
	}
	return true
}

// startFromWorths makes the worths the duals, where the floor allows, and takes a largest matching of the tight edges.
func (s *engine) startFromWorths(worths []int64) error {
	g := s.given
	tight := Graph{N: g.N, U: g.U, V: g.V, W: make([]int64, len(g.W))}
	for e, w := range g.W {
		if w <= s.useless || min(worths[g.U[e]], worths[g.V[e]]) < s.floor {
			tight.W[e] = dual.Absent
		}
	}
	d, err := cardinality.Solve(tight, dual.Absent, s.monitor)
	if err != nil {
		return err
	}
	for given, worth := range worths {
		v := s.numbering.toOwn(int32(given))
		if s.vertices[v].y = max(worth, s.floor); d.Mate[given] != none {
			s.maximal[v].mate.to = s.numbering.toOwn(d.Mate[given])
		}
	}
	s.unmatched = d.Unmatched - s.vacancies
	return nil
}
