package scale

import (
	"bytes"
	"math"
	"strconv"
)

// largestWhole is the bound up to which float64 holds every whole number.
const largestWhole = 1 << 53

// shortDecimal returns x as a number of units of 10^exponent, if arithmetic
// alone can show that x prints as such a number. Most weights pass this test,
// which is many times faster than printing them.
func shortDecimal(x float64, exponent int) (units float64, ok bool) {
	if exponent == 0 {
		return x, x == math.Trunc(x) && math.Abs(x) <= largestWhole
	}
	// Powers of ten are exact up to 10²², and no two decimals of 15 digits share a float64.
	if exponent > 0 || exponent < -22 {
		return 0, false
	}
	power := math.Pow10(-exponent)
	units = math.RoundToEven(x * power)
	return units, math.Abs(units) < 1e15 && units/power == x
}

// printedDecimal returns the shortest decimal, digits·10^exponent, that reads back as x.
func printedDecimal(x float64) (digits int64, exponent int) {
	var buffer [32]byte
	mantissa, power, _ := bytes.Cut(strconv.AppendFloat(buffer[:0], math.Abs(x), 'e', -1, 64), []byte("e"))
	exponent, _ = strconv.Atoi(string(power))
	exponent++
	for _, c := range mantissa {
		if c != '.' {
			digits = 10*digits + int64(c-'0')
			exponent--
		}
	}
	if x < 0 {
		digits = -digits
	}
	return digits, exponent
}

func decimalUnits(gain float64, exponent int) int64 {
	if units, ok := shortDecimal(gain, exponent); ok {
		return int64(units)
	}
	units, printed := printedDecimal(gain)
	for ; printed > exponent && units != 0; printed-- {
		if units *= 10; max(units, -units) > Limit {
			return saturate(math.Copysign(2*Limit, gain))
		}
	}
	for ; printed < exponent && units != 0 && units != 1; printed++ {
		if units > 0 {
			units += 9 // division rounds towards zero, and this must round up
		}
		units /= 10
	}
	return units
}
