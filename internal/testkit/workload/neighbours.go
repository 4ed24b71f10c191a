package workload

import (
	"cmp"
	"math"
	"slices"
)

// nearestPairs pairs each point with its k nearest. It looks left and right of
// the point until the difference in x alone is too far.
func nearestPairs(points []point, k int) []pair {
	type neighbour struct {
		id      int32
		squared float64 // distance
	}
	sweep := sortedIDs(points, byX)
	pairs := make([]pair, 0, k*len(points))
	for at, u := range sweep {
		nearest := make([]neighbour, 0, k+1) // in order of distance
		consider := func(i int) (inReach bool) {
			if i < 0 || i >= len(sweep) {
				return false
			}
			d := points[sweep[i]].minus(points[u])
			if len(nearest) == k && d.dot(d) >= nearest[k-1].squared {
				return d.x*d.x < nearest[k-1].squared
			}
			rank, _ := slices.BinarySearchFunc(nearest, d.dot(d), func(n neighbour, squared float64) int { return cmp.Compare(n.squared, squared) })
			nearest = slices.Insert(nearest, rank, neighbour{sweep[i], d.dot(d)})
			nearest = nearest[:min(len(nearest), k)]
			return true
		}
		for step, left, right := 1, true, true; left || right; step++ {
			left, right = left && consider(at-step), right && consider(at+step)
		}
		for _, n := range nearest {
			pairs = append(pairs, pair{u, n.id})
		}
	}
	return pairs
}

// stripTour returns a cycle of mostly short edges through points in the square.
// It goes up one strip and down the next.
func stripTour(points []point) []pair {
	width := squareSide / math.Sqrt(float64(len(points))/2)
	tour := sortedIDs(points, func(p, q point) int {
		strip := int(p.x / width)
		upwards := 1 - 2*(strip%2)
		return cmp.Or(cmp.Compare(strip, int(q.x/width)), upwards*cmp.Compare(p.y, q.y))
	})
	pairs := make([]pair, len(tour))
	for i, u := range tour {
		pairs[i] = pair{u, tour[(i+1)%len(tour)]}
	}
	return pairs
}
