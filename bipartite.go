package blossom

import (
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
)

// Bipartite is a matrix seen as a complete two-sided graph. Row i is node i,
// column j is node rows+j, and the edge between them weighs that entry. It is
// safe for concurrent use if reading the matrix is.
//
// The Solve functions of packages weighted and degree, and their shorthands,
// hold only a few edges for each node of one with over 2²² entries, or
// 2²⁵ if one side is at least 8 times the other. Other solvers hold them all.
type Bipartite struct{ sealedBipartite }

type sealedBipartite = flat.Sealed[flat.Matrix]

var (
	_ graph.Undirected         = (*Bipartite)(nil)
	_ graph.WeightedUndirected = (*Bipartite)(nil)
)

// NewBipartite returns the graph of m. It neither copies m nor reads its entries,
// so the graph shows any later change to them. The matrix must keep its shape,
// and must not change during a solve. As in any graph, an infinity on the losing
// side forbids a pair, and a solver refuses NaN.
//
// The error matches [ErrInvalidInput] if m is nil, or has more than 2²⁹ rows and columns together.
func NewBipartite(m mat.Matrix) (*Bipartite, error) {
	if isNilMatrix(m) {
		return nil, fmt.Errorf("%w: the matrix is nil", ErrInvalidInput)
	}
	view := flat.NewMatrix(m)
	if view.Rows < 0 || view.Columns < 0 || view.Rows > flat.MaxNodes-view.Columns {
		return nil, fmt.Errorf("%w: a graph has from 0 to %d nodes, so it cannot show a %d × %d matrix", ErrInvalidInput, flat.MaxNodes, view.Rows, view.Columns)
	}
	g := new(Bipartite)
	*g.flat() = view
	return g, nil
}

func isNilMatrix(m mat.Matrix) bool {
	if primitive.IsNil(m) {
		return true
	}
	transposed, ok := m.(mat.Untransposer)
	return ok && isNilMatrix(transposed.Untranspose())
}

func (b *Bipartite) flat() *flat.Matrix { return flat.Open(&primitive.OrZero(b).sealedBipartite) }

func (b *Bipartite) order() int { return b.flat().Rows + b.flat().Columns }

func (b *Bipartite) has(id int64) bool { return 0 <= id && id < int64(b.order()) }

func (b *Bipartite) isRow(id int64) bool { return id < int64(b.flat().Rows) }

// Node returns the node with the given ID, a [simple.Node], or nil if there is none.
func (b *Bipartite) Node(id int64) graph.Node {
	if !b.has(id) {
		return nil
	}
	return simple.Node(id)
}

// Nodes returns the rows and then the columns, in order.
func (b *Bipartite) Nodes() graph.Nodes { return nodesBetween(0, b.order()) }

// From returns all the nodes of the other side, in order.
func (b *Bipartite) From(id int64) graph.Nodes {
	switch {
	case !b.has(id):
		return graph.Empty
	case b.isRow(id):
		return nodesBetween(b.flat().Rows, b.order())
	}
	return nodesBetween(0, b.flat().Rows)
}

func nodesBetween(first, end int) graph.Nodes {
	if first == end {
		return graph.Empty
	}
	return iterator.NewImplicitNodes(first, end, func(id int) graph.Node { return simple.Node(id) })
}

// HasEdgeBetween reports whether one of x and y is a row, and the other a column.
func (b *Bipartite) HasEdgeBetween(xid, yid int64) bool {
	return b.has(xid) && b.has(yid) && b.isRow(xid) != b.isRow(yid)
}

// Weight returns the weight of the edge between x and y. If there is none it
// returns 0, and ok is true only if x and y are the same node.
func (b *Bipartite) Weight(xid, yid int64) (w float64, ok bool) {
	if !b.HasEdgeBetween(xid, yid) {
		return 0, xid == yid && b.has(xid)
	}
	return b.flat().At(int(min(xid, yid)), int(max(xid, yid))-b.flat().Rows), true
}

// WeightedEdge returns the edge from u to v as a [simple.WeightedEdge], or nil if there is none.
func (b *Bipartite) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	if !b.HasEdgeBetween(uid, vid) {
		return nil
	}
	w, _ := b.Weight(uid, vid)
	return simple.WeightedEdge{F: simple.Node(uid), T: simple.Node(vid), W: w}
}

// WeightedEdgeBetween is the same as WeightedEdge.
func (b *Bipartite) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return b.WeightedEdge(xid, yid)
}

// Edge is the same as WeightedEdge.
func (b *Bipartite) Edge(uid, vid int64) graph.Edge { return b.WeightedEdge(uid, vid) }

// EdgeBetween is the same as WeightedEdge.
func (b *Bipartite) EdgeBetween(xid, yid int64) graph.Edge { return b.WeightedEdge(xid, yid) }
