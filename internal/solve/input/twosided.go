package input

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
)

// isWorthListing allows a lopsided matrix more entries, since its core takes many more rounds.
func isWorthListing(m *flat.Matrix) bool {
	entries, lopsided := int64(m.Rows)*int64(m.Columns), max(m.Rows, m.Columns)/8 >= min(m.Rows, m.Columns)
	return entries <= 1<<22 || lopsided && entries <= 1<<25
}

// OpenForFlow is Open, but lists the edges of a dense graph with two sides. The
// flow picks its own shortlist by the sides' prices, and so needs far fewer solves than a core.
func OpenForFlow(g graph.Graph, minimize bool, limit Density, monitor *control.Monitor) (*Graph, *Dense, error) {
	in, dense, err := Open(g, minimize, limit, monitor)
	switch {
	case dense == nil || monitor.Gabow:
		return in, dense, err
	case dense.Listed != nil && primitive.TwoSides(in.N, dense.Listed.U, dense.Listed.V) != nil:
		return dense.Listed, nil, dense.Listed.CheckWeights(minimize)
	case dense.Matrix != nil && isWorthListing(dense.Matrix):
		in, err = Weighted(g, minimize, monitor)
		return in, nil, err
	}
	return in, dense, nil
}
