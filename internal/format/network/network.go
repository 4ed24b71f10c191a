// Package network is what every format is asked with and answers with: the
// options of a reading, and a graph with what its file said about it.
package network

import (
	"strconv"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph"
)

// A Network is a graph on the nodes 0..Order-1, with what its file said about it.
type Network struct {
	Graph     graph.Graph
	Order     int        // the number of nodes
	Names     Names      // empty if the file numbers its nodes from 1, or has Sides
	Sides     *Sides     // nil unless the graph was read as two-sided
	Sources   []int32    // by line ID, the end that the file gave first; nil if the order means nothing
	Positions []Position // by node ID; nil if the file has none
	Headings  Headings
	Warnings  []string // each is one line, safe to print
}

// A Position is a node's place in the plane, if its file gives one.
type Position struct {
	X, Y  float64
	Known bool
}

// Headings title the columns of a result. They repeat the titles of a CSV file,
// which shows the user what was read. An unweighted file has no weight heading.
type Headings struct{ From, To, Weight string }

// The headings of a file with no titles of its own.
var (
	Weighted       = Headings{From: "from", To: "to", Weight: "weight"}
	RowsAndColumns = Headings{From: "row", To: "column", Weight: "weight"}
	Unweighted     = Headings{From: "from", To: "to"}
)

// Name returns what the file calls a node, or "" if there is no such node.
func (n *Network) Name(id int64) string {
	switch {
	case id < 0 || id >= int64(n.Order):
		return ""
	case n.Sides != nil:
		return n.Sides.name(id)
	case n.Names.Len() == 0:
		return strconv.FormatInt(id+1, 10)
	}
	return n.Names.names[id]
}

// ShortName is Name without the title of a side, for where the side is plain.
func (n *Network) ShortName(id int64) string {
	if n.Sides == nil || id < 0 || id >= int64(n.Order) {
		return n.Name(id)
	}
	_, name := n.Sides.Of(id)
	return name
}

// Node returns the node that the file calls name.
func (n *Network) Node(name string) (graph.Node, error) {
	if id, ok := n.Find(name); ok {
		return n.Graph.Node(id), nil
	}
	return nil, n.UnknownNode(name)
}

// Find returns the ID of the node that the file calls name.
func (n *Network) Find(name string) (id int64, ok bool) {
	if n.Sides != nil {
		return n.Sides.find(name)
	}
	if n.Names.Len() == 0 {
		number, err := strconv.ParseInt(name, 10, 32)
		return number - 1, err == nil && n.Name(number-1) == name
	}
	known, ok := n.Names.Find(name)
	return int64(known), ok
}

// UnknownNode returns the error for a name that no node has, with any that looks alike.
func (n *Network) UnknownNode(name string) error {
	if s := n.Sides; s != nil && s.Names[Rows].Has(name) && s.Names[Columns].Has(name) {
		return text.Errorf("both sides have a node %s: write %s or %s", text.Excerpt(name),
			text.Excerpt(s.titles[Rows]+":"+name), text.Excerpt(s.titles[Columns]+":"+name))
	}
	loose := looseSpelling(name)
	for id := range int64(n.Order) {
		if similar := n.Name(id); looseSpelling(n.ShortName(id)) == loose {
			return text.Errorf("the graph has no node %s, but it has %s", text.Excerpt(name), text.Excerpt(similar))
		}
	}
	return text.Errorf("the graph has no node %s", text.Excerpt(name))
}

// Position returns where the file places a node, if it does.
func (n *Network) Position(id int64) (x, y float64, ok bool) {
	if id < 0 || id >= int64(len(n.Positions)) {
		return 0, 0, false
	}
	p := n.Positions[id]
	return p.X, p.Y, p.Known
}

// EndNames returns the names of e's ends in the file's order, so that each
// stays under its own heading.
func (n *Network) EndNames(e blossom.Edge) (from, to string) {
	if 0 <= e.Line && e.Line < int64(len(n.Sources)) && int64(n.Sources[e.Line]) == e.T.ID() {
		e.F, e.T = e.T, e.F
	}
	return n.ShortName(e.F.ID()), n.ShortName(e.T.ID())
}
