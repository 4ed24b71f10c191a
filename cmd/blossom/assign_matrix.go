package main

import (
	"errors"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"
)

// fillMatrix reports whether the offers are dense enough for a matrix of them
// to take no more memory than a solve on their graph.
func (o offers) fillMatrix() bool {
	const cellsPerOffer = 8
	cells := int64(o.rows) * int64(o.columns)
	return 0 < cells && cells <= cellsPerOffer*int64(len(o.cost))
}

// cell returns the place of an offer in the matrix.
func (o offers) cell(line int) (row, column int) {
	return int(o.row[line]), int(o.column[line]) - o.rows
}

// solveAsMatrix hands the offers to package assign.
func (p *assignProblem) solveAsMatrix(o offers, opts []blossom.Option) (pairs, error) {
	costs := p.matrixOf(o)
	found, err := p.assign(costs, opts)
	var (
		infeasible *assign.InfeasibleError
		bad        *assign.EntryError
	)
	switch {
	case errors.As(err, &infeasible):
		return pairs{}, o.hallShortage(infeasible, costs)
	case errors.As(err, &bad):
		e := blossom.Edge{F: o.graph.Node(int64(bad.Row)), T: o.graph.Node(int64(o.rows + bad.Column)), W: bad.Value}
		return pairs{}, &blossom.WeightError{Edge: e}
	case err != nil:
		return pairs{}, err
	}
	return pairs{o.edgesOf(found, costs), found.Weight(), found.Gap(), func() error { return found.Verify(costs) }}, nil
}

func (p *assignProblem) assign(costs mat.Matrix, opts []blossom.Option) (*assign.Assignment, error) {
	switch {
	case p.limit != nil:
		return assign.MinCostBelow(costs, *p.limit, opts...)
	case p.maximize:
		return assign.MaxWeight(costs, opts...)
	}
	return assign.MinCost(costs, opts...)
}

// matrixOf has the best offer for each pair, and forbids the pairs that have none.
func (p *assignProblem) matrixOf(o offers) *mat.Dense {
	cells := make([]float64, o.rows*o.columns)
	for i := range cells {
		cells[i] = p.forbidding()
	}
	for line, cost := range o.cost {
		row, column := o.cell(line)
		if best := &cells[row*o.columns+column]; p.maximize {
			*best = max(*best, cost)
		} else {
			*best = min(*best, cost)
		}
	}
	return mat.NewDense(o.rows, o.columns, cells)
}

// edgesOf finds the first best offer behind each chosen cell, in order of rows.
func (o offers) edgesOf(a *assign.Assignment, costs *mat.Dense) (edges []blossom.Edge) {
	chosen, byRow := a.Columns(), make([]blossom.Edge, o.rows)
	for line, cost := range o.cost {
		if row, column := o.cell(line); chosen[row] == column && cost == costs.At(row, column) && byRow[row].Count == 0 {
			byRow[row] = o.edge(int64(line))
		}
	}
	for _, e := range byRow {
		if e.Count > 0 {
			edges = append(edges, e)
		}
	}
	return edges
}

func (o offers) hallShortage(e *assign.InfeasibleError, costs mat.Matrix) *shortage {
	nodes := func(places []int, first int) (list []graph.Node) {
		for _, place := range places {
			list = append(list, o.graph.Node(int64(first+place)))
		}
		return list
	}
	s := &shortage{needy: nodes(e.Rows, 0), offered: nodes(e.Columns, o.rows), ofRows: len(e.Rows) > len(e.Columns)}
	if !s.ofRows {
		s.needy, s.offered = s.offered, s.needy
	}
	s.verify = func() error { return e.Verify(costs) }
	return s
}
