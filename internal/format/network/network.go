// Package network is what every format is asked with and answers with: the
// options of a reading, and a graph with what its file said about it.
package network

import (
	"strconv"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph"
)

// A Network is a graph on the nodes 0..Order-1, with what its file said about it.
type Network struct {
	Graph       graph.Graph
	Format      string      // as Options.Format would name it
	Order       int         // the number of nodes
	Size        int64       // the number of edges
	Merged      int         // the edges that the file listed in both directions
	Names       Names       // empty if the file numbers its nodes from 1, or has Sides
	Aliases     Names       // by node ID, further names that find a node; may be empty
	Sides       *Sides      // nil unless the graph was read as two-sided
	Sources     []int32     // by line ID, the end that the file gave first; nil if the order means nothing
	Attributes  [][]float64 // for each of Options.Attributes, the values by line ID
	Positions   []Position  // by node ID; nil if the file has none
	Coordinates []string    // the titles of a table of points
	Headings    Headings
	Warnings    []string // each is one line, safe to print
	Notes       []string // likewise, for a reading that is sure but not literal
	Room                 // as in the options
}

// A Position is a node's place in the plane, if its file gives one.
type Position struct {
	X, Y  float64
	Known bool
}

// ParsePosition reads two coordinates. No answer depends on a position, so a faulty one is just unknown.
func ParsePosition(x, y string) Position {
	across, errX := text.ParseCoordinate(strings.TrimSpace(x))
	up, errY := text.ParseCoordinate(strings.TrimSpace(y))
	if errX != nil || errY != nil {
		return Position{}
	}
	return Position{X: across, Y: up, Known: true}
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
	return n.Names.At(int32(id))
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
	if !ok {
		known, ok = n.Aliases.Find(name)
	}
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
