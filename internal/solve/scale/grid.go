// Package scale turns float64 weights into the whole numbers that engines work
// in, and turns results back.
//
// Engines maximise. A weight's gain is the weight itself, or its negation when
// the caller minimises. Gains that miss the grid are rounded up, so duals for
// the rounded gains also bound the true ones, and the only doubt left is the
// rounding of the edges that an answer actually takes.
package scale

import (
	"math"
	"math/big"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Limit is the largest magnitude of a weight in units. It leaves engines the
// room to double a weight and to add several duals.
const Limit = 1 << limitBits

const limitBits = 58

// A Grid measures gains in units of base^exponent. A decimal grid reads a
// weight as the decimal that it prints as; a binary one takes its exact value.
type Grid struct {
	binary   bool
	exponent int
	minimize bool
}

func (g Grid) gain(w float64) float64 {
	if g.minimize {
		return -w
	}
	return w
}

// weight undoes gain, and never returns -0.
func (g Grid) weight(gain float64) float64 {
	if gain == 0 {
		return 0
	}
	return g.gain(gain)
}

// Units returns the least number of units that is at least w's gain and at
// least -Limit. A gain of -Inf gives dual.Absent, and one above Limit gives
// math.MaxInt64, which no dual covers.
func (g Grid) Units(w float64) int64 {
	gain := g.gain(w)
	switch {
	case math.IsInf(gain, -1):
		return dual.Absent
	case math.IsInf(gain, 1):
		return math.MaxInt64
	case g.binary:
		return binaryUnits(gain, g.exponent)
	}
	return decimalUnits(gain, g.exponent)
}

// isUnits is a quick test that a weight is its own number of units, as most are.
func (g Grid) isUnits(w float64) bool {
	return g.exponent == 0 && float64(int64(w)) == w && math.Abs(w) <= largestWhole
}

// AllUnits returns Units of every weight.
func (g Grid) AllUnits(weights []float64, monitor *control.Monitor) ([]int64, error) {
	units := make([]int64, len(weights))
	return units, g.fillUnits(units, weights, monitor)
}

func (g Grid) fillUnits(units []int64, weights []float64, monitor *control.Monitor) error {
	sign := int64(g.gain(1))
	return monitor.InBatches(len(weights), func(from, to int) {
		units := units[from:to]
		for i, w := range weights[from:to] {
			if g.isUnits(w) {
				units[i] = sign * int64(w)
			} else {
				units[i] = g.Units(w)
			}
		}
	})
}

// saturate applies the range of Units to a whole number.
func saturate(units float64) int64 {
	if units > Limit {
		return math.MaxInt64
	}
	return int64(max(units, -Limit))
}

func binaryUnits(gain float64, exponent int) int64 {
	units := math.Ceil(shifted(gain, -exponent))
	if units == 0 && gain > 0 {
		return 1 // the quotient underflowed
	}
	return saturate(units)
}

// shifted is math.Ldexp, by one multiplication where it can.
func shifted(x float64, exponent int) float64 {
	if uint(exponent+1022) > 2045 {
		return math.Ldexp(x, exponent)
	}
	return float64(x * math.Float64frombits(uint64(exponent+1023)<<52))
}

// Half returns the weight that is worth half of so many units. Duals come doubled.
func (g Grid) Half(units int64) float64 {
	return g.weight(g.value(big.NewInt(units), 2))
}

// worth returns so many units as a gain, correctly rounded.
func (g Grid) worth(units int64) float64 {
	switch {
	case g.binary && g.exponent >= -1022 || g.exponent == 0: // no second rounding to a subnormal number
		return shifted(float64(units), g.exponent)
	case !g.binary && -22 <= g.exponent && g.exponent < 0 && -largestWhole <= units && units <= largestWhole:
		return float64(units) / math.Pow10(-g.exponent) // both are exact
	}
	return g.value(big.NewInt(units), 1)
}

// value returns units/divisor as a gain, correctly rounded.
func (g Grid) value(units *big.Int, divisor int64) float64 {
	if g.exponent == 0 && units.BitLen() <= 53 {
		return float64(units.Int64()) / float64(divisor)
	}
	base := big.NewInt(10)
	if g.binary {
		base.SetInt64(2)
	}
	power := new(big.Rat).SetInt(base.Exp(base, big.NewInt(int64(max(g.exponent, -g.exponent))), nil))
	if g.exponent < 0 {
		power.Inv(power)
	}
	gain, _ := power.Mul(power, new(big.Rat).SetFrac(units, big.NewInt(divisor))).Float64()
	return gain
}

// Minimizes reports whether gains are weights negated.
func (g Grid) Minimizes() bool { return g.minimize }

// IsDecimal reports whether weights are read as the decimals that they print as.
func (g Grid) IsDecimal() bool { return !g.binary }
