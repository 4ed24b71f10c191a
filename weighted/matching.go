package weighted

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/dual"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/matcher"
	"github.com/blossom/blossom/internal/scale"
	"gonum.org/v1/gonum/graph"
)

// Matching is a set of edges of which no two share a node, with the proof that
// it is optimal. It never changes, and is safe for concurrent use.
type Matching struct {
	problem Problem
	nodes   input.Nodes
	mate    []int32 // by vertex; -1 if unmatched

	// By edge, in order of the lesser end.
	lesserEnds []int32
	weights    []float64
	lines      []int64

	weight, gap float64

	grid    scale.Grid
	duals   dual.Matching
	barrier []int32
}

func newMatching(in *input.Graph, p Problem, grid scale.Grid, s *matcher.Solution) *Matching {
	size := len(s.Edges)
	m := &Matching{
		problem: p, nodes: in.Nodes, mate: s.Mate,
		lesserEnds: make([]int32, size), weights: make([]float64, size), lines: make([]int64, size),
		grid: grid, duals: s.Duals, barrier: s.Barrier,
	}
	for i, e := range s.Edges {
		m.lesserEnds[i], m.weights[i], m.lines[i] = min(in.U[e], in.V[e]), in.W[e], in.Line(e)
	}
	m.weight, m.gap = grid.Total(m.weights)
	return m
}

// Edges returns a new slice of the matched edges, sorted by the ID of F.
func (m *Matching) Edges() []blossom.Edge {
	edges := make([]blossom.Edge, len(m.lesserEnds))
	for i, u := range m.lesserEnds {
		edges[i] = blossom.Edge{F: m.nodes.Node(u), T: m.nodes.Node(m.mate[u]), W: m.weights[i], Line: m.lines[i], Count: 1}
	}
	return edges
}

// Mate returns the node matched to the one with the given ID, or nil if that
// node is unmatched or not in the graph.
func (m *Matching) Mate(id int64) graph.Node {
	v, ok := m.nodes.Vertex(id)
	if !ok || m.mate[v] < 0 {
		return nil
	}
	return m.nodes.Node(m.mate[v])
}

// Weight returns the total weight of the matched edges. Decimal weights add up
// as decimals: edges of 0.1 and 0.2 weigh 0.3.
func (m *Matching) Weight() float64 { return m.weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the matching exactly optimal, unless the weights had to be rounded.
func (m *Matching) Gap() float64 { return m.gap }

// CopyTo adds every node of the graph to dst, unless dst has a node with that
// ID, and then sets the matched edges in it. It does not clear dst first.
func (m *Matching) CopyTo(dst graph.WeightedBuilder) {
	existing, canAsk := dst.(interface{ Node(id int64) graph.Node })
	for v := range int32(m.nodes.N) {
		if !canAsk || existing.Node(m.nodes.ID(v)) == nil {
			dst.AddNode(m.nodes.Node(v))
		}
	}
	for _, e := range m.Edges() {
		dst.SetWeightedEdge(dst.NewWeightedEdge(e.F, e.T, e.W))
	}
}
