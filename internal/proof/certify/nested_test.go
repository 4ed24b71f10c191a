package certify

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func appendNested(list []dual.Blossom, rng *rand.Rand, start, end int32) []dual.Blossom {
	if end-start < 2 {
		return list
	}
	for range rng.IntN(3) {
		list = append(list, dual.Blossom{Start: start, End: end, Z: rng.Int64N(9)})
	}
	cut := start + 1 + rng.Int32N(end-start-1)
	return appendNested(appendNested(list, rng, start, cut), rng, cut, end)
}

func TestSharedDualAgreesWithASum(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		var order []int32
		for _, v := range rng.Perm(rng.IntN(35)) {
			order = append(order, int32(v))
		}
		blossoms := appendNested(nil, rng, 0, int32(len(order)))
		sets, err := newNestedSets(len(order), order, blossoms)
		if err != nil {
			t.Fatal(err)
		}
		for j, v := range order {
			for i, u := range order[:j] {
				var want int64
				for _, b := range blossoms {
					if int(b.Start) <= i && j < int(b.End) {
						want += b.Z
					}
				}
				if got, back := sets.sharedDual(u, v), sets.sharedDual(v, u); got != want || back != want {
					t.Fatalf("positions %d and %d in %v share %d and %d, want %d", i, j, blossoms, got, back, want)
				}
			}
		}
	}
}
