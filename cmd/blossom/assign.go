package main

import (
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
)

var assignCommand = command{
	name:     "assign",
	summary:  "pair the rows of a matrix with its columns for the least total cost",
	synopsis: "[--max] [--below LIMIT]",
	about: `Gives each row a column of its own, or each column a row if there are fewer
columns, for the least total cost. An empty cell or NA forbids a pair. The
file may also list the allowed pairs, as row,column,cost.`,
	examples: `  blossom assign --verify samples/crews.csv
  blossom assign --below 8 samples/crews.csv
  blossom assign --max --format csv samples/bids.csv`,
	needs:      footprint{perEdge: 160, perNode: 550},
	newProblem: newAssignProblem,
}

type assignProblem struct {
	maximize bool
	limit    *float64 // nil without --below
}

func newAssignProblem(flags *pflag.FlagSet) problem {
	p := &assignProblem{}
	flags.BoolVar(&p.maximize, "max", false, "find the greatest total instead")
	flags.Func("below", "take only pairs that cost less than `LIMIT`, any number of them", p.setLimit)
	return p
}

func (p *assignProblem) setLimit(value string) error {
	limit, err := text.ParseNumber(value)
	if err != nil || math.IsInf(limit, 0) {
		return errors.New("want a finite number, such as 20.5")
	}
	p.limit = &limit
	return nil
}

func (p *assignProblem) prepare(j *job) error {
	if p.maximize && p.limit != nil {
		return errors.New("--below limits costs, so it cannot go with --max; for any number of pairs of greatest total, use blossom match --bipartite")
	}
	return j.needTwoSides("assign", graphio.AsAssignment())
}

// offers are the pairs that a file allows: line i of graph joins the nodes row[i] and column[i].
type offers struct {
	graph         *blossom.Graph
	rows, columns int
	row, column   []int32
	cost          []float64
}

func offersOf(n *graphio.Network) offers {
	o := offers{graph: n.Graph().(*blossom.Graph)}
	o.rows, o.columns, _ = n.Sides()
	o.row, o.column, o.cost = flat.Open(o.graph).Arrays()
	return o
}

func (o offers) edge(line int64) blossom.Edge {
	return blossom.Edge{F: o.graph.Node(int64(o.row[line])), T: o.graph.Node(int64(o.column[line])), W: o.cost[line], Line: line, Count: 1}
}

// pairs are an assignment, as edges of the file's graph.
type pairs struct {
	edges       []blossom.Edge
	weight, gap float64
	verify      func() error // against the matrix or graph that was solved
}

func (p pairs) Edges() []blossom.Edge { return p.edges }
func (p pairs) Weight() float64       { return p.weight }
func (p pairs) Gap() float64          { return p.gap }

func (p *assignProblem) solve(n *graphio.Network, _ *inputs, opts ...blossom.Option) (answer, error) {
	o, solve := offersOf(n), p.solveAsGraph
	if o.fillMatrix() {
		solve = p.solveAsMatrix
	}
	found, err := solve(o, opts)
	var short *shortage
	if errors.As(err, &short) {
		return answer{}, short.explain(n, p.maximize)
	} else if err != nil {
		return answer{}, err
	}
	write := func(w io.Writer, n *graphio.Network, opts graphio.WriteOptions) error {
		return graphio.WriteAssignment(w, n, found, opts)
	}
	return answer{verify: func(graph.Graph) error { return found.verify() }, write: write, hint: found.hint(n)}, nil
}

// hint is for a table of distances, whose diagonal wins.
func (p pairs) hint(n *graphio.Network) string {
	shortName := func(node graph.Node) string {
		_, name, _ := strings.Cut(n.Name(node.ID()), ":")
		return name
	}
	isReal := func(e blossom.Edge) bool {
		return e.W != 0 || shortName(e.F) == "" || shortName(e.F) != shortName(e.T)
	}
	if len(p.edges) < 2 || slices.ContainsFunc(p.edges, isReal) {
		return ""
	}
	return "every name is paired with itself; empty the diagonal to forbid that, or pair the names up with blossom match --min --largest"
}
