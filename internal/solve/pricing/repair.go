package pricing

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/solve/scale"
)

// Match finds a matching of the core, whose weights g has on the grid. It starts from the last one where it can.
func (c *Core) Match(g matching.Graph, grid scale.Grid, goal matching.Goal) (s *matching.Solution, err error) {
	if goal.Kind == matching.Perfect && g.N%2 == 1 {
		return matching.Solve(g, goal, c.monitor) // which has a short cut to the barrier
	}
	if err = matching.ErrStartOver; c.canRepair(g) {
		for e := len(c.units); e < len(g.W); e++ {
			c.editor.AddEdge(g.U[e], g.V[e], g.W[e])
		}
		s, err = c.editor.Solve(c.monitor)
	}
	if errors.Is(err, matching.ErrStartOver) && c.guess != nil && goal.Kind != matching.Exact {
		c.editor, s, err = matching.NewEditorNear(g, c.Guess(grid), goal, c.monitor)
	}
	if errors.Is(err, matching.ErrStartOver) || errors.Is(err, control.ErrOverflow) {
		c.editor, s, err = matching.NewEditor(g, 0, goal, c.monitor)
	}
	// The duals of a search that got stuck are a poor start.
	if c.units = g.W; err != nil || !s.Feasible {
		c.editor = nil
	}
	return s, err
}

// canRepair reports whether the new edges are few, and the old ones on the same grid.
func (c *Core) canRepair(g matching.Graph) bool {
	return c.editor != nil && len(g.W)-len(c.units) <= g.N/2 && slices.Equal(g.W[:len(c.units)], c.units)
}

// Guess returns about what the duals will be, doubled as the engines have them, or nil if the core cannot tell.
func (c *Core) Guess(grid scale.Grid) []int64 {
	if c.guess == nil {
		return nil
	}
	duals := make([]int64, c.N)
	for v, y := range c.guess {
		duals[v] = min(max(grid.Units(2*c.sign*y), -scale.Limit), scale.Limit)
	}
	return duals
}
