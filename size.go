package blossom

import (
	"fmt"
	"math"
)

// Size says how many edges an answer must have. The zero value is any number;
// the others are [MaxSize], [Perfect] and the results of [Exactly]. The number
// behind a Size is a code, not a count: write Exactly(3), never Size(3).
type Size int64

const (
	// MaxSize asks for as many edges as possible, and the best weight among such answers.
	MaxSize Size = -1
	// Perfect asks that every node be at its bound: in a matching, that every node be matched.
	Perfect Size = -2
)

// Counts sit at the two far ends of int64, so that a small number written in
// place of Exactly is refused instead of misread.
const (
	countOrigin  = 1 << 62
	largestCount = math.MaxInt64 - countOrigin
)

// Exactly asks for k edges. A solver refuses a negative k, and reports
// [ErrInfeasible] if no answer has k edges.
func Exactly(k int64) Size {
	k = min(max(k, -largestCount), largestCount)
	if k < 0 {
		return Size(k - countOrigin)
	}
	return Size(k + countOrigin)
}

// Count returns the k of Exactly(k), and whether s is such a Size.
func (s Size) Count() (k int64, ok bool) {
	switch {
	case s >= countOrigin:
		return int64(s) - countOrigin, true
	case s < -countOrigin:
		return int64(s) + countOrigin, true
	}
	return 0, false
}

// String returns s as it is written in Go.
func (s Size) String() string {
	if k, ok := s.Count(); ok {
		return fmt.Sprintf("Exactly(%d)", k)
	}
	switch s {
	case MaxSize:
		return "MaxSize"
	case Perfect:
		return "Perfect"
	}
	return fmt.Sprintf("Size(%d)", int64(s))
}
