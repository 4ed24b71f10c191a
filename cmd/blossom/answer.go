package main

import (
	"fmt"
	"io"

	"github.com/blossom/blossom/graphio"
	"gonum.org/v1/gonum/graph"
)

// An answer is a solved problem, ready to be checked and written.
type answer struct {
	verify func(graph.Graph) error
	write  func(io.Writer, *graphio.Network, graphio.WriteOptions) error
	marked []graph.Node // for a picture to highlight
	hint   string       // for a result that is right but probably not what was wanted
}

// A witness is an error that can prove that there is no answer.
type witness interface {
	error
	Verify(graph.Graph) error
}

// verifyNoAnswer returns the verdict with a line that says it was checked, or else only why the check failed.
func verifyNoAnswer(verdict error, proof witness, g graph.Graph) error {
	if err := proof.Verify(g); err != nil {
		return fmt.Errorf("no answer was found, but the reason does not hold: %w", err)
	}
	return explained{verdict.Error() + "\nThe reason was verified against the graph.", verdict}
}

type provenResult interface {
	graphio.Result
	Verify(graph.Graph) error
}

// edgeAnswer is the answer that lists a set of edges or a walk.
func edgeAnswer(r provenResult, hint string) answer {
	write := func(w io.Writer, n *graphio.Network, opts graphio.WriteOptions) error {
		return graphio.Write(w, n, r, opts)
	}
	return answer{verify: r.Verify, write: write, hint: hint}
}

func (a answer) marking(nodes ...graph.Node) answer {
	a.marked = nodes
	return a
}
