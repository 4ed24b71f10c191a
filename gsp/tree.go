package gsp

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// DirectedShortestPaths returns a shortest path from u to every node of g, whose
// arcs may be negative. If t nodes have a negative arc out, it takes
// O((t + 1)(m + n log n)) time after reading g, by the same search under either
// [blossom.Algorithm]. Costs and errors are as for [GeneralizedShortestPaths].
func DirectedShortestPaths(u graph.Node, g graph.Directed, opts ...blossom.Option) (*Tree, error) {
	s, err := engine[dual.Tree](searchArcs).solve(u, g, input.Directed, opts)
	if err != nil {
		return nil, err
	}
	return &Tree{s}, nil
}

// Tree holds the shortest paths from one node of a directed graph. It never changes, and is safe for concurrent use.
type Tree struct {
	solved *solution[dual.Tree]
}

// From returns the source.
func (t *Tree) From() graph.Node { return primitive.OrZero(t).solved.from() }

// WeightTo returns the distance to the node with the given ID, or +Inf if there
// is no path. It is as fast as [Structure.WeightTo].
func (t *Tree) WeightTo(vid int64) float64 { return primitive.OrZero(t).solved.weightTo(vid) }

// To returns a shortest path from the source to the node with the given ID, and its cost, or nil and +Inf.
func (t *Tree) To(vid int64) (path []graph.Node, weight float64) {
	return primitive.OrZero(t).solved.nodesTo(vid, t.route), t.WeightTo(vid)
}

// EdgesTo returns the arcs of the path that To gives. It is nil if there is no path, and for the source.
func (t *Tree) EdgesTo(vid int64) []blossom.Edge {
	return primitive.OrZero(t).solved.edgesTo(vid, t.route)
}

// Gap bounds the effect of rounding, as [Structure.Gap] does. It is 0 when every answer is exact.
func (t *Tree) Gap() float64 { return primitive.OrZero(t).solved.Gap() }

// Verify reads g again and checks, in exact arithmetic and almost linear time,
// that every path from To and EdgesTo is a simple path of g that costs what
// WeightTo says, to within Gap, and that no arc gives a shorter one. Any error
// matches [blossom.ErrNotVerified].
func (t *Tree) Verify(g graph.Graph) error {
	if t.From() == nil {
		return solve.NotVerified(solve.ErrNone)
	}
	return t.solved.verify(g, input.Directed, t.solved.edges, func(whole certify.Graph, wide *certify.WideLabels, moved func(int32) int32) error {
		last := make([]int32, len(t.solved.labels.Last))
		for v, arc := range t.solved.labels.Last {
			last[v] = moved(arc)
		}
		return certify.WideTree(whole, t.solved.source, dual.Tree{Distance: t.solved.distance, Last: last}, wide)
	})
}

func (t *Tree) route(v int32) (arcs []int32) {
	for last := t.solved.labels.Last; last[v] != none; v = t.solved.in.U[last[v]] {
		arcs = append(arcs, last[v])
	}
	slices.Reverse(arcs)
	return arcs
}
