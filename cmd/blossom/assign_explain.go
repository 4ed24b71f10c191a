package main

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/message"
	"gonum.org/v1/gonum/graph"
)

// A shortage is why there is no assignment: the needy nodes allow only the offered ones, which are fewer.
type shortage struct {
	needy, offered []graph.Node
	ofRows         bool         // the needy are rows
	verify         func() error // against the matrix or graph that was solved
}

func (s *shortage) Error() string            { return "there is no complete assignment" }
func (s *shortage) Unwrap() error            { return blossom.ErrInfeasible }
func (s *shortage) Verify(graph.Graph) error { return s.verify() }

func (s *shortage) explain(n *graphio.Network, maximize bool) error {
	own, other := "row", "column"
	if !s.ofRows {
		own, other = other, own
	}
	reason := "no " + other
	if len(s.offered) > 0 {
		reason = fmt.Sprintf("only %s: %s", message.Count(len(s.offered), other), listNames(s.offered, n))
	}
	flags := "--min --largest"
	if maximize {
		flags = "--largest"
	}
	return explained{fmt.Sprintf("not every %s can have a %s of its own\n%s (%s) can take %s.\nblossom match --bipartite %s pairs as many as possible.",
		own, other, message.Count(len(s.needy), own), listNames(s.needy, n), reason, flags), s}
}
