package input

import "gonum.org/v1/gonum/graph"

type listedEdge struct {
	ends [2]int32 // in rising order
	w    float64
}

// readList reads the edges of a simple graph from a list in any order, and
// puts them in the order in which walk would have found them.
func readList(nodes Nodes, it graph.WeightedEdges) *Graph {
	edges := make([]listedEdge, 0, max(it.Len(), 0))
	for it.Next() {
		e := it.WeightedEdge()
		u, _ := nodes.Vertex(e.From().ID())
		v, _ := nodes.Vertex(e.To().ID())
		edges = append(edges, listedEdge{[2]int32{min(u, v), max(u, v)}, e.Weight()})
	}

	m := len(edges)
	bySecond := make([]listedEdge, m)
	sortByEnd(edges, 1, nodes.N, func(i int32, e listedEdge) { bySecond[i] = e })
	g := &Graph{Nodes: nodes, U: make([]int32, m), V: make([]int32, m), W: make([]float64, m)}
	sortByEnd(bySecond, 0, nodes.N, func(i int32, e listedEdge) { g.U[i], g.V[i], g.W[i] = e.ends[0], e.ends[1], e.w })
	return g
}

// sortByEnd is a stable counting sort, which tells place where each edge goes.
func sortByEnd(edges []listedEdge, end, n int, place func(int32, listedEdge)) {
	next := make([]int32, n+1)
	for _, e := range edges {
		next[e.ends[end]+1]++
	}
	for v := range n {
		next[v+1] += next[v]
	}
	for _, e := range edges {
		place(next[e.ends[end]], e)
		next[e.ends[end]]++
	}
}
