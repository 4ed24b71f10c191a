package input

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
)

var errTooManyEdges = fmt.Errorf("%w: the graph has more than %d edges", blossom.ErrInvalidInput, flat.MaxEdges)

// walk adds the edges of any graph to read, node by node, in order of ends and
// then of line ID. After each node it calls afterNode, which may take them away.
func walk(read *Graph, g graph.Graph, monitor *control.Monitor, afterNode func() error) error {
	nodes := read.Nodes
	between, isMultigraph := lineReaderFor(g, nodes)
	var mirror *mirror
	if !read.directed && !read.symmetric && !isKnownConsistent(g) {
		mirror = newMirror(g, nodes, between)
	}
	var neighbours []int32
	var lines []Line
	for u := range int32(nodes.N) {
		err := monitor.Spend(fromCost)
		if err != nil {
			return err
		}
		if neighbours, err = appendNeighbours(neighbours[:0], nodes, g, u); err != nil {
			return err
		}
		for _, v := range neighbours {
			if err := monitor.Spend(edgeCost); err != nil {
				return err
			}
			wanted := v >= u || read.directed
			if !wanted && mirror == nil {
				continue
			}
			if lines, err = between.sorted(lines, nodes.ID(u), nodes.ID(v)); err != nil {
				return err
			}
			if mirror != nil {
				mirror.note(u, v, lines)
			}
			if wanted {
				read.add(u, v, lines, isMultigraph)
			}
		}
		if mirror != nil {
			if err := mirror.checkNode(u, monitor); err != nil {
				return err
			}
		}
		if len(read.W) > flat.MaxEdges {
			return errTooManyEdges
		}
		if err := afterNode(); err != nil {
			return err
		}
	}
	return nil
}

// The work of a question to a gonum graph, beside that of reading an array.
const (
	edgeCost = 8
	fromCost = 64 // From may be slow even when it finds nothing, as on a matrix
)

func (g *Graph) add(u, v int32, lines []Line, keepIDs bool) {
	for _, l := range lines {
		g.U, g.V, g.W = append(g.U, u), append(g.V, v), append(g.W, l.W)
		if keepIDs {
			g.lines = append(g.lines, l.ID)
		}
	}
}

// appendNeighbours appends the neighbours of u, in order and each once.
func appendNeighbours(list []int32, nodes Nodes, g graph.Graph, u int32) ([]int32, error) {
	for it := g.From(nodes.ID(u)); it != nil && it.Next(); {
		node := it.Node()
		if node == nil {
			return nil, fmt.Errorf("%w: node %s has a nil neighbour", blossom.ErrInvalidInput, nodes.Name(u))
		}
		v, ok := nodes.Vertex(node.ID())
		if !ok {
			return nil, fmt.Errorf("%w: node %s has the neighbour %s, which the graph's Nodes method does not list", blossom.ErrInvalidInput, nodes.Name(u), message.Node(node))
		}
		list = append(list, v)
	}
	slices.Sort(list)
	return slices.Compact(list), nil
}
