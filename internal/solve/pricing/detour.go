package pricing

import (
	"math"

	"github.com/blossom/blossom/internal/solve/input/flat"
)

// When long edges gain most, a box's far corner and least dual bound its edges
// poorly, since the duals rise across it as fast as the distances do. The
// triangle inequality does better: no edge is longer than its detour by way of
// the box's waypoint, and the last leg of that can be netted against the dual.

// A line lies above the gain of every distance between the points.
type line struct {
	slope, intercept float64
	whole            bool // it also lies above the gains as rounded up to whole numbers
}

// samplesPerPoint sets how closely the line is fitted.
const samplesPerPoint = 16

// lineOver returns the zero line unless the gains rise, and are of a size that floats can add up.
func (c *Core) lineOver() line {
	steps := samplesPerPoint * c.N
	diameter := flat.Distance(c.tree.bounds(1))
	at := func(i int) float64 { return diameter * (float64(i) / float64(steps)) }
	gain := func(i int) float64 { return c.sign * c.tree.points.Weigh(at(i)) }
	rise := 0.0
	for i := range steps / 2 {
		rise += gain(i+steps/2) - gain(i)
	}
	l := line{rise / float64(steps/2) / at(steps/2), math.Inf(-1), true}
	for i := range steps {
		most := gain(i + 1) // in this step
		l.intercept, l.whole = max(l.intercept, most-float64(l.slope*at(i))), l.whole && most == math.Trunc(most)
	}
	size := float64(l.slope*diameter) + math.Abs(l.intercept)
	l.intercept += float64(size * float64(c.tree.points.Dimension+8) * 0x1p-48) // for the error of the distances
	if !(l.slope > 0 && size < 1e270 && diameter > 1e-100) {
		return line{}
	}
	return l
}

// detours bound gain − y[v], for every v in a box, by slope·(the distance to the box's waypoint) + its rest.
type detours struct {
	waypoints flat.Points // by box
	rest      []float64   // by box
	floor     float64     // for scores that go by the line
}

// lead is how far a waypoint lies from its box, on the way to the partners of the
// box's points. One further off suits more of those points, but rules out fewer others.
const lead = 0.2

// detoursBy returns nil if there are no partners to aim at, or floats cannot sift by the quote.
func (c *Core) detoursBy(q *quote) *detours {
	if c.partner == nil || math.IsInf(q.perZ, 1) || q.exact != nil && q.perZ == 0 {
		return nil
	}
	t, boxes := c.tree, 2*c.tree.leaves
	d := &detours{flat.Points{Dimension: t.points.Dimension, Coordinates: make([]float64, boxes*t.points.Dimension)}, make([]float64, boxes), q.floor}
	if c.line.whole && q.perZ == 0.5 {
		d.floor++ // the line has already allowed for the rounding
	}
	for box := 1; box < boxes; box++ {
		waypoint, rest := d.waypoints.At(int32(box)), math.Inf(-1)
		from, to := t.span(box)
		for p := from; p < to; p++ {
			partner := c.dense.Points.At(c.partner[t.vertex[p]])
			for axis, x := range t.points.At(p) {
				waypoint[axis] += (x + float64(lead*(partner[axis]-x))) / float64(to-from)
			}
		}
		for p := from; p < to; p++ {
			rest = max(rest, float64(c.line.slope*flat.Distance(waypoint, t.points.At(p)))-q.y[t.vertex[p]])
		}
		d.rest[box] = rest
	}
	return d
}
