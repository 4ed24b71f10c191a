package certify

import (
	"cmp"
	"math"
	"slices"
)

// Points is a complete graph in which an edge's weight goes by its Euclidean length.
type Points struct {
	Dimension   int
	Coordinates []float64                    // vertex by vertex
	Weigh       func(distance float64) int64 // monotone, and never dual.Absent
	Name        func(v int32) string
}

func (p *Points) at(v int32) []float64 { return p.Coordinates[int(v)*p.Dimension:][:p.Dimension] }

// length rounds at every step, as the graph's own distances do.
func length(a, b []float64) float64 {
	squares := 0.0
	for axis := range a {
		side := a[axis] - b[axis]
		squares += float64(side * side)
	}
	return math.Sqrt(squares)
}

// A cell is some points that lie together, with the least that the duals offer any of them.
type cell struct {
	start, end int // its share of the order that the cells put the vertices in
	low, high  []float64
	halves     *[2]cell // nil if it has few points

	leastY           int64
	earliest, latest int32 // the vertices that come first and last in the blossoms' order

	gate   []float64 // see ramp.go
	beyond float64
}

const cellPoints = 12

// divide sorts vertices[start:end] into a cell and its halves.
func (s *PairSearch) divide(start, end int) cell {
	members := s.vertices[start:end]
	v := members[0]
	c := cell{start: start, end: end, low: slices.Clone(s.at(v)), high: slices.Clone(s.at(v)), leastY: math.MaxInt64, earliest: v, latest: v}
	for _, v := range members {
		for axis, x := range s.at(v) {
			c.low[axis], c.high[axis] = min(c.low[axis], x), max(c.high[axis], x)
		}
		c.leastY = min(c.leastY, s.duals.Y[v])
		c.earliest, c.latest = s.sets.widen(c.earliest, c.latest, v)
	}
	if len(members) <= cellPoints {
		return c
	}
	widest, width := 0, 0.0
	for axis := range c.low {
		if side := c.high[axis] - c.low[axis]; side > width {
			widest, width = axis, side
		}
	}
	slices.SortFunc(members, func(u, v int32) int {
		if width == 0 { // points in one place differ only in their blossoms
			return cmp.Compare(s.sets.position[u], s.sets.position[v])
		}
		return cmp.Compare(s.at(u)[widest], s.at(v)[widest])
	})
	middle := (start + end) / 2
	c.halves = &[2]cell{s.divide(start, middle), s.divide(middle, end)}
	return c
}

// widen returns the first and last of three vertices in the blossoms' order.
func (s *nestedSets) widen(earliest, latest, v int32) (int32, int32) {
	if s.position[v] < s.position[earliest] {
		return v, latest
	}
	if s.position[v] > s.position[latest] {
		return earliest, v
	}
	return earliest, latest
}

// extreme returns the distance from a point to the nearest place in the cell, or
// to the farthest. Rounding is monotone, so it bounds each length exactly.
func (c *cell) extreme(from []float64, farthest bool) float64 {
	squares := 0.0
	for axis, x := range from {
		side := x - min(max(x, c.low[axis]), c.high[axis])
		if farthest {
			side = max(x-c.low[axis], c.high[axis]-x)
		}
		squares += float64(side * side)
	}
	return math.Sqrt(squares)
}
