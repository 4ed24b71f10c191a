package network

import (
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// MaxPoints is the most that a file of coordinates may have.
const MaxPoints = 1_000_000

// Complete returns the complete graph on points, whose edges weigh as in [blossom.NewPoints].
func Complete(points [][]float64, weigh func(distance float64) float64, opts Options) (*Network, error) {
	switch {
	case opts.Sides == TwoSides:
		return nil, text.Errorf("a file of points joins every point to every other, so it has no two sides")
	case opts.Directed:
		return nil, text.Errorf("%w", ErrUndirected("a file of points"))
	case len(points) > MaxPoints:
		return nil, text.Errorf("%d points are over the limit of %d", len(points), MaxPoints)
	}
	g, err := blossom.NewPoints(points, weigh)
	if err != nil {
		return nil, err
	}
	flat.Open(g).Regular = true // as the metric of every format is
	count := int64(len(points))
	return &Network{Graph: g, Order: len(points), Size: count * (count - 1) / 2, Headings: Weighted}, nil
}

// InPlane places points by their first two coordinates.
func InPlane(points [][]float64) []Position {
	positions := make([]Position, len(points))
	for i, point := range points {
		if positions[i] = (Position{X: point[0], Known: true}); len(point) > 1 {
			positions[i].Y = point[1]
		}
	}
	return positions
}

// OnUnitSphere takes radians. The distance between two such points is the chord under their great circle.
func OnUnitSphere(latitude, longitude float64) []float64 {
	height, radius := math.Sincos(latitude)
	sin, cos := math.Sincos(longitude)
	return []float64{radius * cos, radius * sin, height}
}

// ArcOverChord returns the angle that a chord of the unit sphere spans.
func ArcOverChord(chord float64) float64 { return 2 * math.Asin(min(chord/2, 1)) }
