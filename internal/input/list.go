package input

import "gonum.org/v1/gonum/graph"

type listedEdge struct {
	ends [2]int32 // as orient puts them
	w    float64
}

type edgeLister interface {
	WeightedEdges() graph.WeightedEdges
}

// readList reads the edges of a simple graph from a list in any order, and
// puts them in the order in which walk would have found them.
func (g *Graph) readList(it graph.WeightedEdges) *Graph {
	edges := make([]listedEdge, 0, max(it.Len(), 0))
	for it.Next() {
		e := it.WeightedEdge()
		u, _ := g.Vertex(e.From().ID())
		v, _ := g.Vertex(e.To().ID())
		edges = append(edges, listedEdge{g.orient(u, v), e.Weight()})
	}

	m := len(edges)
	bySecond := make([]listedEdge, m)
	sortByEnd(edges, 1, g.N, func(i int32, e listedEdge) { bySecond[i] = e })
	g.U, g.V, g.W = make([]int32, m), make([]int32, m), make([]float64, m)
	sortByEnd(bySecond, 0, g.N, func(i int32, e listedEdge) { g.U[i], g.V[i], g.W[i] = e.ends[0], e.ends[1], e.w })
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
