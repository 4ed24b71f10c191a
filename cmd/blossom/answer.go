package main

import (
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
