package scale

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// A Result is an answer that was found on some grid.
type Result interface {
	// Gap bounds what the answer has lost to rounding.
	Gap() float64
	// Hopeless returns a gain at or below which, as the answer shows, no edge matters.
	Hopeless() float64
}

// Refine solves for the gains above floor, and looks again on a finer grid for
// as long as the rounding is the fault of edges too bad to matter. It returns the
// result with the least gap or, if the first solve fails, whatever that returned.
func Refine[R Result](floor float64, solveAbove func(floor float64) (R, error)) (R, error) {
	best, err := solveAbove(floor)
	for err == nil && best.Gap() > 0 {
		higher := best.Hopeless()
		if higher <= floor {
			break
		}
		floor = higher
		var finer R
		if finer, err = solveAbove(floor); err == nil && finer.Gap() < best.Gap() {
			best = finer
		}
	}
	return best, err
}

// Coarsen solves on ever coarser grids, until the error is not control.ErrOverflow.
func Coarsen[G interface{ Coarser() G }, R any](grid G, solveOn func(G) (R, error)) (R, error) {
	for ; ; grid = grid.Coarser() {
		if result, err := solveOn(grid); !errors.Is(err, control.ErrOverflow) {
			return result, err
		}
	}
}

// CutOff reports whether any of the edges was cut off at the grid's limit, and so looked better than it is.
func CutOff(units []int64, edges []int32) bool {
	return slices.ContainsFunc(edges, func(e int32) bool { return units[e] == -Limit })
}

// WithCutOff returns the units, with the given weight for those that were cut off.
func WithCutOff(units []int64, weight int64) []int64 {
	if weight == -Limit {
		return units
	}
	units = slices.Clone(units)
	for e, w := range units {
		if w == -Limit {
			units[e] = weight
		}
	}
	return units
}
