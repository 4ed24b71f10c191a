package scale

import (
	"math"
	"math/big"
	"math/bits"
	"slices"
)

// Wide is a list of gains as whole numbers of any width, in units that hold them all exactly.
type Wide struct {
	grid  Grid
	width int // no magnitude has more bits

	// Either the numbers are floats·2^-shift, or they are bigs.
	floats []float64
	shift  int
	bigs   []big.Int
}

// WideOf takes over a list of finite weights. If none prints with more than 15
// digits they count as those decimals, and otherwise as their binary values.
func WideOf(weights []float64, minimize bool) *Wide {
	w := &Wide{grid: Grid{minimize: minimize}, floats: weights}
	whole, any := true, uint64(0)
	for _, x := range weights {
		units := int64(math.Abs(x))
		whole, any = whole && float64(units) == math.Abs(x) && units >= 0, any|uint64(units)
	}
	if w.width = bits.Len64(any); whole && w.width <= 53 {
		return w
	}
	if hasLongDecimal(weights) || slices.ContainsFunc(weights, isSubnormal) {
		w.measureBinary()
	} else {
		w.convertDecimals()
	}
	return w
}

// WideOfPrinted is WideOf, but every weight counts as the decimal that it prints as.
func WideOfPrinted(weights []float64, minimize bool) *Wide {
	w := &Wide{grid: Grid{minimize: minimize}, floats: weights}
	w.convertDecimals()
	return w
}

// isSubnormal reports whether a number has too few bits to be near the decimal that it prints as.
func isSubnormal(x float64) bool { return x != 0 && math.Abs(x) < 0x1p-1022 }

// split returns |x| as mantissa·2^exponent.
func split(x float64) (mantissa uint64, exponent int) {
	pattern := math.Float64bits(x)
	if mantissa, exponent = pattern&(1<<52-1), int(pattern>>52&0x7ff); exponent == 0 {
		return mantissa, -1074
	}
	return mantissa | 1<<52, exponent - 1075
}

func (w *Wide) measureBinary() {
	lowest, highest := 1024, -1074
	for _, x := range w.floats {
		if mantissa, exponent := split(x); mantissa != 0 {
			lowest, highest = min(lowest, exponent+bits.TrailingZeros64(mantissa)), max(highest, exponent+bits.Len64(mantissa))
		}
	}
	w.grid.binary, w.grid.exponent, w.shift, w.width = true, lowest, lowest, highest-lowest
}

func (w *Wide) convertDecimals() {
	largest := w.grid.largest(w.floats, math.Inf(-1))
	_, w.grid.exponent = printedDecimal(largest)
	for _, x := range w.floats {
		if _, ok := shortDecimal(x, w.grid.exponent); !ok && x != 0 {
			_, exponent := printedDecimal(x)
			w.grid.exponent = min(w.grid.exponent, exponent)
		}
	}
	if units := decimalUnits(largest, w.grid.exponent); units <= largestWhole {
		for e, x := range w.floats {
			w.floats[e] = float64(decimalUnits(x, w.grid.exponent))
		}
		w.width = bits.Len64(uint64(units))
		return
	}
	w.bigs, w.width = make([]big.Int, len(w.floats)), 0
	powers := []*big.Int{big.NewInt(1)}
	for e, x := range w.floats {
		if digits, exponent := printedDecimal(x); digits != 0 {
			for len(powers) <= exponent-w.grid.exponent {
				powers = append(powers, new(big.Int).Mul(powers[len(powers)-1], big.NewInt(10)))
			}
			w.width = max(w.width, w.bigs[e].Mul(big.NewInt(digits), powers[exponent-w.grid.exponent]).BitLen())
		}
	}
	w.floats = nil
}

// WideOfBig takes over a list of whole weights.
func WideOfBig(weights []big.Int, minimize bool) *Wide {
	w := &Wide{grid: Grid{minimize: minimize}, bigs: weights}
	for e := range weights {
		w.width = max(w.width, weights[e].BitLen())
	}
	return w
}

// Width returns a bound on the bits of any magnitude.
func (w *Wide) Width() int { return w.width }

// Sign returns the sign of a gain.
func (w *Wide) Sign(e int32) (sign int) {
	switch {
	case w.bigs != nil:
		sign = w.bigs[e].Sign()
	case w.floats[e] > 0:
		sign = 1
	case w.floats[e] < 0:
		sign = -1
	}
	if w.grid.minimize {
		return -sign
	}
	return sign
}

// window returns the 64 bits of a magnitude from bit low up. Bits below 0 are 0.
func (w *Wide) window(e int32, low int) (found uint64) {
	if w.bigs == nil {
		mantissa, exponent := split(w.floats[e])
		return moved(mantissa, exponent-w.shift-low)
	}
	words := w.bigs[e].Bits()
	for i := max(low, 0) / bits.UintSize; i < len(words) && i*bits.UintSize < low+64; i++ {
		found |= moved(uint64(words[i]), i*bits.UintSize-low)
	}
	return found
}

func moved(x uint64, up int) uint64 {
	if up < 0 {
		return x >> -up
	}
	return x << up
}

// AddDigits adds to each sum the bits of a gain from low to below high, with its sign. They are at most 53.
func (w *Wide) AddDigits(sums []float64, edges []int32, low, high int) {
	if high <= 0 || low >= w.width {
		return
	}
	if w.bigs == nil && low <= 0 && high >= w.width && w.shift == 0 {
		factor := w.grid.gain(shifted(1, -low))
		for i, e := range edges {
			sums[i] += w.floats[e] * factor
		}
		return
	}
	for i, e := range edges {
		sums[i] += float64(int64(w.window(e, low)&(1<<(high-low)-1)) * int64(w.Sign(e)))
	}
}

// WidthBelow returns the most bits in any of the magnitudes, if those from high up are ignored.
func (w *Wide) WidthBelow(edges []int32, high int) (width int) {
	high = min(high, w.width)
	for _, e := range edges {
		for top := high; top > width; top -= 64 {
			if found := w.window(e, top-64); found != 0 {
				width = max(width, top-bits.LeadingZeros64(found))
				break
			}
		}
		if width >= high {
			break
		}
	}
	return width
}

// Gain sets z to a gain, and returns it.
func (w *Wide) Gain(z *big.Int, e int32) *big.Int {
	if w.bigs != nil {
		z.Abs(&w.bigs[e])
	} else if mantissa, exponent := split(w.floats[e]); exponent < w.shift {
		z.SetUint64(moved(mantissa, exponent-w.shift))
	} else {
		z.Lsh(z.SetUint64(mantissa), uint(exponent-w.shift))
	}
	if w.Sign(e) < 0 {
		z.Neg(z)
	}
	return z
}

// Total returns the sum of some weights, each so many times or else once: exactly in units, and rounded once.
func (w *Wide) Total(edges []int32, counts []int64) (units *big.Int, total float64) {
	var gain, count big.Int
	units = new(big.Int)
	for i, e := range edges {
		units.Add(units, gain.Mul(w.Gain(&gain, e), count.SetInt64(countAt(counts, i))))
	}
	if total = w.grid.weight(w.grid.value(units, 1)); w.grid.minimize {
		units.Neg(units)
	}
	return units, total
}

// Worth returns so many units, rounded once.
func (w *Wide) Worth(units *big.Int) float64 { return w.grid.value(units, 1) }
