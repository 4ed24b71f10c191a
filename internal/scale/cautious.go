package scale

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/dual"
)

// Cautious is a grid for shortest paths. It rounds a cost up, past both its
// exact value and the decimal that it prints as, so a cycle that is negative in
// units is negative however its costs are read. The one exception is a cost of
// Limit units or more, which is cut off there.
type Cautious struct{ grid Grid }

// distanceBits is the room that a rounded grid leaves for sums of many costs.
const distanceBits = 8

// FitCautious is Fit for costs, whose gains are above floor.
func FitCautious(costs []float64, floor float64, monitor *control.Monitor) (Cautious, error) {
	grid, err := Fit(costs, true, floor, monitor)
	c := Cautious{grid}
	if err != nil || !grid.binary || c.Gap(costs, 1) == 0 {
		return c, err
	}
	largest := 0.0
	for _, cost := range costs {
		if -cost > floor {
			largest = max(largest, math.Abs(cost))
		}
	}
	_, top := math.Frexp(largest)
	c.grid.exponent = top - roundedBits + distanceBits
	return c, nil
}

// Coarser is Grid.Coarser.
func (c Cautious) Coarser() Cautious { return Cautious{c.grid.Coarser()} }

// Hopeless is Grid.Hopeless, for paths of at most so many edges among those used.
func (c Cautious) Hopeless(costs, used []float64, edges int) float64 {
	return c.grid.Hopeless(costs, used, int64(edges))
}

// Gains returns each cost in units, negated. A cost of +Inf gives dual.Absent.
func (c Cautious) Gains(costs []float64, monitor *control.Monitor) ([]int64, error) {
	gains := make([]int64, len(costs))
	for i, cost := range costs {
		if gains[i] = dual.Absent; !math.IsInf(cost, 1) {
			gains[i] = -min(c.units(cost), Limit)
		}
		if err := monitor.Spend(1); err != nil {
			return nil, err
		}
	}
	return gains, nil
}

func (c Cautious) units(cost float64) int64 {
	if c.grid.binary {
		return binaryUnits(aboveEveryReading(cost), c.grid.exponent)
	}
	return decimalUnits(cost, c.grid.exponent)
}

// aboveEveryReading returns a number that is at least x and the decimal that x prints as.
func aboveEveryReading(x float64) float64 {
	if printsExactly(x) {
		return x
	}
	return math.Nextafter(x, math.MaxFloat64) // the largest float64 prints as less than it is
}

// printsExactly reports whether x is whole and small, or is a decimal of at most 15 digits, as 0.375 is.
func printsExactly(x float64) bool {
	if x == math.Trunc(x) {
		return math.Abs(x) <= largestWhole
	}
	fraction, exponent := math.Frexp(math.Abs(x))
	places := 53 - exponent - bits.TrailingZeros64(uint64(fraction*(1<<53)))
	return places <= 22 && math.Abs(x)*math.Pow10(places) < 1e15
}

// Gap bounds how far rounding has raised the total of any so many of the costs.
func (c Cautious) Gap(costs []float64, edges int) float64 {
	if !c.grid.binary && c.grid.exponent == 0 && allWhole(costs) {
		return 0
	}
	raised, most := 0, 0.0
	for _, cost := range costs {
		if by := c.raisedBy(cost); by > 0 {
			raised, most = raised+1, max(most, by)
		}
	}
	if raised = min(raised, edges); raised == 0 {
		return 0
	}
	return float64(raised) * most * (1 + 0x1p-50) // the margin covers the rounding of the bound itself
}

func allWhole(costs []float64) bool {
	for _, cost := range costs {
		if cost != math.Trunc(cost) {
			return false
		}
	}
	return true
}

// raisedBy bounds the amount by which a cost in units exceeds either reading of it.
func (c Cautious) raisedBy(cost float64) float64 {
	if math.IsInf(cost, 1) {
		return 0
	}
	switch units := c.units(cost); {
	case units > Limit || units == -c.units(-cost):
		return 0
	case c.grid.binary:
		size := math.Abs(cost)
		return math.Ldexp(1, c.grid.exponent) + 3*(size-math.Nextafter(size, 0))
	}
	return max(math.Pow10(c.grid.exponent), math.SmallestNonzeroFloat64)
}

// Cost returns what so many units of cost are worth.
func (c Cautious) Cost(units int64) float64 {
	switch exponent := c.grid.exponent; {
	case c.grid.binary:
		return math.Ldexp(float64(units), exponent)
	case -22 <= exponent && exponent <= 0 && max(units, -units) <= largestWhole:
		return float64(units) / math.Pow10(-exponent) // both are exact
	}
	return c.grid.value(big.NewInt(units), 1)
}
