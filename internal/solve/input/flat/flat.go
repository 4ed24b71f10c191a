// Package flat holds the arrays behind the graphs of package blossom, where the
// solvers can reach them and users cannot.
package flat

import (
	"cmp"
	"slices"
	"sync"
)

// Graph is an undirected multigraph on nodes 0..n-1. Edge i joins u[i] to v[i]
// with weight w[i]. It never changes, and is safe for concurrent use.
type Graph struct {
	n    int
	u, v []int32
	w    []float64

	// Solvers need no adjacency lists, so these are built on first use.
	indexOnce sync.Once
	start     []int
	incident  []int32 // incident[start[x]:start[x+1]] are the edges at x, by far end and then by number
}

// New returns a graph that owns the given slices.
func New(n int, u, v []int32, w []float64) Graph {
	return Graph{n: n, u: u, v: v, w: w}
}

// Order returns the number of nodes.
func (g *Graph) Order() int { return g.n }

// Arrays returns the graph's own slices, which must not be changed.
func (g *Graph) Arrays() (u, v []int32, w []float64) { return g.u, g.v, g.w }

// Has reports whether id is a node.
func (g *Graph) Has(id int64) bool { return 0 <= id && id < int64(g.n) }

// FarEnd returns the end of edge e that is not x, or x for a loop.
func (g *Graph) FarEnd(e int32, x int64) int64 { return int64(g.u[e]^g.v[e]) ^ x }

// Incident returns the edges at x, ordered by far end. A loop appears once.
func (g *Graph) Incident(x int64) []int32 {
	if !g.Has(x) {
		return nil
	}
	g.indexOnce.Do(g.index)
	return g.incident[g.start[x]:g.start[x+1]]
}

// Between returns the edges that join x and y.
func (g *Graph) Between(x, y int64) []int32 {
	if !g.Has(y) {
		return nil
	}
	edges := g.Incident(x)
	byFarEnd := func(e int32, end int64) int { return cmp.Compare(g.FarEnd(e, x), end) }
	first, _ := slices.BinarySearchFunc(edges, y, byFarEnd)
	last, _ := slices.BinarySearchFunc(edges, y+1, byFarEnd)
	return edges[first:last]
}

func (g *Graph) index() {
	eachEnd := func(visit func(x, e int32)) {
		for e := range int32(len(g.u)) {
			visit(g.u[e], e)
			if g.u[e] != g.v[e] {
				visit(g.v[e], e)
			}
		}
	}
	g.start = make([]int, g.n+1)
	eachEnd(func(x, _ int32) { g.start[x+1]++ })
	for x := range g.n {
		g.start[x+1] += g.start[x]
	}
	g.incident = make([]int32, g.start[g.n])
	next := slices.Clone(g.start)
	eachEnd(func(x, e int32) {
		g.incident[next[x]] = e
		next[x]++
	})
	for x := range int64(g.n) {
		slices.SortStableFunc(g.incident[g.start[x]:g.start[x+1]], func(e, f int32) int {
			return cmp.Compare(g.FarEnd(e, x), g.FarEnd(f, x))
		})
	}
}

// MaxNodes and MaxEdges keep every index that an engine derives within int32.
const (
	MaxNodes = 1 << 29
	MaxEdges = 1<<30 - 1
)
