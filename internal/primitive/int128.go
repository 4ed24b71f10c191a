package primitive

import (
	"math/big"
	"math/bits"
)

// Int128 is a signed 128-bit total. The zero value is 0.
type Int128 struct {
	high int64
	low  uint64
}

// Plus returns s + x.
func (s Int128) Plus(x int64) Int128 {
	low, carry := bits.Add64(s.low, uint64(x), 0)
	return Int128{s.high + x>>63 + int64(carry), low}
}

// Minus returns s - x.
func (s Int128) Minus(x int64) Int128 { return s.Plus(^x).Plus(1) }

// Int64 returns s, and whether it fits.
func (s Int128) Int64() (int64, bool) { return int64(s.low), s.high == int64(s.low)>>63 }

// PlusProduct returns s + x·count, for count ≥ 0.
func (s Int128) PlusProduct(x, count int64) Int128 {
	high, low := bits.Mul64(uint64(x), uint64(count))
	low, carry := bits.Add64(s.low, low, 0)
	return Int128{s.high + int64(high) - x>>63&count + int64(carry), low}
}

// Negative reports whether s < 0.
func (s Int128) Negative() bool { return s.high < 0 }

// Big returns s as a big integer.
func (s Int128) Big() *big.Int {
	total := big.NewInt(s.high)
	return total.Add(total.Lsh(total, 64), new(big.Int).SetUint64(s.low))
}

// Sign returns -1, 0 or 1.
func (s Int128) Sign() int {
	if s == (Int128{}) {
		return 0
	}
	return int(s.high>>63) | 1
}
