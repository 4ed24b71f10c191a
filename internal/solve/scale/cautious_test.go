package scale

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/blossom/blossom/internal/control"
)

func TestCautiousRoundsUpPastBothReadingsWithinGap(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		size := math.Ldexp(1, []int{0, 0, 53, -1070, 1020}[r.IntN(5)])
		costs := []float64{size * r.NormFloat64(), size * float64(r.IntN(19)-9) / 10, size * float64(r.IntN(9)-4) / 8, size / 3000}
		c, _ := FitCautious(costs, math.Inf(-1), new(control.Monitor))
		for range 1 + r.IntN(3) {
			c = (Cautious{c.grid.Coarser()})
		}
		gains, _ := c.Gains(costs, new(control.Monitor))
		unit := new(big.Float).SetMantExp(big.NewFloat(1), c.grid.exponent)
		for i, cost := range costs {
			rounded, _ := unit.Rat(nil)
			rounded.Mul(rounded, big.NewRat(-gains[i], 1))
			printed, _ := new(big.Rat).SetString(strconv.FormatFloat(cost, 'e', -1, 64))
			for _, reading := range []*big.Rat{printed, new(big.Rat).SetFloat64(cost)} {
				excess := new(big.Rat).Sub(rounded, reading)
				if gap := c.Gap(costs[i:i+1], 1); excess.Sign() < 0 || excess.Cmp(new(big.Rat).SetFloat64(gap)) > 0 {
					t.Fatalf("%v is %d units of 2^%d, with a gap of %v", cost, -gains[i], c.grid.exponent, gap)
				}
			}
		}
	}
}
