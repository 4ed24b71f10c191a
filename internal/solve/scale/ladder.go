package scale

import (
	"math"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
)

// Ladder returns a few grids for costs on n vertices that will be searched many
// times, and so cannot be fitted to one answer as in a Sequence. A search moves
// on to the next if its duals overflow or it takes an edge that was cut off.
// On the last, neither can happen.
func Ladder(costs []float64, n int, monitor *control.Monitor) ([]Grid, error) {
	whole, err := Fit(costs, true, Floor(false), monitor)
	if err != nil {
		return nil, err
	}
	grids := []Grid{whole, whole.roomy(n)}
	if whole.IsDecimal() {
		return grids, nil
	}
	if least, ok := leastProhibitive(costs, n); ok {
		fine, err := Fit(costs, true, -least, monitor)
		return append([]Grid{fine, fine.roomy(n)}, grids...), err
	}
	return grids, nil
}

// roomy returns a grid on which a path of n edges is well within Limit.
func (g Grid) roomy(n int) Grid {
	for range bits.Len(uint(n))/2 + 2 {
		g = g.Coarser()
	}
	return g
}

// leastProhibitive looks in the upper half of the costs for one that is beyond any path of
// smaller ones. It is likely to be a stand-in for "forbidden", like 1e30.
func leastProhibitive(costs []float64, n int) (cost float64, ok bool) {
	sizes := make([]float64, 0, len(costs))
	for _, c := range costs {
		if c != 0 && !math.IsInf(c, 0) {
			sizes = append(sizes, math.Abs(c))
		}
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)
	for i := max(len(sizes)/2, 1); i < len(sizes); i++ {
		if sizes[i] > 2*float64(n)*sizes[i-1] {
			return sizes[i], true
		}
	}
	return 0, false
}
