package scale

import (
	"math"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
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
	if err != nil || !grid.binary || !slices.ContainsFunc(costs, c.raises) {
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

// Gap bounds how far rounding has raised the total of any so many of the costs, however they are read.
func (c Cautious) Gap(costs []float64, edges int) float64 {
	if edges == 0 || !slices.ContainsFunc(costs, c.raises) {
		return 0
	}
	each := max(c.Cost(1), math.SmallestNonzeroFloat64)
	if c.grid.binary {
		largest, cutOff := 0.0, min(c.Cost(Limit), math.MaxFloat64)
		for _, cost := range costs {
			if size := math.Abs(cost); size > largest && size <= cutOff {
				largest = size
			}
		}
		// A cost moves up by a step of float64, and may print as half a step less. Steps double at a power of 2.
		each += 3 * (largest - math.Nextafter(largest, 0))
	}
	return float64(edges) * each * (1 + 0x1p-50) // the margin covers the rounding of the bound itself
}

// raises reports whether a cost in units may exceed either reading of it.
func (c Cautious) raises(cost float64) bool {
	if math.IsInf(cost, 1) {
		return false
	}
	if !c.grid.binary {
		if _, exact := shortDecimal(cost, c.grid.exponent); exact {
			return false
		}
	}
	units := c.units(cost)
	return units <= Limit && units != -c.units(-cost)
}

// Cost returns what so many units of cost are worth.
func (c Cautious) Cost(units int64) float64 { return c.grid.worth(units) }
