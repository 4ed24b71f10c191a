package graphio

import (
	"slices"
	"strconv"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// Network is a graph together with the names that its file gave the nodes.
// It comes from [Read], never changes, and is safe for concurrent use.
type Network struct {
	graph     graph.Graph
	order     int        // the number of nodes
	nodeNames            // empty if the file numbers its nodes from 1
	sources   []int32    // by line ID, the end that the file gave first; nil if the order means nothing
	positions []position // by node ID; nil if the file has none
	headings  headings
	warnings  []string
}

// headings title the columns of a result. They repeat the titles of a CSV file,
// which shows the user what was read. An unweighted file has no weight heading.
type headings struct{ from, to, weight string }

var (
	weightedHeadings   = headings{from: "from", to: "to", weight: "weight"}
	unweightedHeadings = headings{from: "from", to: "to"}
)

// Graph returns the graph to hand to a solver: a [blossom.Points] for a file of
// coordinates, and otherwise a weighted multigraph. It is undirected,
// or a [graph.Directed] if it was read as one, and must not be changed. Its nodes
// have the IDs 0..n-1: in order of first appearance if the file names them, and
// one less than their number if it numbers them.
func (n *Network) Graph() graph.Graph {
	if n.check() != nil {
		return new(blossom.Graph)
	}
	return n.graph
}

// Name returns what the file calls the node with the given ID, or "" if there
// is no such node. A name may hold any character, control characters included.
func (n *Network) Name(id int64) string {
	switch {
	case n.Graph().Node(id) == nil:
		return ""
	case n.names == nil:
		return strconv.FormatInt(id+1, 10)
	}
	return n.names[id]
}

// Node returns the node that the file calls name. If there is none, the error
// matches [blossom.ErrInvalidInput], and suggests any name that looks alike.
func (n *Network) Node(name string) (graph.Node, error) {
	if err := n.check(); err != nil {
		return nil, err
	}
	if id, ok := n.find(name); ok {
		return n.graph.Node(id), nil
	}
	return nil, n.unknownNode(name)
}

func (n *Network) find(name string) (id int64, ok bool) {
	if n.names == nil {
		number, err := strconv.ParseInt(name, 10, 32)
		return number - 1, err == nil && n.Name(number-1) == name
	}
	known, ok := n.ids[nameKey(name)]
	return int64(known), ok
}

func (n *Network) unknownNode(name string) error {
	loose := looseSpelling(name)
	for id := range int64(n.order) {
		if similar := n.Name(id); looseSpelling(similar) == loose {
			return errorf("the graph has no node %s, but it has %s", excerpt(name), excerpt(similar))
		}
	}
	return errorf("the graph has no node %s", excerpt(name))
}

// Warnings describes what was read as written but looks like a slip, such as two
// node names that differ only in letter case. Each is one line, safe to print.
func (n *Network) Warnings() []string { return slices.Clone(primitive.OrZero(n).warnings) }

// endNames returns the names of e's ends in the file's order, so that each
// stays under its own heading.
func (n *Network) endNames(e blossom.Edge) (from, to string) {
	if 0 <= e.Line && e.Line < int64(len(n.sources)) && int64(n.sources[e.Line]) == e.T.ID() {
		e.F, e.T = e.T, e.F
	}
	return n.Name(e.F.ID()), n.Name(e.T.ID())
}
