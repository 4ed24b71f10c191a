package factor

import "github.com/blossom/blossom/internal/dual"

// settleAll brings the edges inside every blossom up to date.
func (s *engine) settleAll() {
	for v := range s.order() {
		if t := &s.tops[v]; s.leader(v) == v {
			base := t.base
			if !s.inBlossom(v) {
				base.From = v
			}
			s.forest.Settle(t.node, base, s.onFlip)
		}
	}
}

// solution reads the subgraph and its duals out of the engine.
func (s *engine) solution(feasible bool) (*Solution, error) {
	p := &s.problem
	out := &Solution{Feasible: feasible, Counts: make([]int64, len(p.W))}
	if !feasible {
		out.Barrier = s.barrier()
	}
	s.settleAll()
	for e := range out.Counts {
		out.Counts[e] = s.edges[e].copies[matched]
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

	for v := range s.order() {
		if s.leader(v) == v {
			s.listBlossoms(&s.tops[v], d)
		}
	}
	return out, s.charge()
}

// listBlossoms adds the vertices of a settled maximal node, and its blossoms that have a dual.
func (s *engine) listBlossoms(t *top, d *dual.Factor) {
	type based struct {
		node node
		base link
	}
	for pending := append(make([]based, 0, 16), based{t.node, t.base}); len(pending) > 0; {
		b := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !s.forest.IsBlossom(b.node) {
			d.Order = append(d.Order, int32(b.node))
			continue
		}
		z, start := *s.storedZ(b.node), int32(len(d.Order))
		if b.node == t.node {
			z = s.topDual(b.node)
		}
		if z > 0 {
			d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: start + int32(s.forest.Size(b.node)), Z: z})
			d.Bases = append(d.Bases, s.describeBase(b.base))
		}
		holdsBase := true
		for c := range s.forest.Children(b.node) {
			if !holdsBase {
				_, b.base = s.forest.Step(c, s.forest.WayToBase(c, false))
			}
			pending, holdsBase = append(pending, based{c, b.base}), false
		}
	}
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
