package primitive

import (
	"math/rand/v2"
	"testing"
)

func TestTwoSidesAgreesWithTryingEverySplit(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 2000 {
		n := 1 + rng.Int32N(9)
		var u, v []int32
		for range rng.Int32N(n + 2) {
			u, v = append(u, rng.Int32N(n)), append(v, rng.Int32N(n))
		}
		splits := func(side func(int32) bool) bool {
			for i := range u {
				if side(u[i]) == side(v[i]) {
					return false
				}
			}
			return true
		}
		possible := false
		for set := range 1 << n {
			possible = possible || splits(func(x int32) bool { return set>>x&1 == 1 })
		}
		if got := TwoSides(int(n), u, v); (got != nil) != possible || possible && !splits(func(x int32) bool { return got[x] }) {
			t.Fatalf("edges from %v to %v: got %v", u, v, got)
		}
	}
}
