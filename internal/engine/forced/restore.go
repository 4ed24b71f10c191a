package forced

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

// deepest bounds the total Z of the moats around a vertex.
const deepest = 1 << 62

// Restore turns a join of the core into one of the whole graph. A moat around a
// vertex takes in all that hangs from it. The only error is control.ErrOverflow.
func (c *Core) Restore(core *dual.Join) (*dual.Join, error) {
	r := restorer{Core: c, Join: dual.Join{C: core.C}}
	r.Edges, r.Moats = make([]int32, 0, len(core.Edges)+c.whole.N-c.N), make([]dual.Moat, 0, len(core.Moats)+c.whole.N-c.N)
	for _, e := range core.Edges {
		r.Edges = append(r.Edges, c.edges[e])
	}
	before, listed := []int32{0}, make([]bool, c.N) // by vertex of the moats, in order: the size of the twigs so far
	for _, m := range core.Moats {
		if m.Size == 1 {
			before, listed[m.Vertex] = append(before, before[len(before)-1]+c.twigs[c.vertices[m.Vertex]].size), true
		}
	}
	for _, m := range core.Moats {
		alone := m.Size == 1
		if m.Size, m.Vertex = before[m.Size]-before[0], c.vertices[m.Vertex]; m.Z > 0 && m.Edge != dual.HalfEdge {
			m.Edge = c.edges[m.Edge]
		}
		if alone {
			r.addTwig(m)
			before = before[1:]
		} else {
			r.add(m)
		}
	}
	for i, v := range c.vertices {
		if !listed[i] && c.twigs[v].size > 1 {
			r.addTwig(dual.Moat{Size: c.twigs[v].size, Vertex: v})
		}
	}
	if r.tooDeep {
		return nil, control.ErrOverflow
	}
	return &r.Join, nil
}

type restorer struct {
	*Core
	dual.Join
	placed  int32  // vertices
	open    []span // the moats around the next one
	pending []dual.Moat
	tooDeep bool
}

type span struct {
	end   int32
	depth int64
}

// addTwig adds a moat around a vertex and all that hangs from it, and then the moats within.
func (r *restorer) addTwig(m dual.Moat) {
	for r.pending = append(r.pending, m); len(r.pending) > 0; {
		m, r.pending = r.pending[len(r.pending)-1], r.pending[:len(r.pending)-1]
		if r.add(m); m.Size > 1 {
			r.add(dual.Moat{Size: 1, Vertex: m.Vertex})
		}
		for v := r.twigs[m.Vertex].child; v != none; v = r.twigs[v].sibling {
			t := &r.twigs[v]
			inner := dual.Moat{Size: t.size, Vertex: v, Edge: t.edge}
			if w := r.whole.W[t.edge]; t.odd {
				inner.Z, r.Edges = 4*max(w, -w), append(r.Edges, t.edge)
			}
			r.pending = append(r.pending, inner)
		}
	}
}

func (r *restorer) add(m dual.Moat) {
	if m.Z > 0 {
		for len(r.open) > 0 && r.open[len(r.open)-1].end <= r.placed {
			r.open = r.open[:len(r.open)-1]
		}
		s := span{r.placed + m.Size, m.Z}
		if len(r.open) > 0 {
			s.depth += r.open[len(r.open)-1].depth
		}
		r.open, r.tooDeep = append(r.open, s), r.tooDeep || s.depth > deepest
	}
	if m.Z > 0 || m.Size == 1 {
		r.Moats = append(r.Moats, m)
	}
	if m.Size == 1 {
		r.placed++
	}
}
