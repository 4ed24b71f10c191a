package blossom

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

// Graph is an immutable undirected multigraph on the nodes 0..n-1, held in flat
// arrays. Edge i is the line with ID i. It is the fastest graph to hand to a
// solver, which reads the arrays directly, and it is safe for concurrent use.
//
// Graph implements gonum's weighted undirected graph and multigraph interfaces.
// As in gonum's package multi, the edge between two nodes stands for all their
// lines and weighs their sum. Solvers always take the lines one by one.
type Graph struct{ sealedGraph }

type sealedGraph = flat.Sealed[flat.Graph]

var (
	_ graph.Undirected                   = (*Graph)(nil)
	_ graph.WeightedUndirected           = (*Graph)(nil)
	_ graph.UndirectedMultigraph         = (*Graph)(nil)
	_ graph.WeightedUndirectedMultigraph = (*Graph)(nil)
)

// NewGraph returns the graph on n nodes in which edge i joins u[i] and v[i]
// with weight w[i]. If w is nil, every edge weighs 1. Loops and parallel edges
// are allowed. The slices are copied.
//
// It returns an error that matches [ErrInvalidInput] if the lengths differ, an
// end is not in 0..n-1, a weight is NaN, or there are more than 2²⁹ nodes or
// 2³⁰−1 edges.
func NewGraph(n int, u, v []int32, w []float64) (*Graph, error) {
	if w == nil {
		w = slices.Repeat([]float64{1}, len(u))
	} else {
		w = slices.Clone(w)
	}
	switch {
	case n < 0 || n > flat.MaxNodes:
		return nil, fmt.Errorf("%w: a graph has 0 to %d nodes, not %d", ErrInvalidInput, flat.MaxNodes, n)
	case len(u) != len(v) || len(u) != len(w):
		return nil, fmt.Errorf("%w: u, v and w must be equally long, but have %d, %d and %d entries", ErrInvalidInput, len(u), len(v), len(w))
	case len(u) > flat.MaxEdges:
		return nil, fmt.Errorf("%w: a graph has at most %d edges, not %d", ErrInvalidInput, flat.MaxEdges, len(u))
	}
	for i := range u {
		if min(u[i], v[i]) < 0 || int(max(u[i], v[i])) >= n {
			return nil, fmt.Errorf("%w: edge %d joins %d and %d, but the graph has %d nodes, counted from 0", ErrInvalidInput, i, u[i], v[i], n)
		}
		if math.IsNaN(w[i]) {
			return nil, fmt.Errorf("%w: edge %d, between %d and %d, has weight NaN", ErrInvalidInput, i, u[i], v[i])
		}
	}
	g := new(Graph)
	*g.flat() = flat.New(n, slices.Clone(u), slices.Clone(v), w)
	return g, nil
}

func (g *Graph) flat() *flat.Graph { return flat.Open(&primitive.OrZero(g).sealedGraph) }

// Node returns the node with the given ID, a [simple.Node], or nil if there is none.
func (g *Graph) Node(id int64) graph.Node {
	if !g.flat().Has(id) {
		return nil
	}
	return simple.Node(id)
}

// Nodes returns all the nodes, in order.
func (g *Graph) Nodes() graph.Nodes {
	if g.flat().Order() == 0 {
		return graph.Empty
	}
	return iterator.NewImplicitNodes(0, g.flat().Order(), func(id int) graph.Node { return simple.Node(id) })
}

// From returns the neighbours of a node, each once and in order.
func (g *Graph) From(id int64) graph.Nodes {
	var neighbours []graph.Node
	for _, e := range g.flat().Incident(id) {
		neighbours = append(neighbours, simple.Node(g.flat().FarEnd(e, id)))
	}
	if neighbours == nil {
		return graph.Empty
	}
	return iterator.NewOrderedNodes(slices.Compact(neighbours))
}

// HasEdgeBetween reports whether a line joins x and y.
func (g *Graph) HasEdgeBetween(xid, yid int64) bool {
	return len(g.flat().Between(xid, yid)) > 0
}

// Weight returns the total weight of the lines between x and y. If there are
// none it returns 0, and ok is true only if x and y are the same node.
func (g *Graph) Weight(xid, yid int64) (w float64, ok bool) {
	_, _, weights := g.flat().Arrays()
	lines := g.flat().Between(xid, yid)
	for _, e := range lines {
		w += weights[e]
	}
	return w, len(lines) > 0 || xid == yid && g.flat().Has(xid)
}

// WeightedEdge returns the lines from u to v as a [multi.WeightedEdge], or nil if there are none.
func (g *Graph) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	if !g.HasEdgeBetween(uid, vid) {
		return nil
	}
	return multi.WeightedEdge{F: simple.Node(uid), T: simple.Node(vid), WeightedLines: g.WeightedLines(uid, vid)}
}

// WeightedEdgeBetween is the same as WeightedEdge.
func (g *Graph) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return g.WeightedEdge(xid, yid)
}

// Edge is the same as WeightedEdge.
func (g *Graph) Edge(uid, vid int64) graph.Edge { return g.WeightedEdge(uid, vid) }

// EdgeBetween is the same as WeightedEdge.
func (g *Graph) EdgeBetween(xid, yid int64) graph.Edge { return g.WeightedEdge(xid, yid) }

// WeightedLines returns the lines from u to v, in order of ID.
func (g *Graph) WeightedLines(uid, vid int64) graph.WeightedLines {
	if lines := linesBetween[graph.WeightedLine](g, uid, vid); lines != nil {
		return iterator.NewOrderedWeightedLines(lines)
	}
	return graph.Empty
}

// WeightedLinesBetween is the same as WeightedLines.
func (g *Graph) WeightedLinesBetween(xid, yid int64) graph.WeightedLines {
	return g.WeightedLines(xid, yid)
}

// Lines returns the lines from u to v, in order of ID.
func (g *Graph) Lines(uid, vid int64) graph.Lines {
	if lines := linesBetween[graph.Line](g, uid, vid); lines != nil {
		return iterator.NewOrderedLines(lines)
	}
	return graph.Empty
}

// LinesBetween is the same as Lines.
func (g *Graph) LinesBetween(xid, yid int64) graph.Lines { return g.Lines(xid, yid) }

func linesBetween[L graph.Line](g *Graph, uid, vid int64) []L {
	_, _, weights := g.flat().Arrays()
	var lines []L
	for _, e := range g.flat().Between(uid, vid) {
		var line graph.Line = multi.WeightedLine{F: simple.Node(uid), T: simple.Node(vid), W: weights[e], UID: int64(e)}
		lines = append(lines, line.(L))
	}
	return lines
}
