package flat

import "math"

// Points is the complete graph on N points. It never changes.
type Points struct {
	N, Dimension int
	Coordinates  []float64                      // point by point
	Weigh        func(distance float64) float64 // monotone
	Falling      bool                           // whether weights fall with distance
	// Regular is set if Weigh is known to be monotone and finite, and not just said to be.
	Regular bool
}

// At returns the coordinates of a point.
func (p *Points) At(v int32) []float64 {
	return p.Coordinates[int(v)*p.Dimension:][:p.Dimension]
}

// Weight returns the weight of the edge between two points.
func (p *Points) Weight(u, v int32) float64 { return p.Weigh(Distance(p.At(u), p.At(v))) }

// Distance is Euclidean. The conversion forbids a fused multiply-add, so that every processor rounds alike.
func Distance(a, b []float64) float64 {
	sum := 0.0
	for i, x := range a {
		sum += float64((x - b[i]) * (x - b[i]))
	}
	return math.Sqrt(sum)
}
