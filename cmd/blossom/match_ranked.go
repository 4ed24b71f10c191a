package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/report"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// A tieBreaker is a column that decides among the matchings that are best so far.
type tieBreaker struct {
	column    string
	direction string // "min", "max", or "" for that of the weights
}

func (p *matchProblem) addTieBreaker(value string) error {
	t := tieBreaker{column: strings.TrimSpace(value)}
	if direction, column, found := strings.Cut(t.column, ":"); found && (direction == "min" || direction == "max") {
		t = tieBreaker{strings.TrimSpace(column), direction}
	}
	if p.then = append(p.then, t); t.column == "" {
		return errors.New("want the title or position of a column, after min: or max: if you like")
	}
	return nil
}

func (p *matchProblem) columns() (names []string) {
	for _, t := range p.then {
		names = append(names, t.column)
	}
	return names
}

// A rankedMatching is a matching with its further criteria, for the report.
type rankedMatching struct {
	*weighted.Matching
	criteria []report.Criterion
}

func (m rankedMatching) Criteria() []report.Criterion { return m.criteria }

func (p *matchProblem) solveRanked(n *graphio.Network, problem weighted.Problem, opts []blossom.Option) (provenResult, error) {
	criteria, signs := []func(blossom.Edge) float64{func(e blossom.Edge) float64 { return e.W }}, []float64{}
	columns := n.Attributes()
	for k, t := range p.then {
		values, sign, winning := columns[k], 1.0, math.Inf(1)
		if t.direction != "" && t.direction == "min" != p.minimize {
			sign = -1
		}
		if p.minimize {
			winning = math.Inf(-1)
		}
		if at := slices.IndexFunc(values, func(x float64) bool { return math.IsNaN(x) || sign*x == winning }); at >= 0 {
			return nil, badAttribute(n, "--then", t.column, at, values[at], fmt.Sprintf("a number, or %v to forbid the edge", -sign*winning))
		}
		criteria, signs = append(criteria, func(e blossom.Edge) float64 { return sign * values[e.Line] }), append(signs, sign)
	}
	m, err := weighted.SolveRanked(n.Graph(), criteria, problem, opts...)
	if err != nil {
		return nil, err
	}
	found := rankedMatching{Matching: m}
	for k, total := range m.Totals()[1:] {
		if total != 0 { // not -0
			total *= signs[k]
		}
		found.criteria = append(found.criteria, report.Criterion{Column: p.then[k].column, Total: total, Values: columns[k]})
	}
	return found, nil
}

// badAttribute names the edge with a given line ID, whose value in a column is not as wanted.
func badAttribute(n *graphio.Network, flag, column string, line int, value float64, want string) error {
	has := "no value"
	if !math.IsNaN(value) {
		has = fmt.Sprint("the value ", value)
	}
	u, v := firstLine(n.Graph().(graph.WeightedMultigraph), func(l graph.WeightedLine) bool { return l.ID() == int64(line) })
	return fmt.Errorf("%s: the edge between %q and %q has %s for %q; want %s", flag, n.Name(u.ID()), n.Name(v.ID()), has, column, want)
}
