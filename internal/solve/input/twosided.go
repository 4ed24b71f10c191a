package input

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// heldTwoSided is the most entries of a matrix that are worth listing.
const heldTwoSided = 1 << 22

// OpenForFlow is Open, but lists the edges of a dense graph with two sides. The
// flow picks its own shortlist by the sides' prices, and so needs far fewer solves than a core.
func OpenForFlow(g graph.Graph, minimize bool, limit Density, monitor *control.Monitor) (*Graph, *Dense, error) {
	in, dense, err := Open(g, minimize, limit, monitor)
	switch {
	case dense == nil || monitor.Gabow:
		return in, dense, err
	case dense.Listed != nil && primitive.TwoSides(in.N, dense.Listed.U, dense.Listed.V) != nil:
		return dense.Listed, nil, dense.Listed.CheckWeights(minimize)
	case dense.Matrix != nil && int64(dense.Matrix.Rows)*int64(dense.Matrix.Columns) <= heldTwoSided:
		in, err = Weighted(g, minimize, monitor)
		return in, nil, err
	}
	return in, dense, nil
}
