package scale

import (
	"math"
	"math/big"

	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/floats"
)

// Total returns the sum of the weights, each taken so many times or, if counts
// is nil, once. It also bounds how far rounding has raised their gain. When
// that is 0 the sum is exact up to one final rounding, so that 0.1 and 0.2 make 0.3.
func (g Grid) Total(weights []float64, counts []int64) (total, gap float64) {
	var sum primitive.Int128
	unit, perUnit := 0.0, 0.0
	if g.binary && max(g.exponent, -g.exponent) < 900 {
		unit, perUnit = shifted(1, g.exponent), shifted(1, -g.exponent)
	}
	for i, w := range weights {
		count, gain := countAt(counts, i), g.gain(w)
		if g.isUnits(w) {
			sum = sum.PlusProduct(int64(gain), count)
			continue
		}
		if units := math.Ceil(gain * perUnit); units != 0 && math.Abs(units) < Limit {
			sum = sum.PlusProduct(int64(units), count)
			gap += (float64(units*unit) - gain) * float64(count)
			continue
		}
		units := g.Units(w)
		sum = sum.PlusProduct(units, count)
		gap += g.rounding(gain, units) * float64(count)
	}
	if gap == 0 {
		return g.exactTotal(sum), 0
	}
	// A partial sum may overflow although the whole fits.
	if total = floats.SumCompensated(weights); counts != nil || math.IsNaN(total) || math.IsInf(total, 0) {
		total = ExactSum(weights, counts)
	}
	// The margin covers the rounding in adding up the gap itself.
	return total, gap * (1 + float64(len(weights)+3)*0x1p-52)
}

// exactTotal returns the weight of so many units.
func (g Grid) exactTotal(sum primitive.Int128) float64 {
	if units, fits := sum.Int64(); fits {
		return g.weight(g.worth(units))
	}
	return g.weight(g.value(sum.Big(), 1))
}

func countAt(counts []int64, i int) int64 {
	if counts == nil {
		return 1
	}
	return counts[i]
}

// exactBits is the span of float64, and room for carries.
const exactBits = 1074 + 1024 + 64

// ExactSum returns the sum of finite weights, rounded once.
func ExactSum(weights []float64, counts []int64) float64 {
	sum, term := new(big.Float).SetPrec(exactBits), new(big.Float).SetPrec(53+64)
	var count big.Float
	for i, w := range weights {
		sum.Add(sum, term.Mul(term.SetFloat64(w), count.SetInt64(countAt(counts, i))))
	}
	total, _ := sum.Float64()
	return total
}

// Rounding bounds the amount by which a weight's units exceed its gain.
func (g Grid) Rounding(w float64) float64 { return g.rounding(g.gain(w), g.Units(w)) }

// rounding bounds the amount by which units exceeds gain.
func (g Grid) rounding(gain float64, units int64) float64 {
	switch {
	case units == -Limit:
		return math.Abs(gain)
	case g.binary:
		// The rounded gain may be just beyond float64, hence the cap of one unit.
		return min(shifted(float64(units), g.exponent)-gain, shifted(1, g.exponent))
	case -decimalUnits(-gain, g.exponent) != units:
		return math.Pow10(g.exponent)
	}
	return 0
}
