package workload

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

type point struct{ x, y float64 }

func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }

// squareSide is long enough that rounding lengths makes few ties.
const squareSide = 1e6

func uniformPoints(rng *rand.Rand, n int) []point {
	points := make([]point, n)
	for i := range points {
		points[i] = point{squareSide * rng.Float64(), squareSide * rng.Float64()}
	}
	return points
}

// clusteredPoints scatters points normally around centres, about a hundred to
// each. An odd cluster must be matched across a gap, which takes a large blossom.
func clusteredPoints(rng *rand.Rand, n int) []point {
	centres := uniformPoints(rng, max(n/100, 3))
	spread := squareSide / math.Sqrt(float64(len(centres))) / 10
	points := make([]point, n)
	for i := range points {
		c := centres[rng.IntN(len(centres))]
		points[i] = point{c.x + spread*rng.NormFloat64(), c.y + spread*rng.NormFloat64()}
	}
	return points
}

// gridPoints fills a random half of a square grid, so that most lengths tie.
// A jitter that vanishes in rounding keeps the points in general position.
func gridPoints(rng *rand.Rand, n int) []point {
	const pitch, jitter = 10, 0.05
	side := int(math.Ceil(math.Sqrt(float64(2 * n))))
	place := func(line int) float64 { return pitch*float64(line) + jitter*rng.Float64() }
	points := make([]point, n)
	for i, cell := range rng.Perm(side * side)[:n] {
		points[i] = point{place(cell % side), place(cell / side)}
	}
	return points
}

// sortedIDs returns the indices of points in the given order.
func sortedIDs(points []point, compare func(p, q point) int) []int32 {
	ids := make([]int32, len(points))
	for i := range ids {
		ids[i] = int32(i)
	}
	slices.SortFunc(ids, func(a, b int32) int { return compare(points[a], points[b]) })
	return ids
}

func byX(p, q point) int { return cmp.Compare(p.x, q.x) }
