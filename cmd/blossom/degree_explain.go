package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
)

// explainDegree keeps package degree's reasons, so that each is worded once. It
// hands them nodes that know their names, and gives advice in terms of flags.
func explainDegree(err error, n *graphio.Network) error {
	var (
		infeasible *degree.InfeasibleError
		limit      *degree.LimitError
	)
	switch {
	case errors.As(err, &infeasible):
		proof := *infeasible
		proof.Inner, proof.Outer = named(proof.Inner, n), named(proof.Outer, n)
		reason := strings.TrimPrefix(proof.Error(), blossom.ErrInfeasible.Error()+": ")
		return explained{"no choice of edges meets the bounds: " + reason, err}
	case errors.As(err, &limit):
		return explainLimit(limit, n)
	}
	return err
}

func explainLimit(e *degree.LimitError, n *graphio.Network) error {
	reason, _, _ := strings.Cut(e.Reason, "; ")
	first := n.Name(e.Nodes[0].ID())
	if len(e.Nodes) == 1 {
		return explained{fmt.Sprintf("node %q %s\nUse smaller bounds. For no upper bound, give none.", first, reason), e}
	}
	// The command's only capacity is that of --reuse.
	return explained{fmt.Sprintf("the edge between %q and %q %s\nGive one of them an upper bound, or leave out --reuse.",
		first, n.Name(e.Nodes[1].ID()), reason), e}
}
