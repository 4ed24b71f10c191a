package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/tjoin"
	"github.com/spf13/pflag"
	"gonum.org/v1/gonum/graph"
)

var postmanCommand = command{
	name:     "postman",
	summary:  "find the shortest walk that takes every edge",
	synopsis: "[--from A] [--to B] [--open]",
	about: `Finds the shortest walk that takes every edge at least once, and lists its steps
in order. Edges can be walked both ways, and no weight may be negative.

The walk is a round trip: it ends where it began, at the first node or at the
one that you name. To end elsewhere, give both --from and --to, or add --open,
which puts each end that you do not name wherever the walk is shortest.`,
	examples: `  blossom postman samples/roads.gr
  blossom postman --from 1 --to 6 --verify samples/roads.gr
  blossom postman --from 1 --open --format csv samples/roads.gr > route.csv`,
	needs:      footprint{perEdge: 600, perNode: 600},
	newProblem: newPostmanProblem,
}

type postmanProblem struct {
	ends endNames
	open bool
}

func newPostmanProblem(flags *pflag.FlagSet) problem {
	p := &postmanProblem{}
	flags.Func("from", "start at node `A`", setName(&p.ends.from))
	flags.Func("to", "end at node `B`", setName(&p.ends.to))
	flags.BoolVar(&p.open, "open", false, "choose the best place for each end that is not named")
	return p
}

func (p *postmanProblem) prepare(j *job) error {
	j.travels = true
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
	if !p.open {
		home := cmp.Or(from, to, firstOnAnEdge(n.Graph()))
		from, to = cmp.Or(from, home), cmp.Or(to, home)
	}
	tour, err := tjoin.Postman(n.Graph(), from, to, opts...)
	if err != nil {
		return answer{}, explainPostman(err, n)
	}
	found := edgeAnswer(tour, "")
	if steps := tour.Steps(); len(steps) > 0 {
		found = found.marking(steps[0].F, steps[len(steps)-1].T)
	}
	return found, nil
}

// firstOnAnEdge returns the first node that a tour must pass, or nil if there is none.
func firstOnAnEdge(network graph.Graph) graph.Node {
	g, listed := network.(graph.WeightedMultigraph)
	if !listed {
		return network.Node(0) // the graph is complete
	}
	for id := int64(0); g.Node(id) != nil; id++ {
		for neighbours := g.From(id); neighbours.Next(); {
			for lines := g.WeightedLines(id, neighbours.Node().ID()); lines.Next(); {
				if !math.IsInf(lines.WeightedLine().Weight(), 1) {
					return g.Node(id)
				}
			}
		}
	}
	return nil
}

func explainPostman(err error, n *graphio.Network) error {
	var (
		apart    *tjoin.DisconnectedError
		negative *tjoin.NegativeEdgeError
	)
	switch {
	case errors.As(err, &apart):
		return explained{fmt.Sprintf("there is no such walk\nIt would have to visit both %q and %q, and no path joins them.",
			n.Name(apart.A.ID()), n.Name(apart.B.ID())), err}
	case errors.As(err, &negative):
		e := negative.Edge
		return explained{fmt.Sprintf("the edge between %q and %q has the negative weight %v\nWalking it to and fro would shorten any walk, so none is shortest.",
			n.Name(e.F.ID()), n.Name(e.T.ID()), e.W), err}
	}
	return err
}
