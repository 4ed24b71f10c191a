package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/tjoin"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
)

var tjoinCommand = command{
	name:     "tjoin",
	summary:  "pair up given nodes by paths, as cheaply as possible",
	synopsis: "(--terminals A,B,… | --terminals-file FILE)",
	about: `Finds the cheapest T-join: a set of edges in which the terminals, and no other
nodes, have an odd number of edges. Weights may be negative. With no terminals,
--terminals "", it is the cheapest set of cycles.

A terminals file has a name on each line, or several with commas between them.`,
	examples: `  blossom tjoin --terminals 1,2,3,5 samples/roads.gr
  blossom tjoin --terminals 2,3,5 --boundary 1,6 samples/roads.gr
  echo basil,lime | blossom tjoin --terminals-file - samples/flavours.csv
  blossom tjoin --terminals 1,6 --format svg samples/roads.gr > join.svg`,
	needs:      footprint{perEdge: 150, perNode: 400},
	newProblem: newJoinProblem,
}

type joinProblem struct {
	lists    []string // one for each --terminals
	boundary []string
	path     string
	given    func(flag string) bool
}

func newJoinProblem(flags *pflag.FlagSet) problem {
	p := &joinProblem{given: flags.Changed}
	flags.StringArrayVar(&p.lists, "terminals", nil, "give odd degree to the nodes `A,B,...`")
	flags.StringVar(&p.path, "terminals-file", "", "take the terminals from `FILE`")
	flags.StringArrayVar(&p.boundary, "boundary", nil, "allow any degree at the nodes `A,B,...`")
	return p
}

func (p *joinProblem) prepare(j *job) error {
	j.copiesMatter = negativeCopies
	switch listed, filed := p.given("terminals"), p.given("terminals-file"); {
	case listed && filed:
		return errors.New("choose only one of --terminals and --terminals-file")
	case !listed && !filed:
		return errors.New(`--terminals or --terminals-file is needed; for no terminals, give --terminals ""`)
	case filed && p.path == "":
		return errors.New("--terminals-file needs a file")
	}
	return nil
}

func (p *joinProblem) solve(n *graphio.Network, in *inputs, opts ...blossom.Option) (answer, error) {
	if err := checkEdgesFit(n); err != nil {
		return answer{}, err
	}
	terminals, err := p.terminals(n, in)
	if err != nil {
		return answer{}, err
	}
	j, err := p.join(n, terminals, opts)
	var odd *tjoin.OddComponentError
	switch {
	case errors.As(err, &odd):
		return answer{}, explainOddComponent(odd, len(terminals), p.boundary != nil, n)
	case err != nil:
		return answer{}, err
	case len(terminals) == 0 && j.Weight() == 0:
		return edgeAnswer(j, "with no terminals and no negative cycle, nothing is cheaper than no edges"), nil
	}
	return edgeAnswer(j, "").marking(terminals...), nil
}

func (p *joinProblem) terminals(n *graphio.Network, in *inputs) (terminals []graph.Node, err error) {
	if p.path != "" {
		err = in.read(p.path, func(r io.Reader) error {
			terminals, err = graphio.ReadNodes(r, n)
			return err
		})
		return terminals, err
	}
	return listedNodes("--terminals", p.lists, n)
}

func listedNodes(flag string, lists []string, n *graphio.Network) ([]graph.Node, error) {
	nodes, err := graphio.ReadNodes(strings.NewReader(strings.Join(lists, ",")), n)
	if err != nil {
		err = explained{flag + ": " + strings.TrimPrefix(err.Error(), "line 1: "), err}
	}
	return nodes, err
}

func (p *joinProblem) join(n *graphio.Network, terminals []graph.Node, opts []blossom.Option) (*tjoin.Join, error) {
	if p.boundary == nil {
		return tjoin.TJoin(n.Graph(), terminals, opts...)
	}
	boundary, err := listedNodes("--boundary", p.boundary, n)
	if err != nil {
		return nil, err
	}
	solver, err := tjoin.NewSolver(n.Graph(), boundary, opts...)
	if err != nil {
		return nil, err
	}
	return solver.Solve(terminals)
}

func explainOddComponent(e *tjoin.OddComponentError, terminals int, hasBoundary bool, n *graphio.Network) error {
	reason := fmt.Sprintf("The list has %s, an odd number.", message.Count(terminals, "terminal"))
	if len(e.Terminals) < terminals {
		reason = fmt.Sprintf("A separate group of %s has %s, an odd number: %s.",
			message.Count(len(e.Component), "node"), message.Count(len(e.Terminals), "terminal"), listNames(e.Terminals, n))
	}
	if hasBoundary {
		reason += " No path leads from there to the boundary."
	}
	return explained{"there is no T-join, since the terminals cannot all be paired\n" + reason, e}
}
