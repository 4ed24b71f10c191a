package factor

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// An inspector checks an engine between steps. It works out every cover from
// the paper's definition, and not from the potentials that the searches use.
type inspector struct {
	*engine
	odd  []bool          // for a T-join
	lost map[vertex]bool // the trees that the paper's search has left stuck, whose duals mean nothing

	settled  bool
	blossoms []seenBlossom
	around   [][]int            // by vertex: the blossoms that hold it
	used     map[[2]int32]int64 // by edge and type: the copies in trees and cycles
}

type seenBlossom struct {
	node node
	base link
	z    int64
}

// checkInvariants checks I1 to I5 of sections 4.2 and 5.2, and what the fields
// promise. The inside of a blossom lags behind its base edge, so it is checked
// only if settle is set, which brings it up to date first.
func (s *inspector) checkInvariants(settle bool) error {
	if s.settled = settle; settle {
		s.settleAll()
	}
	s.survey()
	return cmp.Or(s.checkFields(), s.checkCounts(), s.checkTrees(), s.checkBlossoms(), s.checkSlacks())
}

func (s *inspector) survey() {
	s.blossoms, s.around, s.used = s.blossoms[:0], make([][]int, s.order()+1), map[[2]int32]int64{}
	newest := vertex(none)
	for v := range s.order() {
		if t := &s.maximal[v]; s.leader(v) == v && (s.forest.IsBlossom(t.node) || s.parity && (s.dualAround(v) != 0 || s.label(v) != unreached)) {
			s.addBlossom(t.node, t.base, s.maximalDual(t.node))
		}
		if s.label(v) != unreached {
			newest = max(newest, s.maximalOf(v).tree)
		}
	}
	for v := range s.order() {
		if s.paper != nil && !s.filling && s.label(v) != unreached && s.maximalOf(v).tree < newest {
			s.lost[s.maximalOf(v).tree] = true
		}
	}
}

func (s *inspector) addBlossom(b node, base link, z int64) {
	for v := range s.forest.Vertices(b) {
		s.around[v] = append(s.around[v], len(s.blossoms))
	}
	s.blossoms = append(s.blossoms, seenBlossom{b, base, z})
	if !s.forest.IsBlossom(b) {
		return // a vertex with an implied loop
	}
	for i, c := range slices.Collect(s.forest.Children(b)) {
		if !s.forest.HasBaseEdge(c) {
			continue
		}
		if i > 0 {
			_, base = s.forest.Step(c, s.forest.WayToBase(c, false))
		}
		s.addBlossom(c, base, s.z[c])
	}
}

func (s *inspector) holds(c node, v vertex) bool {
	if v == none || v == s.sink() {
		return false
	}
	return c == node(v) || slices.ContainsFunc(s.around[v], func(i int) bool { return s.blossoms[i].node == c })
}

func (s *inspector) isLost(v vertex) bool {
	return s.label(v) != unreached && s.lost[s.maximalOf(v).tree]
}

func (s *inspector) checkFields() error {
	loose, rootDuals, least := 0, []int64{}, int64(endless)
	for v := range s.order() {
		state, t, outermost, z := s.vertices[v], s.maximalOf(v), node(v), int64(0)
		for _, i := range slices.Backward(s.around[v]) {
			outermost, z = s.blossoms[i].node, z+s.blossoms[i].z
		}
		switch {
		case t.node != outermost || s.forest.Parent(outermost) != none || s.forest.Leader(outermost) != state.leader:
			return fmt.Errorf("vertex %d has the wrong leader", v)
		case state.leader == v && len(s.around[v]) > 0 && state.baseEdge != t.base.Edge, !s.inBlossom(v) && state.baseEdge != none:
			return fmt.Errorf("vertex %d has the stale base edge %d", v, state.baseEdge)
		case state.loose != (s.need[v] != 0 && !s.absorbs(v)):
			return fmt.Errorf("vertex %d needs %d, and loose is %t", v, s.need[v], state.loose)
		case s.absorbs(v) && (len(s.around[v]) > 0 || state.label != unreached):
			return fmt.Errorf("vertex %d absorbs, yet is in a blossom or a tree", v)
		case !s.isLost(v) && z != s.dualAround(v):
			return fmt.Errorf("the potentials of vertex %d give Z = %d, and its blossoms %d", v, s.dualAround(v), z)
		case s.parity && !s.isLost(v) && 2*s.dual(v)+z != 0:
			return fmt.Errorf("I4: the implied loops at vertex %d are not tight", v)
		}
		if least = min(least, s.dual(v)); state.loose {
			loose, rootDuals = loose+1, append(rootDuals, s.dual(v))
		}
	}
	switch {
	case loose != s.loose:
		return fmt.Errorf("%d vertices are loose, not %d", loose, s.loose)
	case s.filling && loose > 0 && slices.Max(rootDuals) != least:
		return fmt.Errorf("the loose vertices have the duals %v, and the least is %d", rootDuals, least)
	case s.vertices[s.sink()] != vertexState{leader: s.sink(), baseEdge: none, rank: boundary}:
		return fmt.Errorf("the sink has changed to %+v", s.vertices[s.sink()])
	}
	return nil
}

// checkCounts checks that no copy is lost, and that each need is what the degree lacks.
func (s *inspector) checkCounts() error {
	p, degrees, size := &s.problem, slices.Clone(s.need), int64(0)
	for e := range p.W {
		copies := s.copies(int32(e))
		if min(copies[0], copies[1]) < 0 || copies[0]+copies[1] != p.capacity(e) {
			return fmt.Errorf("edge %d has the copies %v", e, copies)
		}
		degrees[p.U[e]] += copies[matched]
		degrees[p.V[e]] += copies[matched]
		size += copies[matched]
	}
	if s.filling && (s.wanted < 0 || s.settled && size+s.wanted != p.Edges) {
		return fmt.Errorf("%d edges are taken and %d wanted, of %d", size, s.wanted, p.Edges)
	}
	for v := range s.order() {
		for _, a := range s.from(v) {
			copies := s.copies(a.edge)
			if a.has(unmatched) != (copies[unmatched] > 0) || a.has(matched) != (copies[matched] > 0) {
				return fmt.Errorf("an arc of edge %d disagrees with its copies %v", a.edge, copies)
			}
			if a.head == s.sink() {
				degrees[v] += copies[matched]
			}
		}
		if s.settled && (s.parity && s.odd[v] != (degrees[v]%2 == 1) || !s.parity && degrees[v] != min(p.Max[v], endless)) {
			return fmt.Errorf("the degree and need of vertex %d come to %d", v, degrees[v])
		}
	}
	return nil
}

func (s *inspector) checkTrees() error {
	roots := 0
	for v := range s.order() {
		if s.leader(v) != v || s.label(v) == unreached {
			continue
		}
		t, own := &s.maximal[v], s.label(v)
		up := t.parent
		switch {
		case s.maximal[t.next].prev != v || s.leader(t.next) != t.next || s.label(t.next) == unreached || s.maximal[t.next].tree != t.tree:
			return fmt.Errorf("the ring is broken at %d", v)
		case !s.holds(t.node, up.From):
			return fmt.Errorf("the link %+v does not leave node %d", up, t.node)
		case s.inBlossom(v) != (own == outerBlossom || own == innerBlossom),
			own == outerAtom && !up.Matched, own == innerAtom && up.Matched, own == outerBlossom && t.base != up:
			return fmt.Errorf("node %d, entered by %+v, has the label %v", t.node, up, own)
		case up.To == none:
			if roots++; up != s.ownLink(t.tree) || !s.vertices[t.tree].loose || own == innerBlossom {
				return fmt.Errorf("I1: the root %d is not waiting for %+v", t.tree, up)
			}
			continue
		}
		switch above, parent := s.label(up.To), s.maximalOf(up.To); {
		case above == unreached || parent == t || parent.tree != t.tree:
			return fmt.Errorf("the parent of node %d is not in its tree", t.node)
		case !s.inBlossom(up.To) && parent.parent.Matched == up.Matched:
			return fmt.Errorf("I1: the tree does not alternate at %d", up.To)
		case above == innerBlossom && parent.base != up.Reversed():
			return fmt.Errorf("I2: the inner blossom %d has a child off its base edge", parent.node)
		}
		if err := s.checkTight(up); err != nil {
			return err
		}
	}
	if roots != s.trees {
		return fmt.Errorf("there are %d trees, not %d", roots, s.trees)
	}
	return nil
}

func (s *inspector) checkBlossoms() error {
	for _, b := range s.blossoms {
		base := b.base
		switch {
		case b.z < 0 && !s.isLost(base.From):
			return fmt.Errorf("I5: blossom %d has the dual %d", b.node, b.z)
		case !s.settled && s.forest.Parent(b.node) != none:
			continue
		case !s.holds(b.node, base.From) || s.holds(b.node, base.To):
			return fmt.Errorf("I2: the base edge %+v does not leave blossom %d", base, b.node)
		case base.Edge == none && base != s.ownLink(base.From), s.available(base) == 0:
			return fmt.Errorf("I2: there is no copy %+v for the base edge of blossom %d", base, b.node)
		}
		for v := range s.forest.Vertices(b.node) {
			if s.vertices[v].loose && (base != s.ownLink(v) || s.available(base) != 1) {
				return fmt.Errorf("I2, I5: blossom %d is not mature, as vertex %d needs %d", b.node, v, s.need[v])
			}
		}
		if s.settled && s.forest.IsBlossom(b.node) {
			if err := s.checkCycle(b); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *inspector) checkCycle(b seenBlossom) error {
	for i, c := range slices.Collect(s.forest.Children(b.node)) {
		next, out := s.forest.Step(c, blossomdata.Forward)
		_, back := s.forest.Step(c, blossomdata.Backward)
		switch atom := !s.forest.HasBaseEdge(c); {
		case !s.holds(c, out.From) || !s.holds(next, out.To) || (i == 0) != s.holds(c, b.base.From):
			return fmt.Errorf("I3: blossom %d is no cycle from its base, at child %d", b.node, c)
		case atom && i > 0 && out.Matched == back.Matched,
			atom && i == 0 && (out.Matched != back.Matched || out.Matched == b.base.Matched):
			return fmt.Errorf("I3: blossom %d alternates wrongly at vertex %d", b.node, c)
		}
		if err := s.checkTight(out); err != nil {
			return err
		}
	}
	return nil
}

// checkTight checks that a link of a tree or cycle has a tight copy to itself.
func (s *inspector) checkTight(l link) error {
	kind := [2]int32{l.Edge, int32(typeOf(l.Matched))}
	if s.used[kind]++; l.Edge == none || s.used[kind] > s.available(l) || s.arcOf(l).head != l.To {
		return fmt.Errorf("I3: there is no copy left for %+v", l)
	}
	if slack := s.leastSlack(l); slack != 0 && !s.isLost(l.From) {
		return fmt.Errorf("I4: %+v has the slack %d", l, slack)
	}
	return nil
}

func (s *inspector) checkSlacks() error {
	for v := range s.order() {
		for _, a := range s.from(v) {
			if s.isLost(v) || s.isLost(a.head) || !s.settled && s.leader(v) == s.leader(a.head) && s.inBlossom(v) {
				continue
			}
			for t := range 2 {
				if l := (link{From: v, To: a.head, Edge: a.edge, Matched: t == matched}); a.has(t) && s.leastSlack(l) < 0 {
					return fmt.Errorf("I4: %+v has the slack %d", l, s.leastSlack(l))
				}
			}
		}
	}
	return nil
}

// leastSlack returns the least slack of the copies like l. Being a base edge
// takes a matched copy out of I(B) and puts an unmatched one in: either adds slack.
func (s *inspector) leastSlack(l link) int64 {
	excess, asBase := s.dual(l.From)+s.dual(l.To), int64(0)
	if int(l.Edge) < len(s.problem.W) {
		excess += s.sizeDual - 2*s.problem.W[l.Edge]
	}
	for end, v := range [2]vertex{l.From, l.To} {
		for _, i := range s.around[v] {
			b := s.blossoms[i]
			inside := slices.Contains(s.around[l.From^l.To^v], i)
			if inside && end == 0 || !inside && l.Matched {
				excess += b.z
			}
			if !inside && s.isBaseOf(b, v, l) {
				asBase += b.z
			}
		}
	}
	if l.Matched {
		excess = -excess
	}
	if s.available(l) > 1 {
		return excess
	}
	return excess + asBase
}

// isBaseOf reports whether l, which leaves the maximal node at v, is the base
// edge of b. That needs no settled blossom: all around the base share its edge.
func (s *inspector) isBaseOf(b seenBlossom, v vertex, l link) bool {
	if !s.settled {
		b.base = s.maximalOf(v).base
	}
	return b.base.Edge == l.Edge && b.base.Matched == l.Matched
}
