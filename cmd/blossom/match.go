package main

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/weighted"
	"github.com/spf13/pflag"
)

var matchCommand = command{
	name:     "match",
	summary:  "pair up nodes for the greatest or least total weight",
	synopsis: "[--min] [--perfect | --largest | --size K] [--then COLUMN]...",
	about: `Finds the matching of greatest total weight: a set of edges in which no node
appears twice. Without --perfect, --largest or --size it may have any size.`,
	examples: `  blossom match samples/flavours.csv
  blossom match --min --perfect --verify samples/holes.tsp
  blossom match --size 2 --format json - < samples/roads.gr
  blossom match --format svg samples/flavours.csv > pairs.svg`,
	pairsNodes: true,
	needs:      footprint{perEdge: 130, perNode: 400},
	newProblem: newMatchProblem,
}

type matchProblem struct {
	minimize, perfect, largest bool
	exactly                    blossom.Size // zero without --size
	then                       []tieBreaker
}

func newMatchProblem(flags *pflag.FlagSet) problem {
	p := &matchProblem{}
	flags.BoolVar(&p.minimize, "min", false, "find the least total weight instead")
	flags.BoolVar(&p.perfect, "perfect", false, "match every node")
	flags.BoolVar(&p.largest, "largest", false, "match as many nodes as possible")
	flags.Func("size", "take exactly `K` edges", p.setSize)
	flags.Func("then", "break ties by `COLUMN`, or min:COLUMN or max:COLUMN; may be repeated", p.addTieBreaker)
	return p
}

func (p *matchProblem) setSize(value string) error {
	k, err := parseEdgeCount(value)
	p.exactly = blossom.Exactly(k)
	return err
}

func (p *matchProblem) prepare(j *job) error {
	if j.copiesMatter = noCopies; p.then != nil {
		j.with = append(j.with, graphio.WithAttributes(p.columns()...))
	}
	if p.perfect && p.largest || (p.perfect || p.largest) && p.exactly != 0 {
		return errors.New("choose only one of --perfect, --largest and --size")
	}
	return nil
}

func (p *matchProblem) size() blossom.Size {
	switch {
	case p.perfect:
		return blossom.Perfect
	case p.largest:
		return blossom.MaxSize
	}
	return p.exactly
}

func (p *matchProblem) solve(n *graphio.Network, _ *inputs, opts ...blossom.Option) (answer, error) {
	var m provenResult
	var err error
	if problem := (weighted.Problem{Minimize: p.minimize, Size: p.size()}); p.then != nil {
		m, err = p.solveRanked(n, problem, opts)
	} else {
		m, err = weighted.Solve(n.Graph(), problem, opts...)
	}
	var infeasible *weighted.InfeasibleError
	switch {
	case errors.As(err, &infeasible):
		return answer{}, explained{explainInfeasible(infeasible, n), err}
	case err != nil:
		return answer{}, err
	case p.minimize && p.size() == 0 && m.Weight() == 0 && len(m.Edges()) == 0:
		return edgeAnswer(m, "with no negative weights, nothing is lighter than the empty matching; add --perfect, --largest or --size K"), nil
	}
	return edgeAnswer(m, ""), nil
}

// explainInfeasible puts the Tutte set into plain words.
func explainInfeasible(e *weighted.InfeasibleError, n *graphio.Network) string {
	problem := "there is no perfect matching"
	k, exact := e.Size.Count()
	if exact {
		problem = "there is no matching of " + message.Count(k, "edge")
	}

	var reason string
	switch {
	case k > int64(e.Nodes/2):
		reason = fmt.Sprintf("The graph has only %s, and each edge takes two.", message.Count(e.Nodes, "node"))
	case e.Size == blossom.Perfect && e.Nodes%2 == 1:
		reason = fmt.Sprintf("The graph has %s, an odd number.", message.Count(e.Nodes, "node"))
	case len(e.Barrier) == 0:
		reason = fmt.Sprintf("The graph has %s of odd size, and each leaves a node unmatched.", message.Count(e.OddComponents, "separate group"))
	default:
		reason = fmt.Sprintf("Removing %s leaves %s of odd size.\n"+
			"Each group needs a removed node as a partner, so %s must go unmatched.",
			listNames(e.Barrier, n), message.Count(e.OddComponents, "separate group"), message.Count(e.OddComponents-len(e.Barrier), "node"))
	}
	return fmt.Sprintf("%s\n%s\nThe largest matching has %s; --largest finds the best of that size.",
		problem, reason, message.Count(e.Largest, "edge"))
}
