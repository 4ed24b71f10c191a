package main

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/tjoin"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
)

var postmanCommand = command{
	name:     "postman",
	summary:  "find the shortest walk that takes every edge",
	synopsis: "[--from A] [--to B] [--open] [--directed | --required COLUMN]",
	about: `Finds the shortest walk that takes every edge at least once, and lists its steps
in order. Edges can be walked both ways, unless you add --directed. With
--required, the walk may leave some edges out. No weight may be negative.

The walk is a round trip: it ends where it began, at the first node or at the
one that you name. To end elsewhere, give both --from and --to, or add --open,
which puts each end that you do not name wherever the walk is shortest.`,
	examples: `  blossom postman samples/roads.gr
  blossom postman --from 1 --to 6 --verify samples/roads.gr
  blossom postman --from 1 --open --format csv samples/roads.gr > route.csv`,
	needs:      footprint{perEdge: 900, perNode: 750},
	newProblem: newPostmanProblem,
}

type postmanProblem struct {
	ends           endNames
	open, directed bool
	required       string // a column, or "" if every edge is
}

func newPostmanProblem(flags *pflag.FlagSet) problem {
	p := &postmanProblem{}
	flags.Func("from", "start at node `A`", setName(&p.ends.from))
	flags.Func("to", "end at node `B`", setName(&p.ends.to))
	flags.BoolVar(&p.open, "open", false, "choose the best place for each end that is not named")
	flags.BoolVar(&p.directed, "directed", false, "walk each edge only from its first node to its second")
	flags.Func("required", "require only the edges with 1, true or yes in `COLUMN`; the rest may be walked", p.setRequired)
	return p
}

func (p *postmanProblem) setRequired(column string) error {
	if p.required = strings.TrimSpace(column); p.required == "" {
		return errors.New("want the title or position of a column")
	}
	return nil
}

func (p *postmanProblem) prepare(j *job) error {
	j.travels, j.read.Directed = true, p.directed
	if p.required != "" {
		if p.directed {
			return errors.New("choose only one of --directed and --required")
		}
		j.with = append(j.with, graphio.WithAttributes(p.required))
	}
	if p.open && p.ends.from != "" && p.ends.to != "" {
		return errors.New("--open has no end to choose when both --from and --to are given")
	}
	return nil
}

func (p *postmanProblem) solve(n *graphio.Network, _ *inputs, opts ...blossom.Option) (answer, error) {
	if err := checkEdgesFit(n); err != nil {
		return answer{}, err
	}
	from, to, err := p.ends.find(n)
	if err != nil {
		return answer{}, err
	}
	isRequired, err := p.requirement(n)
	if err != nil {
		return answer{}, err
	}
	if !p.open {
		home := cmp.Or(from, to, firstOnAnEdge(n.Graph(), isRequired))
		from, to = cmp.Or(from, home), cmp.Or(to, home)
	}
	var tour *tjoin.Tour
	switch {
	case p.directed:
		tour, err = tjoin.DirectedPostman(n.Graph().(graph.Directed), from, to, opts...)
	case p.required != "":
		tour, err = tjoin.RequiredPostman(n.Graph(), func(e blossom.Edge) bool { return isRequired(e.Line) }, from, to, opts...)
	default:
		tour, err = tjoin.Postman(n.Graph(), from, to, opts...)
	}
	if err != nil {
		return answer{}, p.explain(err, n)
	}
	found := edgeAnswer(tour, "")
	if steps := tour.Steps(); len(steps) > 0 {
		found = found.marking(steps[0].F, steps[len(steps)-1].T)
	}
	return found, nil
}

// requirement returns a test for the line IDs of the edges that must be walked.
func (p *postmanProblem) requirement(n *graphio.Network) (func(line int64) bool, error) {
	if p.required == "" {
		return func(int64) bool { return true }, nil
	}
	marks := n.Attributes()[0]
	if at := slices.IndexFunc(marks, func(mark float64) bool { return mark != 0 && mark != 1 }); at >= 0 {
		return nil, badAttribute(n, "--required", p.required, at, marks[at], "1 or 0, true or false, or yes or no")
	}
	return func(line int64) bool { return marks[line] == 1 }, nil
}

// firstOnAnEdge returns the first node that a tour must pass, or nil if there is none.
func firstOnAnEdge(network graph.Graph, isRequired func(line int64) bool) graph.Node {
	g, listed := network.(graph.WeightedMultigraph)
	if !listed {
		return network.Node(0) // the graph is complete
	}
	first, _ := firstLine(g, func(line graph.WeightedLine) bool { return !math.IsInf(line.Weight(), 1) && isRequired(line.ID()) })
	return first
}

// firstLine returns the first node that has a wanted line, and that line's other end. They are nil if there is none.
func firstLine(g graph.WeightedMultigraph, wanted func(graph.WeightedLine) bool) (u, v graph.Node) {
	for id := int64(0); g.Node(id) != nil; id++ {
		for neighbours := g.From(id); neighbours.Next(); {
			for lines := g.WeightedLines(id, neighbours.Node().ID()); lines.Next(); {
				if wanted(lines.WeightedLine()) {
					return g.Node(id), neighbours.Node()
				}
			}
		}
	}
	return nil, nil
}
