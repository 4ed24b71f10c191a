package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	solved "github.com/blossom/blossom/internal/answer"
	"gonum.org/v1/gonum/graph"
)

// explainDegree keeps package degree's reasons, so that each is worded once. It
// puts names in place of IDs, and flags in place of advice for programs.
func explainDegree(err error, n *graphio.Network) error {
	var (
		infeasible *degree.InfeasibleError
		limit      *degree.LimitError
	)
	switch {
	case errors.As(err, &infeasible):
		reason := strings.TrimPrefix(infeasible.Error(), blossom.ErrInfeasible.Error()+": ")
		return explained{"no choice of edges meets the bounds: " + renameNodes(reason, n, infeasible.Inner, infeasible.Outer), err}
	case errors.As(err, &limit):
		return explainLimit(limit, n)
	}
	return err
}

// renameNodes rewrites a library message's mentions of two sets of nodes.
func renameNodes(message string, n *graphio.Network, a, b []graph.Node) string {
	if len(solved.NameSome(a)) < len(solved.NameSome(b)) {
		a, b = b, a // so that "node 1" is not found in "node 12"
	}
	var replacements []string
	for _, nodes := range [][]graph.Node{a, b} {
		noun := "node "
		if len(nodes) > 1 {
			noun = fmt.Sprintf("the %d nodes ", len(nodes))
		}
		replacements = append(replacements, solved.NameSome(nodes), noun+listNames(nodes, n))
	}
	return strings.NewReplacer(replacements...).Replace(message)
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
