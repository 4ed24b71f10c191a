package main

import (
	"errors"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/weighted"
)

// solveAsGraph finds a matching, in memory that follows the number of offers.
func (p *assignProblem) solveAsGraph(o offers, opts []blossom.Option) (pairs, error) {
	if p.limit != nil {
		return o.matchBelow(*p.limit, opts)
	}
	size := blossom.Exactly(int64(min(o.rows, o.columns)))
	m, err := weighted.Solve(o.graph, weighted.Problem{Minimize: !p.maximize, Size: size}, opts...)
	var infeasible *weighted.InfeasibleError
	if errors.As(err, &infeasible) {
		return pairs{}, o.shortage(infeasible, p.forbidding())
	} else if err != nil {
		return pairs{}, err
	}
	return pairs{m.Edges(), m.Weight(), m.Gap(), func() error { return m.Verify(o.graph) }}, nil
}

// forbidding is the cost of a pair that is not allowed.
func (p *assignProblem) forbidding() float64 {
	if p.maximize {
		return math.Inf(-1)
	}
	return math.Inf(1)
}

// matchBelow gives each row a spare column of its own, which costs the limit.
// Taking each cost from the limit instead would round decimals.
func (o offers) matchBelow(limit float64, opts []blossom.Option) (pairs, error) {
	row, column, cost := slices.Clone(o.row), slices.Clone(o.column), slices.Clone(o.cost)
	for line := range cost {
		if cost[line] >= limit {
			cost[line] = math.Inf(1)
		}
	}
	for r := range int32(o.rows) {
		row, column, cost = append(row, r), append(column, int32(o.rows+o.columns)+r), append(cost, limit)
	}
	g, err := blossom.NewGraph(2*o.rows+o.columns, row, column, cost)
	if err != nil {
		return pairs{}, err
	}
	m, err := weighted.Solve(g, weighted.Problem{Minimize: true, Size: blossom.Exactly(int64(o.rows))}, opts...)
	if err != nil {
		return pairs{}, err
	}
	edges := slices.DeleteFunc(m.Edges(), func(e blossom.Edge) bool { return e.Line >= int64(len(o.cost)) })
	return pairs{edges, decimalTotal(edges), m.Gap(), func() error { return m.Verify(g) }}, nil
}

// decimalTotal adds finite weights as the decimals that they print as, as the solvers do.
func decimalTotal(edges []blossom.Edge) float64 {
	var sum, term big.Rat
	for _, e := range edges {
		term.SetString(strconv.FormatFloat(e.W, 'g', -1, 64))
		sum.Add(&sum, &term)
	}
	total, _ := sum.Float64()
	return total
}

// shortage turns a Tutte set into nodes of the shorter side with too few partners.
// They are those in the components, left by the set, that have more of that side than of the other.
func (o offers) shortage(e *weighted.InfeasibleError, forbidding float64) *shortage {
	nodes := o.rows + o.columns
	removed := make([]bool, nodes)
	for _, node := range e.Barrier {
		removed[node.ID()] = true
	}
	components := primitive.NewUnionFind(nodes)
	for line, cost := range o.cost {
		if u, v := o.row[line], o.column[line]; cost != forbidding && !removed[u] && !removed[v] {
			components.Join(u, v)
		}
	}
	s := &shortage{ofRows: o.rows <= o.columns, verify: func() error { return e.Verify(o.graph) }}
	isShort := func(v int32) bool { return (int(v) < o.rows) == s.ofRows }
	surplus := make([]int, nodes)
	for v := range int32(nodes) {
		if isShort(v) {
			surplus[components.Root(v)]++
		} else {
			surplus[components.Root(v)]--
		}
	}
	isNeedy := func(v int32) bool { return isShort(v) && !removed[v] && surplus[components.Root(v)] > 0 }
	isOffered := make([]bool, nodes)
	for line, cost := range o.cost {
		if u, v := o.row[line], o.column[line]; cost != forbidding {
			isOffered[u], isOffered[v] = isOffered[u] || isNeedy(v), isOffered[v] || isNeedy(u)
		}
	}
	for v := range int32(nodes) {
		if isNeedy(v) {
			s.needy = append(s.needy, o.graph.Node(int64(v)))
		} else if isOffered[v] {
			s.offered = append(s.offered, o.graph.Node(int64(v)))
		}
	}
	return s
}
