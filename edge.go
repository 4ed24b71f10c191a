package blossom

import "gonum.org/v1/gonum/graph"

// Edge is an edge of an answer. It implements [graph.WeightedEdge].
//
// In a set of edges F.ID() <= T.ID(). In a walk, F to T is the direction of travel.
type Edge struct {
	F, T  graph.Node // the caller's own nodes
	W     float64    // the weight of one copy, as given
	Line  int64      // the line's ID in a multigraph, else 0
	Count int64      // copies taken
}

// From returns e.F.
func (e Edge) From() graph.Node { return e.F }

// To returns e.T.
func (e Edge) To() graph.Node { return e.T }

// Weight returns the weight of one copy of the edge.
func (e Edge) Weight() float64 { return e.W }

// ReversedEdge returns the same edge with its ends swapped.
func (e Edge) ReversedEdge() graph.Edge {
	e.F, e.T = e.T, e.F
	return e
}
