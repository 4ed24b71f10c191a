// Package input is the one way in for every solver: it reads any gonum graph
// into flat arrays, in an order that does not depend on how the graph iterates.
package input

import (
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Graph is a multigraph in which edge i joins the vertices U[i] and V[i] with
// weight W[i]. The slices may be the caller's, and must not be changed.
type Graph struct {
	Nodes
	U, V []int32
	W    []float64

	own         arrays  // the memory of U, V and W, if Release may give it away
	lines       []int64 // each edge's line ID, for a gonum multigraph
	lineIsIndex bool
	firstLine   int64 // the index of edge 0 in the graph of which this is a batch
	directed    bool  // edge i runs from U[i] to V[i]
	symmetric   bool  // an earlier walk found each edge the same from both ends
}

// Line returns the ID of edge e in a multigraph, and otherwise 0.
func (g *Graph) Line(e int32) int64 {
	switch {
	case g.lineIsIndex:
		return g.firstLine + int64(e)
	case g.lines != nil:
		return g.lines[e]
	}
	return 0
}

// Edge returns one copy of edge e in the caller's terms.
func (g *Graph) Edge(e int32) blossom.Edge {
	return g.Along(e, g.orient(g.U[e], g.V[e])[0])
}

// Along returns one copy of edge e, as travelled from the given end.
func (g *Graph) Along(e, from int32) blossom.Edge {
	return blossom.Edge{F: g.Node(from), T: g.Node(g.FarEnd(e, from)), W: g.W[e], Line: g.Line(e), Count: 1}
}

// IsDirected reports whether edge i runs only from U[i] to V[i].
func (g *Graph) IsDirected() bool { return g.directed }

// FarEnd returns the end of edge e that is not v, or v for a loop.
func (g *Graph) FarEnd(e, v int32) int32 { return g.U[e] ^ g.V[e] ^ v }

// orient puts the ends of an edge in rising order, unless the graph is directed.
func (g *Graph) orient(u, v int32) [2]int32 {
	if g.directed {
		return [2]int32{u, v}
	}
	return [2]int32{min(u, v), max(u, v)}
}

// InUnits returns the graph with the given weights, for an engine.
func (g *Graph) InUnits(units []int64) dual.Graph {
	return dual.Graph{N: g.N, U: g.U, V: g.V, W: units}
}

// CheckWeights refuses NaN, and the infinity that would win.
func (g *Graph) CheckWeights(minimize bool) error {
	winning := math.Inf(1)
	if minimize {
		winning = math.Inf(-1)
	}
	for e, w := range g.W {
		if math.IsNaN(w) || w == winning {
			return &blossom.WeightError{Edge: g.Edge(int32(e))}
		}
	}
	return nil
}

// Reserve makes room to Append so many edges.
func (g *Graph) Reserve(m int) {
	g.U, g.V, g.W, g.lines = slices.Grow(g.U, m), slices.Grow(g.V, m), slices.Grow(g.W, m), slices.Grow(g.lines, m)
}

// Append adds an edge to a graph that began with none, from Open or NewGraph.
func (g *Graph) Append(u, v int32, l Line) {
	g.U, g.V, g.W, g.lines = append(g.U, u), append(g.V, v), append(g.W, l.W), append(g.lines, l.ID)
}
