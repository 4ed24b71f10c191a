package workload

import (
	"cmp"
	"slices"
	"testing"
)

func TestNearestPairsAgreeWithSorting(t *testing.T) {
	const k = 6
	for _, n := range []int{k + 1, 40, 200} {
		points := clusteredPoints(seeded(1), n)
		var want []pair
		for u, centre := range points {
			byDistance := sortedIDs(points, func(p, q point) int {
				p, q = p.minus(centre), q.minus(centre)
				return cmp.Compare(p.dot(p), q.dot(q))
			})
			for _, v := range byDistance[1 : k+1] {
				want = append(want, pair{int32(u), v})
			}
		}
		if got, want := simplify(nearestPairs(points, k)), simplify(want); !slices.Equal(got, want) {
			t.Errorf("%d points: got %v, want %v", n, got, want)
		}
	}
}

func TestStripTourHasTwoEdgesAtEveryPoint(t *testing.T) {
	const n = 100
	degrees := make([]int, n)
	for _, p := range simplify(stripTour(uniformPoints(seeded(1), n))) {
		degrees[p.u]++
		degrees[p.v]++
	}
	if slices.Min(degrees) != 2 || slices.Max(degrees) != 2 {
		t.Errorf("got the degrees %v, want all 2", degrees)
	}
}
