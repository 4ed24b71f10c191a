package main

import (
	"io"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
)

func drawPaths(from graph.Node, n *graphio.Network, opts []blossom.Option) (answer, error) {
	s, err := gsp.GeneralizedShortestPaths(from, withNames(n), opts...)
	if err != nil {
		return answer{}, explainCycle(err, n, false)
	}
	picture, err := s.MarshalDOT("paths")
	write := func(w io.Writer, _ *graphio.Network, _ graphio.WriteOptions) error {
		_, err := w.Write(append(picture, '\n'))
		return err
	}
	return answer{verify: s.Verify, write: write}, err
}

// withNames returns a network's graph with nodes that know their names, for gsp to draw.
func withNames(n *graphio.Network) graph.Graph {
	if points, ok := n.Graph().(*blossom.Points); ok {
		return namedPoints{points, n}
	}
	return namedGraph{n.Graph().(*blossom.Graph), n}
}

type namedGraph struct {
	*blossom.Graph
	network *graphio.Network
}

type namedPoints struct {
	*blossom.Points
	network *graphio.Network
}

func (g namedGraph) Nodes() graph.Nodes  { return namedNodes(g.network) }
func (g namedPoints) Nodes() graph.Nodes { return namedNodes(g.network) }

func namedNodes(n *graphio.Network) graph.Nodes {
	return iterator.NewImplicitNodes(0, n.Graph().Nodes().Len(), func(id int) graph.Node {
		return namedNode{int64(id), n.Name(int64(id))}
	})
}

type namedNode struct {
	id   int64
	name string
}

func (n namedNode) ID() int64     { return n.id }
func (n namedNode) DOTID() string { return n.name }
