package assign

import (
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/mat"
)

// MinCost pairs every row with a column of its own, or every column with a row if
// columns are fewer, for the least total cost. A cost of +Inf forbids its pair.
//
// If the forbidden pairs leave no way to do so, the error is an [*InfeasibleError].
// A cost that is NaN or -Inf gives an [*EntryError]. That and a nil matrix match
// [blossom.ErrInvalidInput].
func MinCost(cost mat.Matrix, opts ...blossom.Option) (*Assignment, error) {
	return problem{minimize: true, limit: math.Inf(1)}.solve(cost, opts)
}

// MaxWeight is [MinCost] for the greatest total. A weight of -Inf forbids its pair, and +Inf is an error.
func MaxWeight(weight mat.Matrix, opts ...blossom.Option) (*Assignment, error) {
	return problem{limit: math.Inf(-1)}.solve(weight, opts)
}

// MinCostBelow takes any number of pairs that cost less than limit, for the
// greatest total of limit − cost. That is a tracker's question, where a track or
// a detection may have no partner. With a limit of +Inf it takes as many pairs as
// possible, and the cheapest such.
//
// There is always an answer. It refuses what [MinCost] refuses, and a NaN limit.
func MinCostBelow(cost mat.Matrix, limit float64, opts ...blossom.Option) (*Assignment, error) {
	if math.IsNaN(limit) {
		return nil, fmt.Errorf("%w: the limit is NaN; for no limit, pass +Inf", blossom.ErrInvalidInput)
	}
	return problem{minimize: true, optional: true, limit: limit}.solve(cost, opts)
}

type problem struct {
	minimize bool
	optional bool    // the shorter side need not be paired
	limit    float64 // an entry that is no better than this is forbidden
	asked    float64 // if not 0, the caller's limit, for which a lower one may stand in
}

// gain is what the engine maximises.
func (p problem) gain(entry float64) float64 {
	if p.minimize {
		return -entry
	}
	return entry
}

func (p problem) allows(entry float64) bool { return p.gain(entry) > p.gain(p.limit) }

// enoughFor returns a limit above which one more pair is always worth more than
// any saving, among so many pairs that each cost at most largest in magnitude.
// All such limits have the same answers, so the least will do for the rest.
func enoughFor(pairs int, largest float64) float64 {
	// A power of ten keeps decimal costs exact.
	_, bits := math.Frexp(min(2*float64(pairs+1)*largest, math.MaxFloat64))
	return math.Pow10(bits*1233>>12 + 2)
}
