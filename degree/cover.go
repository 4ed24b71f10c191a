package degree

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A cover is a problem in which each vertex needs at most one edge, and may have any number.
//
// On its own, a vertex would pay the price of its cheapest edge. An edge that
// serves both its ends saves their prices less its cost, so the best cover is
// a matching of the greatest savings, and the cheapest edge of every other vertex.
type cover struct {
	factor.Problem
	price    []int64 // by vertex; 0 if it needs no edge, or has one that costs nothing
	cheapest []int32 // by vertex; -1 if it needs no edge
}

// solveCover returns neither a solution nor an error unless p is a cover that is feasible and has no loop.
func solveCover(p factor.Problem, monitor *control.Monitor) (*factor.Solution, error) {
	c := cover{Problem: p}
	if monitor.Gabow || !c.hasItsLimits() || !c.findPrices() {
		return nil, nil
	}
	savings := matching.Graph{N: c.N, U: c.U, V: c.V, W: make([]int64, len(c.W))}
	for e, gain := range c.W {
		if gain != dual.Absent {
			savings.W[e] = c.price[c.U[e]] + c.price[c.V[e]] + min(gain, 0)
		}
	}
	found, err := matching.Solve(savings, matching.Goal{Kind: matching.AnySize}, monitor)
	if err != nil {
		return nil, err
	}

	edgeAt := c.cheapest // the edge that serves each vertex
	for _, e := range matching.HeaviestEdges(savings, found.Mate) {
		edgeAt[c.U[e]], edgeAt[c.V[e]] = e, e
	}
	return &factor.Solution{Feasible: true, Counts: c.counts(edgeAt), Duals: c.duals(found, edgeAt)}, nil
}

func (c *cover) hasItsLimits() bool {
	return c.Kind == factor.AnySize &&
		!slices.ContainsFunc(c.Min, func(least int64) bool { return least > 1 }) &&
		!slices.ContainsFunc(c.Max, func(most int64) bool { return most != Unlimited }) &&
		!slices.ContainsFunc(c.Capacity, func(copies int64) bool { return copies != 1 })
}

// findPrices reports whether the graph has no loop, and an edge for each vertex that needs one.
func (c *cover) findPrices() bool {
	c.price, c.cheapest = slices.Repeat([]int64{Unlimited}, c.N), slices.Repeat([]int32{-1}, c.N)
	for v, least := range c.Min {
		if least == 0 {
			c.price[v] = 0
		}
	}
	for e, gain := range c.W {
		if gain == dual.Absent {
			continue
		}
		if c.U[e] == c.V[e] {
			return false
		}
		for _, v := range [2]int32{c.U[e], c.V[e]} {
			if cost := max(-gain, 0); cost < c.price[v] {
				c.price[v], c.cheapest[v] = cost, int32(e)
			}
		}
	}
	return !slices.Contains(c.price, Unlimited)
}

// counts takes the edge that serves each vertex, and every edge that gains something.
func (c *cover) counts(edgeAt []int32) []int64 {
	counts := make([]int64, len(c.W))
	for e, gain := range c.W {
		if gain > 0 {
			counts[e] = 1
		}
	}
	for _, e := range edgeAt {
		if e >= 0 {
			counts[e] = 1
		}
	}
	return counts
}

// duals are those of the matching, less the prices. The base edge of a blossom
// is the one that serves its base. If that edge stays inside, its far end has
// a degree to spare, and the blossom leaves by the half-edge there.
func (c *cover) duals(found *matching.Solution, edgeAt []int32) dual.Factor {
	d := dual.Factor{Matching: found.Proof.Duals()}
	place := make([]int32, c.N)
	for i, v := range d.Order {
		place[v] = int32(i)
		d.Y[v] -= 2 * c.price[v]
	}
	// In a blossom, all but the base are paired. So what is left of the XOR of each
	// vertex's pair, over a stretch of the order, is the pair of the base.
	pairs := make([]int32, c.N+1)
	for i, v := range d.Order {
		pairs[i+1] = pairs[i] ^ max(v, found.Mate[v])
	}
	d.Bases = make([]dual.Base, len(d.Blossoms))
	for i, b := range d.Blossoms {
		holds := func(v int32) bool { return b.Start <= place[v] && place[v] < b.End }
		base := pairs[b.End] ^ pairs[b.Start]
		if !holds(base) {
			base = found.Mate[base]
		}
		e := edgeAt[base]
		d.Bases[i] = dual.Base{Vertex: base, Edge: e, Taken: true}
		if far := c.U[e] ^ c.V[e] ^ base; holds(far) {
			d.Bases[i] = dual.Base{Vertex: far, Edge: dual.HalfEdge}
		}
	}
	return d
}
