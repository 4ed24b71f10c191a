package network

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

// A digraph shows each edge of a flat graph as an arc from its first end to its second.
type digraph struct{ edges *blossom.Graph }

var _ interface {
	graph.Directed
	graph.WeightedDirected
	graph.DirectedMultigraph
	graph.WeightedDirectedMultigraph
} = digraph{}

// Arcs lets the solvers read the arrays directly.
func (g digraph) Arcs() *flat.Graph { return flat.Open(g.edges) }

func (g digraph) Node(id int64) graph.Node           { return g.edges.Node(id) }
func (g digraph) Nodes() graph.Nodes                 { return g.edges.Nodes() }
func (g digraph) HasEdgeBetween(xid, yid int64) bool { return g.edges.HasEdgeBetween(xid, yid) }
func (g digraph) HasEdgeFromTo(uid, vid int64) bool  { return g.Lines(uid, vid).Len() > 0 }
func (g digraph) Edge(uid, vid int64) graph.Edge     { return g.WeightedEdge(uid, vid) }

func (g digraph) From(id int64) graph.Nodes {
	tails, _, _ := g.Arcs().Arrays()
	return g.neighbours(id, tails)
}

func (g digraph) To(id int64) graph.Nodes {
	_, heads, _ := g.Arcs().Arrays()
	return g.neighbours(id, heads)
}

// neighbours returns the far ends of the arcs whose end in the given array is the node.
func (g digraph) neighbours(id int64, ends []int32) graph.Nodes {
	var nodes []graph.Node
	for _, e := range g.Arcs().Incident(id) {
		if int64(ends[e]) == id {
			nodes = append(nodes, simple.Node(g.Arcs().FarEnd(e, id)))
		}
	}
	return iterator.NewOrderedNodes(slices.Compact(nodes))
}

// Weight is the total of the arcs from u to v, as in gonum's package multi.
func (g digraph) Weight(uid, vid int64) (w float64, ok bool) {
	for _, line := range arcsBetween[graph.WeightedLine](g, uid, vid) {
		w, ok = w+line.Weight(), true
	}
	return w, ok
}

func (g digraph) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	if !g.HasEdgeFromTo(uid, vid) {
		return nil
	}
	return multi.WeightedEdge{F: simple.Node(uid), T: simple.Node(vid), WeightedLines: g.WeightedLines(uid, vid)}
}

func (g digraph) Lines(uid, vid int64) graph.Lines {
	return iterator.NewOrderedLines(arcsBetween[graph.Line](g, uid, vid))
}

func (g digraph) WeightedLines(uid, vid int64) graph.WeightedLines {
	return iterator.NewOrderedWeightedLines(arcsBetween[graph.WeightedLine](g, uid, vid))
}

func arcsBetween[L graph.Line](g digraph, uid, vid int64) (lines []L) {
	tails, _, weights := g.Arcs().Arrays()
	for _, e := range g.Arcs().Between(uid, vid) {
		if int64(tails[e]) == uid {
			var line graph.Line = multi.WeightedLine{F: simple.Node(uid), T: simple.Node(vid), W: weights[e], UID: int64(e)}
			lines = append(lines, line.(L))
		}
	}
	return lines
}
