package factor

import (
	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/proof/dual"
)

// settleAll brings the edges inside every blossom up to date.
func (s *engine) settleAll() {
	for _, v := range s.active {
		if t := &s.maximal[v]; s.leader(v) == v && s.forest.IsBlossom(t.node) {
			s.forest.Settle(t.node, t.base, s.onFlip)
		}
	}
}

// solution reads the subgraph and its duals out of the engine.
func (s *engine) solution(feasible bool) (*Solution, error) {
	p := &s.problem
	out := &Solution{Feasible: feasible, Counts: make([]int64, len(p.W))}
	if !feasible {
		if out.Barrier = s.barrier(); p.Kind == Exact {
			out.Fault = SizeTooGreat
		}
	}
	s.settleAll()
	for e := range out.Counts {
		if count := s.copies(int32(e))[matched]; count > 0 {
			out.Counts[e] = count
		}
	}

	// After filling, the dual that loose vertices share moves into that of the size.
	var least int64
	d := &out.Duals
	d.Y, d.Order = make([]int64, p.N), make([]int32, 0, p.N)
	for v := range s.order() {
		if d.Y[v] = s.dual(v); s.filling {
			least = min(least, d.Y[v])
		}
	}
	for v := range d.Y {
		d.Y[v] -= least
	}
	d.C = s.sizeDual + 2*least

	most := s.forest.Nodes() - p.N
	d.Blossoms, d.Bases = make([]dual.Blossom, 0, most), make([]dual.Base, 0, most)
	s.eachNode(func(b node, base link, z int64) {
		if start := int32(len(d.Order)); z > 0 {
			d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: start + int32(s.forest.Size(b)), Z: z})
			d.Bases = append(d.Bases, s.describeBase(base))
		}
		if !s.forest.IsBlossom(b) {
			d.Order = append(d.Order, int32(b))
		}
	})
	return out, s.charge()
}

// eachNode visits the settled forest over the active vertices in preorder, with
// each cycle in order from its base. It gives each blossom's base edge and dual.
func (s *engine) eachNode(visit func(b node, base link, z int64)) {
	for _, v := range s.active {
		if s.leader(v) != v {
			continue
		}
		outermost := s.maximal[v].node
		if outermost == node(v) {
			visit(outermost, s.maximal[v].base, s.z[v]+s.dualAround(v))
			continue
		}
		b, base := outermost, s.maximal[v].base
		for visit(b, base, s.maximalDual(b)); ; visit(b, base, s.z[b]) {
			if s.forest.IsBlossom(b) {
				b = s.forest.BaseChild(b)
			} else if b = s.nextInPreorder(b, outermost); b == none {
				break
			} else {
				_, base = s.forest.Step(b, s.forest.WayToBase(b, false))
			}
		}
	}
}

// nextInPreorder returns the node after all of b's subtree within outermost, or none.
func (s *engine) nextInPreorder(b, outermost node) node {
	for ; b != outermost; b = s.forest.Parent(b) {
		if next, _ := s.forest.Step(b, blossomdata.Forward); next != s.forest.BaseChild(s.forest.Parent(b)) {
			return next
		}
	}
	return none
}

func (s *engine) describeBase(l link) dual.Base {
	if l.Edge == none || int(l.Edge) >= len(s.problem.W) {
		l.Edge = dual.HalfEdge
	}
	return dual.Base{Vertex: int32(l.From), Edge: l.Edge, Taken: l.Matched}
}

// barrier returns the atoms in the trees. Once no tree can change, they prove that none can.
func (s *engine) barrier() (b dual.Barrier) {
	for v := range s.order() {
		switch s.label(v) {
		case innerAtom:
			b.Inner = append(b.Inner, int32(v))
		case outerAtom:
			b.Outer = append(b.Outer, int32(v))
		}
	}
	return b
}
