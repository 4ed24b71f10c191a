package input

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

// bare hides all but the methods of graph.Graph, and the lengths of its iterators.
type bare struct{ graph.Graph }

func (g bare) Nodes() graph.Nodes        { return claimedLen{g.Graph.Nodes(), -1} }
func (g bare) From(id int64) graph.Nodes { return claimedLen{g.Graph.From(id), -1} }

type claimedLen struct {
	graph.Nodes
	length int
}

func (it claimedLen) Len() int { return it.length }

// implicit is a bare graph with a Weight method.
type implicit struct {
	bare
	weigher
}

// negated inherits a list of edges whose weights are not its own.
type negated struct {
	*simple.WeightedUndirectedGraph
}

func (g negated) Weight(x, y int64) (float64, bool) {
	w, ok := g.WeightedUndirectedGraph.Weight(x, y)
	return -w, ok
}

// bothWays is a directed graph that also has the method of an undirected one.
type bothWays struct{ *simple.WeightedDirectedGraph }

func (g bothWays) EdgeBetween(x, y int64) graph.Edge { return g.Edge(x, y) }

// scripted lists what it is told to, and finds an edge between any two nodes.
type scripted struct {
	graph.Graph
	nodes graph.Nodes
	from  func(id int64) graph.Nodes
}

func (g scripted) Nodes() graph.Nodes        { return g.nodes }
func (g scripted) From(id int64) graph.Nodes { return g.from(id) }
func (scripted) Edge(u, v int64) graph.Edge {
	return simple.Edge{F: simple.Node(u), T: simple.Node(v)}
}

func always(nodes ...graph.Node) func(int64) graph.Nodes {
	return func(int64) graph.Nodes { return list(nodes...) }
}

func list(nodes ...graph.Node) graph.Nodes { return iterator.NewOrderedNodes(nodes) }

// selfWeighted answers Weight(x, x) with 0, although its loops weigh 7.
type selfWeighted struct{ scripted }

func (selfWeighted) Weight(_, _ int64) (float64, bool) { return 0, true }
func (selfWeighted) WeightedEdge(u, v int64) graph.WeightedEdge {
	return simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: 7}
}

type nilLine struct{ scripted }

func (nilLine) Lines(_, _ int64) graph.Lines { return iterator.NewOrderedLines([]graph.Line{nil}) }

type nilWeightedLine struct{ nilLine }

func (nilWeightedLine) WeightedLines(_, _ int64) graph.WeightedLines {
	return iterator.NewOrderedWeightedLines([]graph.WeightedLine{nil})
}

// own is a node type of the caller's.
type own int64

func (n own) ID() int64 { return int64(n) }
