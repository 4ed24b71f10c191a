package main

import (
	"errors"
	"io"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/report"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
)

// suitsStructurePicture reports whether n is better drawn by gsp than as
// paths over a faded graph. Boxes cannot be drawn around nodes at fixed positions.
func suitsStructurePicture(n *graphio.Network) bool {
	g, listed := n.Graph().(*blossom.Graph)
	_, _, placed := n.Position(0)
	return listed && !placed && g.Nodes().Len() <= report.MostInPathsView
}

func (p *pathsProblem) setView(name string) error {
	if p.view = name; name != "paths" && name != "blossoms" && name != "nested" {
		return errors.New("want paths, blossoms or nested")
	}
	return nil
}

func (p *pathsProblem) checkView() error {
	switch {
	case p.view == "":
	case !p.draw:
		return errors.New("--view chooses a picture, so it needs --format dot or --format svg")
	case p.directed:
		return errors.New("--view cannot go with --directed, whose paths have no blossoms")
	case p.view == "nested" && p.ends.to != "":
		return errors.New("--view nested cannot highlight a path; leave out --to, or use another view")
	}
	return nil
}

func (p *pathsProblem) drawStructure(s *gsp.Structure, to graph.Node) (_ answer, err error) {
	var picture []byte
	switch p.view {
	case "nested":
		picture, err = s.MarshalDOT("paths")
		picture = append(picture, '\n')
	case "blossoms":
		picture, err = s.MarshalView(gsp.BlossomsView, to)
	default:
		picture, err = s.MarshalView(gsp.PathsView, to)
	}
	write := func(w io.Writer, _ *graphio.Network, _ graphio.WriteOptions) error {
		_, err := w.Write(picture)
		return err
	}
	return answer{verify: s.Verify, write: write}, err
}

// withNames returns n's graph with nodes that know their names, for gsp to draw.
func withNames(n *graphio.Network) graph.Graph {
	nodes := named(graph.NodesOf(n.Graph().Nodes()), n)
	if listed, ok := n.Graph().(*blossom.Graph); ok {
		return namedGraph{listed, nodes}
	}
	return namedPoints{n.Graph().(graph.WeightedUndirected), nodes}
}

type namedGraph struct {
	*blossom.Graph
	nodes []graph.Node
}

type namedPoints struct {
	graph.WeightedUndirected
	nodes []graph.Node
}

func (g namedGraph) Nodes() graph.Nodes  { return iterator.NewOrderedNodes(g.nodes) }
func (g namedPoints) Nodes() graph.Nodes { return iterator.NewOrderedNodes(g.nodes) }
