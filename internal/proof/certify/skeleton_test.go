package certify

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func TestSkeletonKeepsABarriersCounts(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 2000 {
		g, limits, barrier := Graph{N: 1 + rng.IntN(9)}, Limits{}, dual.Barrier{}
		for v := range int32(g.N) {
			least := rng.Int64N(4)
			limits.Min, limits.Max = append(limits.Min, least), append(limits.Max, least+rng.Int64N(5)/4)
			switch rng.IntN(4) {
			case 0:
				barrier.Inner = append(barrier.Inner, v)
			case 1:
				barrier.Outer = append(barrier.Outer, v)
			}
		}
		for range rng.IntN(4 * g.N) {
			g.U, g.V = append(g.U, rng.Int32N(int32(g.N))), append(g.V, rng.Int32N(int32(g.N)))
			g.W = append(g.W, []int64{dual.Absent, 0, 1, -1}[rng.IntN(4)])
			limits.Capacity = append(limits.Capacity, []int64{0, 1, 1, 1, 2, 2, 3, dual.Unlimited}[rng.IntN(8)])
		}
		s, err := NewSkeleton(g.N, barrier)
		if err != nil {
			t.Fatal(err)
		}
		s.Add(g, limits)
		kept := Limits{s.Capacity, limits.Min, limits.Max}
		got, _ := FactorShortfall(s.Graph, kept, barrier)
		want, _ := FactorShortfall(g, limits, barrier)
		gotBound, _ := FactorSizeBound(s.Graph, kept, barrier)
		wantBound, _ := FactorSizeBound(g, limits, barrier)
		if got != want || gotBound != wantBound || len(s.W) > 2*g.N {
			t.Fatalf("round %d: %d edges give %+v and %d, want %+v and %d", round, len(s.W), got, gotBound, want, wantBound)
		}
	}
}
