package main

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/tjoin"
)

func (p *postmanProblem) explain(err error, n *graphio.Network) error {
	var (
		apart     *tjoin.DisconnectedError
		deadEnd   *tjoin.DeadEndError
		scattered *tjoin.ScatteredError
		negative  *tjoin.NegativeEdgeError
	)
	switch {
	case errors.As(err, &apart):
		return explained{fmt.Sprintf("there is no such walk\nIt would have to visit both %q and %q, and no path joins them.",
			n.Name(apart.A.ID()), n.Name(apart.B.ID())), err}
	case errors.As(err, &deadEnd):
		return explained{"there is no such walk\n" + explainDeadEnd(deadEnd, n), err}
	case errors.As(err, &scattered):
		return explained{fmt.Sprintf("the required edges at %q are not connected to those at %q\n"+
			"Finding the shortest walk over separate parts is NP-hard. Require a path between them, or solve each on its own.",
			n.Name(scattered.A.ID()), n.Name(scattered.B.ID())), err}
	case errors.As(err, &negative):
		e, reason := negative.Edge, "Walking it to and fro would shorten any walk, so none is shortest."
		if p.directed {
			reason = "A walk needs weights of 0 or more."
		}
		return explained{fmt.Sprintf("the edge between %q and %q has the negative weight %v\n%s", n.Name(e.F.ID()), n.Name(e.T.ID()), e.W, reason), err}
	}
	return err
}

func explainDeadEnd(e *tjoin.DeadEndError, n *graphio.Network) string {
	edge := func(arc blossom.Edge) string {
		return fmt.Sprintf("the edge from %q to %q", n.Name(arc.F.ID()), n.Name(arc.T.ID()))
	}
	switch {
	case e.From != nil:
		return fmt.Sprintf("No path leads from the start, %q, to %s.", n.Name(e.From.ID()), edge(e.Arc))
	case e.To != nil:
		return fmt.Sprintf("After %s, no path leads to the end, %q.", edge(e.Arc), n.Name(e.To.ID()))
	}
	return fmt.Sprintf("It would have to take both %s and %s, and no path leads from either to the other.", edge(e.Arc), edge(*e.Other))
}
