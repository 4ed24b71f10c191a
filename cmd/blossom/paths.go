package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
)

var pathsCommand = command{
	name:     "paths",
	summary:  "find shortest paths from a node, with negative weights allowed",
	synopsis: "--from A [--to B] [--directed] [--view VIEW]",
	about: `Finds the distance from one node to every other, or with --to the steps of one
shortest path. Weights may be negative, as long as no cycle in reach is. No path
visits a node twice, so a negative edge is not a negative cycle by itself.

Edges can be taken both ways, unless you add --directed.`,
	examples: `  blossom paths --from 1 samples/roads.gr
  blossom paths --from depot --to harbour --verify samples/haulage.csv
  blossom paths --from depot --format svg samples/haulage.csv > paths.svg`,
	needs:      footprint{perEdge: 180, perNode: 800},
	newProblem: newPathsProblem,
}

type pathsProblem struct {
	ends           endNames
	directed, draw bool
	view           string // empty without --view
}

func newPathsProblem(flags *pflag.FlagSet) problem {
	p := &pathsProblem{}
	flags.Func("from", "start at node `A`", setName(&p.ends.from))
	flags.Func("to", "list the path to node `B`", setName(&p.ends.to))
	flags.BoolVar(&p.directed, "directed", false, "take each edge only from its first node to its second")
	flags.Func("view", "draw the `paths|blossoms|nested`: the paths, the tree of blossoms, or all as boxes (default paths)", p.setView)
	return p
}

func (p *pathsProblem) prepare(j *job) error {
	j.read.Directed, p.draw = p.directed, j.draws()
	j.copiesMatter, j.travels = negativeCopies, true
	if p.ends.from == "" {
		return errors.New("--from is needed, to say where the paths start")
	}
	return p.checkView()
}

// shortestPaths is what gsp finds in either kind of graph.
type shortestPaths interface {
	graphio.Distances
	Verify(graph.Graph) error
}

func (p *pathsProblem) solve(n *graphio.Network, _ *inputs, opts ...blossom.Option) (answer, error) {
	if err := checkEdgesFit(n); err != nil {
		return answer{}, err
	}
	from, to, err := p.ends.find(n)
	if err != nil {
		return answer{}, err
	}
	var paths shortestPaths
	drawsStructure := p.view != "" || p.draw && suitsStructurePicture(n)
	switch {
	case drawsStructure:
		paths, err = gsp.GeneralizedShortestPaths(from, withNames(n), opts...)
	case p.directed:
		paths, err = gsp.DirectedShortestPaths(from, n.Graph().(graph.Directed), opts...)
	default:
		paths, err = gsp.GeneralizedShortestPaths(from, n.Graph(), opts...)
	}
	switch {
	case err != nil:
		return answer{}, explainCycle(err, n, p.directed)
	case to != nil && math.IsInf(paths.WeightTo(to.ID()), 1) && paths.EdgesTo(to.ID()) == nil:
		return answer{}, explained{fmt.Sprintf("there is no path from %q to %q", p.ends.from, p.ends.to), outOfReach{paths, to}}
	case drawsStructure:
		return p.drawStructure(paths.(*gsp.Structure), to)
	case to == nil:
		write := func(w io.Writer, n *graphio.Network, opts graphio.WriteOptions) error {
			return graphio.WriteDistances(w, n, paths, opts)
		}
		return answer{verify: paths.Verify, write: write}, nil
	}
	return edgeAnswer(onePath{paths, to.ID()}, "").marking(from, to), nil
}

// outOfReach is the witness that there is no path: paths that hold all that is in reach, and miss its end.
type outOfReach struct {
	shortestPaths
	to graph.Node
}

func (outOfReach) Error() string { return "the node is out of reach" }
func (outOfReach) Unwrap() error { return blossom.ErrInfeasible }

// onePath is the path to one node, as a walk for graphio to write.
type onePath struct {
	shortestPaths
	to int64
}

func (p onePath) Steps() []blossom.Edge { return p.EdgesTo(p.to) }
func (p onePath) Edges() []blossom.Edge { return p.Steps() }
func (p onePath) Weight() float64       { return p.WeightTo(p.to) }

// explainCycle spells out all of a negative cycle, since any of its edges may be the one to mend.
func explainCycle(err error, n *graphio.Network, directed bool) error {
	var negative *gsp.NegativeCycleError
	if !errors.As(err, &negative) {
		return err
	}
	var message strings.Builder
	fmt.Fprintf(&message, "there are no shortest paths, since a cycle of weight %v is in reach:", negative.Weight)
	for _, e := range negative.Cycle {
		fmt.Fprintf(&message, "\n  %q to %q, weight %v", n.Name(e.F.ID()), n.Name(e.T.ID()), e.W)
	}
	if !directed && len(negative.Cycle) == 2 {
		message.WriteString("\nThe file has two edges between these nodes. List a two-way edge once, or add --both-ways merge or --directed.")
	}
	return explained{message.String(), err}
}
