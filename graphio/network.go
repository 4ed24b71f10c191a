package graphio

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
)

// Network is a graph together with the names that its file gave the nodes.
// It comes from [Read], never changes, and is safe for concurrent use.
type Network struct{ sealedNetwork }

type sealedNetwork = flat.Sealed[network.Network]

// Graph returns the graph to hand to a solver: a [blossom.Points] for a file of
// coordinates, and otherwise a weighted multigraph. It is undirected,
// or a [graph.Directed] if it was read as one, and must not be changed. Its nodes
// have the IDs 0..n-1: in order of first appearance if the file names them, and
// one less than their number if it numbers them. If it has two [Network.Sides],
// the rows come first.
func (n *Network) Graph() graph.Graph {
	if n.check() != nil {
		return new(blossom.Graph)
	}
	return n.contents().Graph
}

// Name returns what the file calls the node with the given ID, or "" if there
// is no such node. A name may hold any character, control characters included.
// If two sides share a name, every name starts with its side, as "row:1" does.
func (n *Network) Name(id int64) string { return n.contents().Name(id) }

// Node returns the node that the file calls name. If there is none, the error
// matches [blossom.ErrInvalidInput], and suggests any name that looks alike.
func (n *Network) Node(name string) (graph.Node, error) {
	if err := n.check(); err != nil {
		return nil, err
	}
	return n.contents().Node(name)
}

// Sides counts the rows and the columns of a graph that was read as two-sided.
// Row i is node i, and column j is node rows+j. For any other graph, ok is false.
func (n *Network) Sides() (rows, columns int, ok bool) {
	s := n.contents().Sides
	if s == nil {
		return 0, 0, false
	}
	return s.Names[network.Rows].Len(), s.Names[network.Columns].Len(), true
}

// Position returns where the file places the node with the given ID, in the
// file's own units: a TSPLIB city's display data or else its coordinates, or a
// DOT node's pos, or a point's first two coordinates. A place on the globe has its
// longitude in x and its latitude in y, in degrees. If the node has no position, ok is false.
func (n *Network) Position(id int64) (x, y float64, ok bool) { return n.contents().Position(id) }

// Attributes returns a new slice for each name given to [WithAttributes], with the value of
// each edge at its [blossom.Edge.Line]. True and yes are 1, false and no are 0, and an
// empty or absent value is NaN.
func (n *Network) Attributes() (values [][]float64) {
	for _, column := range n.contents().Attributes {
		values = append(values, slices.Clone(column))
	}
	return values
}

// Summary says what was read, in one line that is safe to print, such as
//
//	read 8 nodes and 13 edges: from, to, weight "length"
func (n *Network) Summary() string {
	if n.check() != nil {
		return ""
	}
	return n.contents().Summary().String()
}

// Warnings describes what was read as written but looks like a slip, such as two
// node names that differ only in letter case. Each is one line, safe to print.
func (n *Network) Warnings() []string { return slices.Clone(n.contents().Warnings) }

func (n *Network) contents() *network.Network {
	if n == nil {
		return new(network.Network)
	}
	return flat.Open(&n.sealedNetwork)
}
