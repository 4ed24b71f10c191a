package primitive

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestSumAgreesWithBig(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	draw := func() int64 {
		return []int64{math.MinInt64, math.MaxInt64, -1, 0, 1, int64(rng.Uint64()) >> rng.IntN(64)}[rng.IntN(6)]
	}
	for range 2000 {
		var sum Int128
		want := new(big.Int)
		for range 4 {
			x, count := draw(), int64(1)
			if rng.IntN(2) == 0 {
				sum = sum.Plus(x)
			} else {
				count = draw() & (1<<62 - 1) // four such products fit
				sum = sum.PlusProduct(x, count)
			}
			want.Add(want, new(big.Int).Mul(big.NewInt(x), big.NewInt(count)))
			if sum.Big().Cmp(want) != 0 || sum.Negative() != (want.Sign() < 0) {
				t.Fatalf("after adding %d × %d: %v (negative: %v), want %v", x, count, sum.Big(), sum.Negative(), want)
			}
		}
	}
}
