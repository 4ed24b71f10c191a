package input

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
)

// Weighted reads an undirected graph and checks its weights.
func Weighted(g graph.Graph, minimize bool, monitor *control.Monitor) (*Graph, error) {
	in, err := Undirected(g, monitor)
	if err != nil {
		return nil, err
	}
	return in, in.CheckWeights(minimize)
}

// Undirected reads g, which must not be nil or directed.
func Undirected(g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	if err := checkUndirected(g, monitor); err != nil {
		return nil, err
	}
	if d, edges := complete(g); d != nil {
		return d.list(edges, monitor)
	}
	if own, ok := g.(*blossom.Graph); ok {
		in, edges := blankGraph(), flat.Open(own)
		in.U, in.V, in.W = edges.Arrays()
		in.N, in.lineIsIndex = edges.Order(), true
		return in, nil
	}
	return blankGraph().read(g, monitor)
}

// Directed reads g, which must be directed. Edge i runs from U[i] to V[i], and the edges are in order of U.
func Directed(g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	switch {
	case isNil(g):
		return nil, errNilGraph
	case !isDirected(g):
		return nil, fmt.Errorf("%w: the graph is not directed", blossom.ErrInvalidInput)
	}
	if err := monitor.Err(); err != nil {
		return nil, err
	}
	if own, ok := g.(interface{ Arcs() *flat.Graph }); ok {
		return sortedArcs(own.Arcs()), nil
	}
	return (&Graph{directed: true}).read(g, monitor)
}

// sortedArcs reads the directed graph of a file, in the order that a walk would find: by ends, and then by line.
func sortedArcs(arcs *flat.Graph) *Graph {
	u, v, w := arcs.Arrays()
	lines := make([]int64, len(u))
	for e := range lines {
		lines[e] = int64(e)
	}
	g := &Graph{Nodes: Nodes{N: arcs.Order()}, directed: true}
	g.lines = sortedBy(u, g.N, sortedBy(v, g.N, lines))
	g.U, g.V, g.W = make([]int32, len(u)), make([]int32, len(u)), make([]float64, len(u))
	for i, e := range g.lines {
		g.U[i], g.V[i], g.W[i] = u[e], v[e], w[e]
	}
	return g
}

// sortedBy is a stable counting sort of lines by one of their ends.
func sortedBy(end []int32, nodes int, lines []int64) []int64 {
	next := make([]int32, nodes+1)
	for _, x := range end {
		next[x+1]++
	}
	for x := range nodes {
		next[x+1] += next[x]
	}
	sorted := make([]int64, len(lines))
	for _, e := range lines {
		sorted[next[end[e]]] = e
		next[end[e]]++
	}
	return sorted
}

// read fills in g from a gonum graph.
func (g *Graph) read(from graph.Graph, monitor *control.Monitor) (_ *Graph, err error) {
	if g.Nodes, err = readNodes(from, monitor); err != nil {
		return nil, err
	}
	if ok, err := g.readTable(from, monitor); ok || err != nil {
		return g, err
	}
	if err := walk(g, from, monitor, func() error { return nil }); err != nil {
		return nil, err
	}
	return g, nil
}
