package main

import (
	"io"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
)

// mostStructureNodes is about where Graphviz's layout of nested boxes gets slow and hard to read.
const mostStructureNodes = 500

// suitsStructurePicture reports whether n is better drawn as blossoms than as
// paths over a faded graph. Boxes cannot be drawn around nodes at fixed positions.
func suitsStructurePicture(n *graphio.Network) bool {
	g, listed := n.Graph().(*blossom.Graph)
	_, _, placed := n.Position(0)
	return listed && !placed && g.Nodes().Len() <= mostStructureNodes
}

func drawStructure(from graph.Node, n *graphio.Network, opts []blossom.Option) (answer, error) {
	s, err := gsp.GeneralizedShortestPaths(from, namedGraph{n.Graph().(*blossom.Graph), n}, opts...)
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

// namedGraph has nodes that know their names, for gsp to draw.
type namedGraph struct {
	*blossom.Graph
	network *graphio.Network
}

func (g namedGraph) Nodes() graph.Nodes {
	return iterator.NewOrderedNodes(named(graph.NodesOf(g.Graph.Nodes()), g.network))
}
