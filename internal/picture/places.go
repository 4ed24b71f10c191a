package picture

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/spatial/r2"
)

// A spot is a place on the page, in points of 1/72 inch.
type spot = r2.Vec

// place returns the nodes' spots by ID, or nil unless all have a position.
func (s Scene) place(nodes []graph.Node, named bool) map[int64]spot {
	spots := make([]spot, len(nodes))
	for i, n := range nodes {
		x, y, ok := s.position(n.ID())
		if !ok || math.IsNaN(x-x+y-y) { // an infinity gives NaN too
			return nil
		}
		spots[i] = spot{X: x, Y: y}
	}
	if !fitUnitSquare(spots) {
		return nil
	}
	side, places := pageSide(spots, named, s.labelRoom(nodes)), make(map[int64]spot, len(nodes))
	for i, n := range nodes {
		places[n.ID()] = r2.Scale(side, spots[i])
	}
	return places
}

func (s Scene) position(id int64) (x, y float64, ok bool) {
	if s.Position != nil {
		return s.Position(id)
	}
	points, ok := s.Graph.(*blossom.Points)
	if !ok {
		return 0, 0, false
	}
	var at [2]float64
	copy(at[:], flat.Open(points).At(int32(id)))
	return at[0], at[1], true
}

// fitUnitSquare moves and scales spots alike on both axes. It fails if they have no finite extent.
func fitUnitSquare(spots []spot) bool {
	if len(spots) == 0 {
		return false
	}
	low, extent := spots[0], 0.0
	for _, at := range spots {
		low = spot{X: min(low.X, at.X), Y: min(low.Y, at.Y)}
	}
	for _, at := range spots {
		extent = max(extent, at.X-low.X, at.Y-low.Y)
	}
	for i, at := range spots {
		spots[i] = spot{X: (at.X - low.X) / extent, Y: (at.Y - low.Y) / extent}
	}
	return extent > 0 && !math.IsInf(extent, 1)
}

// labelRoom is the distance between two nodes that fits their names and an edge's label.
func (s Scene) labelRoom(nodes []graph.Node) float64 {
	const edgeRoom, longName = 70, 12
	letters := 2
	for _, n := range nodes {
		letters = max(letters, utf8.RuneCountInString(s.name(n)))
	}
	return float64(edgeRoom + letterWidth*min(letters, longName))
}

// pageSide leaves room for a label between typical neighbours, or for a short line between dots.
func pageSide(spots []spot, named bool, labelRoom float64) float64 {
	const dotRoom, smallPage, largePage = 32, 640, 2000
	if !named {
		return max(dotRoom*math.Sqrt(float64(len(spots))), smallPage)
	}
	gaps := make([]float64, len(spots))
	for i, a := range spots {
		gaps[i] = 1
		for _, b := range spots {
			if a != b {
				gaps[i] = min(gaps[i], r2.Norm(r2.Sub(a, b)))
			}
		}
	}
	slices.Sort(gaps)
	return min(labelRoom/gaps[len(gaps)/10], largePage)
}
