package network

import (
	"strconv"

	"github.com/blossom/blossom/internal/format/text"
)

// A Draft is a graph with one set of nodes, as its file lists it.
type Draft struct {
	Edges
	Nodes     Names
	Numbered  int              // the number of nodes, if the file numbers them from 1 instead
	Positions []Position       // by node ID; may be short
	IsRow     func(int32) bool // nil unless the file says which side each node is on
	Headings  Headings
	Listing   Listing
	HasArcs   bool // the file gives its edges directions
	Warnings  []string

	notes  []string
	merged int
}

func (d *Draft) order() int { return max(d.Nodes.Len(), d.Numbered) }

func (d *Draft) name(v int32) string {
	if d.Nodes.Len() == 0 {
		return strconv.Itoa(int(v) + 1)
	}
	return d.Nodes.At(v)
}

func (d *Draft) warn(warning string) { d.Warnings = append(d.Warnings, warning) }

// Extent returns how much has been read.
func (d *Draft) Extent() Extent {
	return Extent{Nodes: int64(d.order()), Edges: int64(d.Len()), Text: d.Nodes.Bytes()}
}

// Finish returns the graph that the options ask for.
func (d *Draft) Finish(opts Options) (*Network, error) {
	if err := opts.Check(d.Extent()); err != nil {
		return nil, err
	}
	if opts.Sides == TwoSides {
		return d.splitSides()
	}
	d.settleBothWays(opts)
	n := d.Network(d.order(), d.Headings)
	if d.Nodes.Len() > 0 {
		n.Names, n.Sources = d.Nodes, d.U.All()
	}
	n.Positions, n.Merged, n.Notes = d.Positions, d.merged, d.notes
	n.Warnings = append(d.Warnings, d.Nodes.WarnOfLookalikes()...)
	return n, nil
}

// splitSides numbers the rows first. Unless the file says otherwise, they are the first ends of the edges.
func (d *Draft) splitSides() (n *Network, err error) {
	if d.IsRow == nil {
		if d.IsRow, err = d.firstEnds(); err != nil {
			return nil, err
		}
	}
	var rows, columns Names
	place := make([]int32, d.order())
	for v := range int32(len(place)) {
		if d.IsRow(v) {
			place[v] = rows.ID(d.name(v))
		} else {
			place[v] = columns.ID(d.name(v))
		}
	}
	if err := d.orientFromRows(place); err != nil {
		return nil, err
	}
	n = d.TwoSided(rows, columns, d.Headings)
	if d.Positions != nil {
		n.Positions = make([]Position, n.Order)
	}
	for v, at := range d.Positions {
		if id := int(place[v]); d.IsRow(int32(v)) {
			n.Positions[id] = at
		} else {
			n.Positions[rows.Len()+id] = at
		}
	}
	n.Warnings = append(d.Warnings, d.Nodes.WarnOfLookalikes()...)
	return n, nil
}

// orientFromRows makes each edge lead from a row to a column, each by its place on its own side.
func (d *Draft) orientFromRows(place []int32) error {
	u, v := d.U.All(), d.V.All()
	for e := range u {
		switch {
		case d.IsRow(u[e]) == d.IsRow(v[e]):
			return text.Errorf("an edge joins %s and %s, which are on the same side", text.Excerpt(d.name(u[e])), text.Excerpt(d.name(v[e])))
		case d.IsRow(v[e]) && d.Directed:
			return text.Errorf("for two sides, every arc must start on the first, but one starts at %s", text.Excerpt(d.name(u[e])))
		case d.IsRow(v[e]):
			u[e], v[e] = v[e], u[e]
		}
		u[e], v[e] = place[u[e]], place[v[e]]
	}
	return nil
}

// firstEnds reports which nodes start edges. It refuses a node that also ends one, or that has none.
func (d *Draft) firstEnds() (isRow func(int32) bool, err error) {
	starts, ends := make([]bool, d.order()), make([]bool, d.order())
	for e, u := range d.U.All() {
		starts[u], ends[*d.V.At(e)] = true, true
	}
	for v := range int32(d.order()) {
		switch {
		case starts[v] && ends[v]:
			return nil, text.Errorf("for two sides, every edge must start on the same side, but node %s both starts and ends one", text.Excerpt(d.name(v)))
		case !starts[v] && !ends[v]:
			return nil, text.Errorf("node %s has no edge, so it is on neither of the two sides", text.Excerpt(d.name(v)))
		}
	}
	return func(v int32) bool { return starts[v] }, nil
}

// Place records where the file puts a node.
func (d *Draft) Place(v int32, at Position) {
	for len(d.Positions) <= int(v) {
		d.Positions = append(d.Positions, Position{})
	}
	d.Positions[v] = at
}
