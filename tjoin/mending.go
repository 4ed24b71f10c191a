package tjoin

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
)

// A mending is the T-join problem whose cheapest answer turns a round into a walk.
//
// If the ends are on the round, that is a join in the graph itself. An end that is
// off it needs more, or a join could pair the two ends and never come to the round.
// Such an end gets its own copy of the vertices that are off the round, and of their
// edges. It is the only terminal there, so its path has to lead to the round.
type mending struct {
	dual.Graph
	odd  []bool
	free int
	toll int64 // the gain of the one edge to the exit that a join takes, or 0
}

// endsOff returns the given ends that the round does not pass.
func (r *round) endsOff() []int32 {
	return slices.DeleteFunc(slices.Clone(r.ends[:]), func(v int32) bool { return v == open || r.passes[v] })
}

// eachEdge yields the edges of a mending in order, as a layer and an edge of the graph.
// Layer 0 is the graph itself. It leaves out those to the exit, which come last.
func (r *round) eachEdge(yield func(layer int, e int32) bool) {
	for layer := range 1 + len(r.endsOff()) {
		for e := range int32(len(r.in.W)) {
			if (layer == 0 || !r.passes[r.in.U[e]] || !r.passes[r.in.V[e]]) && !yield(layer, e) {
				return
			}
		}
	}
}

func (r *round) mending(g dual.Graph) (m mending, err error) {
	off := r.endsOff()
	m.N = g.N * (1 + len(off))
	inLayer := func(layer int, v int32) int32 {
		if r.passes[v] {
			return v
		}
		return int32(layer*g.N) + v
	}
	for layer, e := range r.eachEdge {
		m.add(inLayer(layer, g.U[e]), inLayer(layer, g.V[e]), g.W[e])
	}

	m.odd = make([]bool, m.N)
	for _, e := range r.required {
		m.toggle(g.U[e])
		m.toggle(g.V[e])
	}
	for i, v := range off {
		m.toggle(inLayer(1+i, v))
	}
	for _, v := range r.ends {
		if v == open {
			m.free++
		} else if r.passes[v] {
			m.toggle(v)
		}
	}
	if !slices.Contains(m.odd, true) {
		m.free = 0
	}
	if m.free > 0 && len(off) > 0 {
		err = m.addExit(r, g)
	}
	return m, err
}

func (m *mending) add(u, v int32, gain int64) {
	m.U, m.V, m.W = append(m.U, u), append(m.V, v), append(m.W, gain)
}

func (m *mending) toggle(v int32) { m.odd[v] = !m.odd[v] }

// addExit stands in for an open end, which could otherwise cancel the one that is
// off the round. The exit is a terminal with an edge to every vertex on the round.
// Each costs more than the whole round, so that two of them are no short cut.
func (m *mending) addExit(r *round, g dual.Graph) error {
	m.toll = -1
	for _, e := range r.required {
		if m.toll += g.W[e]; m.toll <= -scale.Limit {
			return control.ErrOverflow
		}
	}
	for _, v := range listed(r.passes) {
		m.add(v, int32(m.N), m.toll)
	}
	m.N, m.odd, m.free = m.N+1, append(m.odd, true), 0
	return nil
}

// checkBound checks that a join is cheapest, and that a walk's extra steps gain as much as it does without the toll.
func (m *mending) checkBound(links *dual.Join, extra primitive.Int128, nodes input.Nodes) error {
	counts, gain := make([]int64, len(m.W)), primitive.Int128{}.Minus(m.toll)
	for _, e := range links.Edges {
		if int(e) >= len(m.W) {
			return errors.New("the graph lacks an edge of the proof")
		}
		counts[e], gain = counts[e]+1, gain.Plus(m.W[e])
	}
	if gain != extra {
		return errors.New("the steps that are not required do not cost what the proof allows")
	}
	whole := certify.Graph{N: m.N, U: m.U, V: m.V, W: m.W, Name: func(v int32) string { return nodes.Name(v % int32(nodes.N)) }}
	return certify.Join(whole, certify.JoinClaim{Odd: m.odd, Free: m.free, Counts: counts, Duals: inFull(links.Moats, links.C, m.N, counts)})
}
