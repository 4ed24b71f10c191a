package refine

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/pricing"
)

// reach is the bits by which a slack must exceed a round's unit for no later duals to use it up.
const reach = 68

// carry returns the next round, with the weights that stand in for all the bits
// solved so far. It notes in the last layer how much of its duals they hold.
func (r *refinery) carry(high int) round {
	layer := &r.List[len(r.List)-1]
	// A weight is a sum of prices: of its ends, its slack, and the blossoms around either end.
	trailBits, sumBits := bits.Len(uint(2*r.N)), bits.Len(uint(3+2*depth(layer.Blossoms)))
	next := round{low: max(high-(r.room-trailBits-sumBits), 0)}
	if next.low >= high {
		return next
	}
	c := cutter{up: r.last.low - next.low - 1, most: 1 << (trailBits + high - next.low)}
	layer.Passed = c.cutDuals(layer.Matching, r.FixesDegrees())
	full, passed := newCovers(layer, layer.Matching), newCovers(layer, layer.Passed)

	for i, piece := range r.last.pieces {
		if int(r.doomed[piece]) > next.low {
			continue
		}
		e := r.edgeOf(piece)
		slack := full.slack(piece, r.U[e], r.V[e], int64(r.last.weights[i]))
		if width := bits.Len64(uint64(max(slack, 0))); slack > 0 && width+c.up > bits.Len64(uint64(c.most))+1 {
			if r.doomed[piece] = max(r.doomed[piece], int32(r.last.low+width-reach)); int(r.doomed[piece]) > next.low {
				continue
			}
		}
		next.pieces = append(next.pieces, piece)
		next.weights = append(next.weights, float64(passed.slack(piece, r.U[e], r.V[e], 0)/2-c.cut(slack)))
	}
	return next
}

func depth(blossoms []dual.Blossom) (deepest int) {
	var ends []int32
	for _, b := range blossoms {
		for len(ends) > 0 && ends[len(ends)-1] <= b.Start {
			ends = ends[:len(ends)-1]
		}
		ends = append(ends, b.End)
		deepest = max(deepest, len(ends))
	}
	return deepest
}

// A cutter takes a doubled price to the next round's units, and cuts it down to what the remaining bits cannot make up.
type cutter struct {
	up   int
	most int64
}

func (c cutter) cut(price int64) int64 {
	if limit := c.most >> c.up; price > limit {
		return c.most
	} else if price < -limit {
		return -c.most
	}
	return price << c.up
}

// cutDuals returns doubled duals. A constraint that always holds with equality needs no price.
func (c cutter) cutDuals(d dual.Matching, fixedDegrees bool) dual.Matching {
	cut := dual.Matching{Y: make([]int64, len(d.Y)), Order: d.Order, Blossoms: slices.Clone(d.Blossoms)}
	for v := 0; v < len(d.Y) && !fixedDegrees; v++ {
		cut.Y[v] = 2 * c.cut(d.Y[v])
	}
	for i, b := range d.Blossoms {
		cut.Blossoms[i].Z = 2 * c.cut(b.Z)
	}
	return cut
}

// covers adds up a layer's duals, or the part that it passes on, over a piece.
type covers struct {
	dual.Matching
	shared func(u, v int32) int64
	taken  []bool
	based  map[int32]int64 // by piece: the total of the blossoms whose base edge it is
}

func newCovers(layer *dual.Layer, d dual.Matching) *covers {
	c := &covers{Matching: d, shared: pricing.SharedDual(d), taken: layer.Taken, based: map[int32]int64{}}
	for i, base := range layer.Bases {
		c.based[base.Edge] += d.Blossoms[i].Z
	}
	return c
}

// slack returns the doubled excess of a piece's cover over a weight, within ±2⁶².
func (c *covers) slack(piece, u, v int32, weight int64) int64 {
	shared := c.shared(u, v)
	sum := primitive.Int128{}.Plus(c.Y[u]).Plus(c.Y[v]).Plus(c.C).Plus(shared).Plus(-2 * weight)
	if c.taken != nil && c.taken[piece] {
		sum = sum.Plus(c.shared(u, u) - shared).Plus(c.shared(v, v) - shared).Minus(c.based[piece])
	} else if c.taken != nil {
		sum = sum.Plus(c.based[piece])
	}
	return clamped(sum, 1<<62)
}

func clamped(sum primitive.Int128, limit int64) int64 {
	if small, fits := sum.Int64(); fits {
		return min(max(small, -limit), limit)
	} else if sum.Negative() {
		return -limit
	}
	return limit
}
