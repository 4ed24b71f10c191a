package scale

import (
	"math"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// roundedBits is the size in units of the largest weight, when weights must be
// rounded. It keeps all the bits of that weight, and leaves the duals room to
// grow well past it before a solve has to start over.
const roundedBits = 54

// Floor returns the gain at or below which an edge is of no use to a problem.
func Floor(onlyGains bool) float64 {
	if onlyGains {
		return 0
	}
	return math.Inf(-1)
}

// Fit returns a grid for the weights whose gain is above floor: a decimal one
// that holds them exactly, or else a binary one that does, or else one that rounds.
func Fit(weights []float64, minimize bool, floor float64, monitor *control.Monitor) (Grid, error) {
	g := Grid{minimize: minimize}
	if !slices.ContainsFunc(weights, func(w float64) bool { return !g.isUnits(w) }) {
		return g, monitor.Err() // as is most often so, and quickest to see
	}
	largest, whole := 0.0, true
	for _, w := range weights {
		if g.gain(w) > floor {
			if size := math.Abs(w); size > largest {
				largest = size
			}
			whole = whole && w == math.Trunc(w)
		}
	}
	if whole && largest <= largestWhole {
		return g, monitor.Err()
	}

	_, g.exponent = printedDecimal(largest)
	for _, w := range weights {
		if _, ok := shortDecimal(w, g.exponent); ok || w == 0 || g.gain(w) <= floor {
			continue
		}
		if err := monitor.Spend(printCost); err != nil {
			return Grid{}, err
		}
		if _, exponent := printedDecimal(w); exponent < g.exponent {
			if g.exponent = exponent; decimalUnits(largest, exponent) >= Limit {
				return g.fitBinary(weights, floor, largest), nil
			}
		}
	}
	return g, nil
}

// printCost is the work of printing a weight, beside that of reading an array.
const printCost = 8

func (g Grid) fitBinary(weights []float64, floor, largest float64) Grid {
	_, top := math.Frexp(largest)
	g.binary, g.exponent = true, top
	for _, w := range weights {
		if w == 0 || g.gain(w) <= floor {
			continue
		}
		fraction, exponent := math.Frexp(math.Abs(w))
		lowestBit := exponent - 53 + bits.TrailingZeros64(uint64(fraction*(1<<53)))
		if g.exponent = min(g.exponent, lowestBit); top-g.exponent > limitBits {
			g.exponent = top - roundedBits
			break
		}
	}
	return g
}

// Extremes returns the places of the least and the greatest in magnitude, among
// the weights that g was fitted to: those that are above floor, not 0 and not cut off.
func (g Grid) Extremes(weights []float64, floor float64) []int32 {
	var least, greatest int32 = -1, -1
	floor = max(floor, -g.worth(Limit))
	for i, w := range weights {
		if w == 0 || g.gain(w) <= floor {
			continue
		}
		if least < 0 || math.Abs(w) < math.Abs(weights[least]) {
			least = int32(i)
		}
		if greatest < 0 || math.Abs(w) > math.Abs(weights[greatest]) {
			greatest = int32(i)
		}
	}
	if least < 0 {
		return nil
	}
	return []int32{least, greatest}
}

// Coarser returns a grid with units about four times as large, for a problem
// whose duals outgrew g.
func (g Grid) Coarser() Grid {
	if !g.binary {
		g.binary, g.exponent = true, int(math.Round(float64(g.exponent)*math.Log2(10)))
	}
	g.exponent += 2
	return g
}

// Hopeless returns a gain at or below which an edge cannot be in an optimum,
// given the weights of one answer, when no answer has more than size edges.
// Such an edge is often a stand-in for "forbidden", like 1e30, and a grid that
// need not reach it can be much finer. The result is -Inf if there is no such edge.
func (g Grid) Hopeless(weights, answer []float64, size int64) float64 {
	span, worst := 0.0, 0.0
	for _, w := range answer {
		span = max(span, math.Abs(w))
	}
	for _, w := range weights {
		if gain := g.gain(w); !math.IsInf(gain, 0) {
			span, worst = max(span, gain), min(worst, gain)
		}
	}
	// The floor stays below 0, since an answer of weight 0 may be an optimum.
	if floor := -max(2*float64(size+1)*span, math.SmallestNonzeroFloat64); worst <= floor {
		return floor
	}
	return math.Inf(-1)
}
