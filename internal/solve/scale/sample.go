package scale

import (
	"math"

	"github.com/blossom/blossom/internal/control"
)

// Guess returns a grid for a matrix from a sample of it, among which only the
// gains above floor matter. Weights beyond the sample may miss that grid, so it
// leaves some room for larger ones.
//
// Where a weight prints with more than 15 digits the grid is binary. Such weights
// come from arithmetic, and printing them all would take far longer than a solve.
func Guess(sample []float64, minimize bool, floor float64) Grid {
	const room = 2
	g := Grid{minimize: minimize}
	if !hasLongDecimal(sample) {
		g, _ = Fit(sample, minimize, floor, new(control.Monitor)) // only a monitor can make it fail
		return g
	}
	_, top := math.Frexp(g.largest(sample, floor))
	g.binary, g.exponent = true, top+room-limitBits
	return g
}

// Refit is Guess for a sample that holds the weights of an answer. It leaves no room if it can then be exact.
func Refit(sample []float64, minimize bool, floor float64) Grid {
	if g := (Grid{minimize: minimize}); hasLongDecimal(sample) {
		return g.fitBinary(sample, floor, g.largest(sample, floor))
	}
	return Guess(sample, minimize, floor)
}

func (g Grid) largest(weights []float64, floor float64) (largest float64) {
	for _, w := range weights {
		if size := math.Abs(w); g.gain(w) > floor && size > largest {
			largest = size
		}
	}
	return largest
}

func hasLongDecimal(weights []float64) bool {
	for _, w := range weights {
		if w == math.Trunc(w) {
			continue
		}
		// A shift to 15 digits by one exact power of ten spares most weights from being printed.
		_, bits := math.Frexp(w)
		if places := 15 - (bits*1233>>12 + 1); 0 < places && places < 22 {
			_, short := shortDecimal(w, -places)
			if _, alsoShort := shortDecimal(w, -places-1); !short && !alsoShort {
				return true
			}
		} else if digits, _ := printedDecimal(w); max(digits, -digits) >= 1e15 {
			return true
		}
	}
	return false
}
