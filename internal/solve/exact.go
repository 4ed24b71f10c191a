package solve

import (
	"errors"
	"math"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input"
)

// tolerance is the share of the magnitudes of an answer's weights that its gap may reach, unless it must be exact.
const tolerance = 1e-9

// IsTooRough reports whether a gap calls for refinement, in an answer with so many copies, or else one, of each weight.
func IsTooRough(gap float64, weights []float64, counts []int64, monitor *control.Monitor) bool {
	for i := 0; i < len(weights) && gap > 0 && !monitor.Exact; i++ {
		if allowed := math.Abs(weights[i]) * tolerance; counts == nil {
			gap -= allowed
		} else {
			gap -= allowed * float64(counts[i])
		}
	}
	return gap > 0
}

// NeedsRefining reports whether the answer is too rough to return.
func (a *Answer) NeedsRefining(monitor *control.Monitor) bool {
	return IsTooRough(a.Gap, a.weights, a.counts, monitor)
}

// NewExactAnswer returns an answer that has no gap and no grid. Its Verify must check the weight.
func NewExactAnswer(in *input.Graph, c Choice, weight float64) *Answer {
	a := unweighed(in, c)
	a.Weight, a.isExact = weight, true
	return a
}

// ErrTotal is the reason that an exact answer does not verify, if its edges no longer add up to it.
var ErrTotal = errors.New("the chosen edges do not have the total of the answer")
