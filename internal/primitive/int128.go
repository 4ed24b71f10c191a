// Package wide adds up int64 values without overflow.
package wide

import (
	"math/big"
	"math/bits"
)

// Sum is a signed 128-bit total. The zero value is 0.
type Sum struct {
	high int64
	low  uint64
}

// Plus returns s + x.
func (s Sum) Plus(x int64) Sum {
	low, carry := bits.Add64(s.low, uint64(x), 0)
	return Sum{s.high + x>>63 + int64(carry), low}
}

// PlusProduct returns s + x·count, for count ≥ 0.
func (s Sum) PlusProduct(x, count int64) Sum {
	high, low := bits.Mul64(uint64(x), uint64(count))
	low, carry := bits.Add64(s.low, low, 0)
	return Sum{s.high + int64(high) - x>>63&count + int64(carry), low}
}

// Negative reports whether s < 0.
func (s Sum) Negative() bool { return s.high < 0 }

// Big returns s as a big integer.
func (s Sum) Big() *big.Int {
	total := big.NewInt(s.high)
	return total.Add(total.Lsh(total, 64), new(big.Int).SetUint64(s.low))
}
