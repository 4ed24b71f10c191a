package weighted

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/assignment"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A matrix is a two-sided graph that has most of the edges that it could. Its rows are the smaller side.
type matrix struct {
	rows, columns []int32 // the vertices
	weights       assignment.Table
}

// asMatrix returns nil for any other graph, and for one so lopsided that the flow is quicker.
func asMatrix(g dual.Graph) *matrix {
	const lopsided = 8
	if int64(len(g.W)) < int64(g.N)*int64(g.N)/(2*(lopsided+2)) {
		return nil
	}
	left := primitive.TwoSides(g.N, g.U, g.V)
	var sides [2][]int32
	place := make([]int32, len(left))
	for v, isLeft := range left {
		side := &sides[0]
		if isLeft {
			side = &sides[1]
		}
		place[v], *side = int32(len(*side)), append(*side, int32(v))
	}
	slices.SortStableFunc(sides[:], func(a, b []int32) int { return len(a) - len(b) })
	m := &matrix{rows: sides[0], columns: sides[1]}
	if len(m.rows) == 0 || len(m.columns) > lopsided*len(m.rows) || len(m.rows) > 2*len(g.W)/len(m.columns) {
		return nil
	}
	for range m.rows {
		m.weights = append(m.weights, slices.Repeat([]int64{assignment.Forbidden}, len(m.columns)))
	}
	rowsAreLeft := left[m.rows[0]]
	for e, w := range g.W {
		row, column := g.U[e], g.V[e]
		if left[row] != rowsAreLeft {
			row, column = column, row
		}
		entry := &m.weights[place[row]][place[column]]
		*entry = max(*entry, w)
	}
	return m
}

// solve returns nil if the goal needs more than an assignment of all the rows, or of those that gain.
func (m *matrix) solve(goal matching.Goal, monitor *control.Monitor) (*matching.Solution, error) {
	p := assignment.Problem{Matrix: m.weights, Rows: len(m.rows), Columns: len(m.columns), Idle: assignment.Forbidden, Concurrent: true}
	switch {
	case goal.Kind == matching.AnySize:
		p.Idle = 0
	case goal.Kind == matching.Perfect && p.Rows < p.Columns, goal.Kind == matching.Exact && goal.Edges != int64(p.Rows):
		return nil, nil
	}
	engine := assignment.NewEngine()
	defer engine.Release()
	if err := engine.Solve(p, monitor); err != nil || engine.Crowded != nil {
		return nil, err
	}

	n := p.Rows + p.Columns
	mate, d := slices.Repeat([]int32{-1}, n), dual.Matching{Y: make([]int64, n), Order: slices.Concat(m.rows, m.columns)}
	for j, v := range m.columns {
		d.Y[v] = 2 * engine.Price[j]
	}
	for i, j := range engine.Column {
		if u := m.rows[i]; j >= 0 && (goal.Kind != matching.AnySize || engine.Weight[i] > 0) {
			mate[u], mate[m.columns[j]], d.Y[u] = m.columns[j], u, 2*(engine.Weight[i]-engine.Price[j])
		}
	}
	found := &matching.Solution{Feasible: true, Mate: mate, Proof: func() dual.Matching { return d }}
	if goal.Kind == matching.Largest || goal.Kind == matching.Exact {
		// No node's dual may be negative, so the size's makes up for the least.
		found.Barrier, d.C = m.rows, min(slices.Min(d.Y), 0)
		for _, u := range m.rows {
			d.Y[u] -= d.C
		}
	}
	return found, nil
}
