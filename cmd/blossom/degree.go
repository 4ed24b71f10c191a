package main

import (
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/spf13/pflag"
)

var degreeCommand = command{
	name:     "degree",
	summary:  "choose edges so that each node has a given number of them",
	synopsis: "[--min] [--exactly N | --at-least N --at-most N | --bounds FILE] [--each-row RANGE] [--each-column RANGE] [--reuse]",
	about: `Finds the edges of greatest total weight that keep each node's degree, its
number of chosen edges, within bounds.

A bounds file is CSV with the columns node,degree or node,min,max. An empty min
or max is no limit. Every node needs a row, unless a row named * covers the rest.

--each-row and --each-column read FILE as two sides, and bound one of them by a
RANGE such as 1, 2..4, 1.. or ..3. The other flags then bound the other side.`,
	examples: `  blossom degree --at-most 2 samples/flavours.csv
  blossom degree --min --exactly 2 --verify samples/holes.tsp
  blossom degree --bounds samples/flavour-bounds.csv --reuse samples/flavours.csv
  blossom degree --min --each-row 1 --bounds samples/places.csv samples/pupils.csv`,
	pairsNodes: true,
	needs:      footprint{perEdge: 250, perNode: 600},
	newProblem: newDegreeProblem,
}

type degreeProblem struct {
	minimize, reuse bool
	least, most     int64 // for every node, unless there is a bounds file
	boundsPath      string
	rows, columns   *degreeRange // nil unless that side has a flag of its own
	given           func(flag string) bool
}

func newDegreeProblem(flags *pflag.FlagSet) problem {
	p := &degreeProblem{most: degree.Unlimited, given: flags.Changed}
	flags.BoolVar(&p.minimize, "min", false, "find the least total weight instead")
	flags.Func("exactly", "give every node exactly `N` edges", setBounds(&p.least, &p.most))
	flags.Func("at-least", "give every node `N` edges or more", setBounds(&p.least))
	flags.Func("at-most", "give every node `N` edges or fewer", setBounds(&p.most))
	flags.StringVar(&p.boundsPath, "bounds", "", "take each node's bounds from a CSV `FILE`")
	flags.Func("each-row", "give every row a number of edges in `RANGE`", setRange(&p.rows))
	flags.Func("each-column", "give every column a number of edges in `RANGE`", setRange(&p.columns))
	flags.BoolVar(&p.reuse, "reuse", false, "let an edge be taken any number of times")
	return p
}

func setBounds(bounds ...*int64) func(string) error {
	return func(value string) error {
		k, err := parseEdgeCount(value)
		for _, bound := range bounds {
			*bound = k
		}
		return err
	}
}

func (p *degreeProblem) prepare(j *job) error {
	if p.reuse || p.most <= 1 {
		j.copiesMatter = noCopies
	}
	exact, ranged, listed := p.given("exactly"), p.given("at-least") || p.given("at-most"), p.given("bounds")
	switch {
	case listed && (exact || ranged):
		return errors.New("--bounds cannot go with --exactly, --at-least or --at-most; in the file, a row named * covers the nodes not listed")
	case exact && ranged:
		return errors.New("--exactly cannot go with --at-least or --at-most")
	case listed && p.boundsPath == "":
		return errors.New("--bounds needs a file")
	case p.least > p.most:
		return fmt.Errorf("--at-least %d is above --at-most %d", p.least, p.most)
	case p.rows != nil && p.columns != nil && (listed || exact || ranged):
		return errors.New("--each-row and --each-column together leave no node for other bounds; leave out the one for the side that those are for")
	case p.rows != nil:
		return j.needTwoSides("--each-row", graphio.WithBipartite(true))
	case p.columns != nil:
		return j.needTwoSides("--each-column", graphio.WithBipartite(true))
	}
	return nil
}

func (p *degreeProblem) solve(n *graphio.Network, in *inputs, opts ...blossom.Option) (answer, error) {
	lo, hi, err := p.bounds(n, in)
	if err != nil {
		return answer{}, err
	}
	if rows, _, ok := n.Sides(); ok {
		lo, hi = p.rows.override(lo, hi, 0, int64(rows))
		lo, hi = p.columns.override(lo, hi, int64(rows), math.MaxInt64)
	}
	problem := degree.Problem{Min: lo, Max: hi, Minimize: p.minimize}
	if p.reuse {
		problem.Capacity = func(blossom.Edge) int64 { return degree.Unlimited }
	}
	s, err := degree.Solve(n.Graph(), problem, opts...)
	if err != nil {
		return answer{}, explainDegree(err, n)
	}
	return edgeAnswer(s, p.hint(s)), nil
}

func (p *degreeProblem) bounds(n *graphio.Network, in *inputs) (lo, hi degree.Bound, err error) {
	if p.boundsPath == "" {
		return degree.Constant(p.least), degree.Constant(p.most), nil
	}
	read := graphio.ReadBounds
	if p.rows != nil {
		read = graphio.ReadColumnBounds
	} else if p.columns != nil {
		read = graphio.ReadRowBounds
	}
	err = in.read(p.boundsPath, func(r io.Reader) error {
		lo, hi, err = read(r, n)
		return err
	})
	return lo, hi, err
}

func (p *degreeProblem) hint(s *degree.Subgraph) string {
	switch {
	case p.given("bounds") || p.given("exactly") || p.rows != nil || p.columns != nil:
		return ""
	case p.minimize && !p.given("at-least") && s.Weight() == 0:
		return "with no negative weights, nothing is lighter than no edges; add --at-least N, or use --exactly N"
	case !p.minimize && !p.given("at-most"):
		return "with no upper bound, every edge of positive weight is taken; add --at-most N"
	}
	return ""
}
