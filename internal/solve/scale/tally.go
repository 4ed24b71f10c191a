package scale

import (
	"math/big"

	"github.com/blossom/blossom/internal/primitive"
)

// A Tally is [Grid.Total] for a set of weights that changes. Its sums are exact, so nothing drifts.
type Tally struct {
	grid               Grid
	units              primitive.Int128
	weight, gap, spare big.Float
}

// NewTally returns the tally of no weights.
func (g Grid) NewTally() *Tally {
	t := &Tally{grid: g}
	t.weight.SetPrec(exactBits)
	t.gap.SetPrec(exactBits)
	return t
}

// Add counts a weight once more or, with a sign of -1, once less.
func (t *Tally) Add(w float64, sign int64) {
	units := t.grid.Units(w)
	t.units = t.units.Plus(sign * units)
	t.weight.Add(&t.weight, t.spare.SetFloat64(float64(sign)*w))
	if !t.grid.isUnits(w) {
		t.gap.Add(&t.gap, t.spare.SetFloat64(float64(sign)*t.grid.rounding(t.grid.gain(w), units)))
	}
}

// Total returns the sum of the weights, and a bound on how far rounding has raised their gain.
func (t *Tally) Total() (total, gap float64) {
	if t.gap.Sign() == 0 {
		return t.grid.exactTotal(t.units), 0
	}
	total, _ = t.weight.Float64()
	gap, _ = t.gap.Float64()
	return total, gap * (1 + 4*0x1p-52) // the margin covers the rounding of each term, and of the sum
}
