package pricing

import (
	"math"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/scale"
)

// A quote says which edges the core wants, and how much. An edge's score is
//
//	gain − y[u] − y[v] − perZ·(the dual of the blossoms that hold both ends),
//
// and it is wanted if that is above the floor. Floats only rank and sift: if the
// quote has exact duals, they have the last word.
type quote struct {
	sign    float64 // turns a weight into a gain; if 0, edges tie and forbidden ones score NaN
	floor   float64
	y       []float64
	nesting *nesting // nil if there are no blossoms
	perZ    float64

	resting []bool // by vertex, or nil: whether its edges are left for the other ends to find

	exact *dual.Matching
	grid  scale.Grid
}

// byGain wants every edge that is not forbidden.
func (c *Core) byGain() *quote {
	return &quote{sign: c.sign, floor: math.Inf(-1), y: make([]float64, c.N)}
}

// byDuals wants the edges that the duals do not cover.
func (c *Core) byDuals(d dual.Matching, grid scale.Grid) *quote {
	q := c.byGain()
	q.exact, q.grid = &d, grid
	if len(d.Blossoms) > 0 {
		q.nesting = newNesting(d.Order, d.Blossoms)
	}
	// Floats cannot sift at the ends of their range, or if an edge cut off at the grid's limit may be uncovered.
	half, least := math.Abs(grid.Half(1)), float64(slices.Min(d.Y))
	if half < 1e-270 || half > 1e270 || 2*least+float64(d.C) < -1.9*scale.Limit {
		return q
	}
	for v, y := range d.Y {
		q.y[v] = float64(half * (float64(y) + float64(d.C)/2))
	}
	span := 2*max(-least, float64(slices.Max(d.Y))) + math.Abs(float64(d.C)) + float64(q.nesting.deepest())
	// The margin allows for a gain's being rounded up to the grid, which can uncover an edge by half a unit, and
	// for the error of the floats.
	q.perZ, q.floor = half, -half*(1.01+span*0x1p-48)
	return q
}

// byBarrier wants the edges that would change a barrier's count: those with no
// inner end, unless both ends are in one component of the rest. That is a quote
// in which inner vertices and components have infinite duals.
func (c *Core) byBarrier(b dual.Barrier, capacity []int64) *quote {
	q, removed := c.byGain(), make([]bool, c.N)
	for _, v := range b.Inner {
		q.y[v], removed[v] = math.Inf(1), true
	}
	for _, v := range b.Outer {
		removed[v] = true
	}
	parts := primitive.NewUnionFind(c.N)
	for e, u := range c.U {
		if v := c.V[e]; !removed[u] && !removed[v] && (capacity == nil || capacity[e] > 0) {
			parts.Join(u, v)
		}
	}

	var components []dual.Blossom
	order, next, end := make([]int32, c.N), make([]int32, c.N), int32(0)
	for v := range int32(c.N) {
		if parts.Root(v) == v {
			if next[v], end = end, end+int32(parts.Size(v)); !removed[v] {
				components = append(components, dual.Blossom{Start: next[v], End: end, Z: 1})
			}
		}
	}
	for v := range int32(c.N) {
		order[next[parts.Root(v)]] = v
		next[parts.Root(v)]++
	}
	q.nesting, q.perZ = newNesting(order, components), math.Inf(1)
	return q
}

// withoutFloor wants the edges that come nearest to being wanted, too.
func (q quote) withoutFloor() *quote {
	q.floor, q.exact = math.Inf(-1), nil
	return &q
}

// score returns the score of an edge whose ends share so much of the blossoms'
// duals, and whether it is wanted and reaches the bar.
func (q *quote) score(u, v int32, w float64, shared int64, bar float64) (score float64, wanted bool) {
	if score = q.sign*w - q.y[u] - q.y[v]; shared > 0 {
		score -= float64(q.perZ * float64(shared))
	}
	return score, score > q.floor && score >= bar && (q.exact == nil || q.isUncovered(u, v, w, shared))
}

func (q *quote) isUncovered(u, v int32, w float64, shared int64) bool {
	d, units := q.exact, q.grid.Units(w)
	return units != dual.Absent && primitive.Int128{}.Plus(d.Y[u]).Plus(d.Y[v]).Plus(d.C).Plus(shared).Plus(-units).Plus(-units).Negative()
}

// cheaper returns the one of two vertices whose edges score more.
func (q *quote) cheaper(u, v int32) int32 {
	if q.y[v] < q.y[u] || q.exact != nil && q.exact.Y[v] < q.exact.Y[u] {
		return v
	}
	return u
}
