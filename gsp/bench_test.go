package gsp_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
)

// shapes returns a random graph and a grid with whole costs from 1 to 1000, and the grid with costs that must be rounded.
func shapes(directed bool) map[string]instance {
	const side, n = 200, 200 * 200
	r := rand.New(rand.NewPCG(5, 5))
	cost := func() float64 { return float64(1 + r.IntN(1000)) }
	grid := instance{n: n, directed: directed}
	for v := range int64(n) {
		for _, u := range []int64{v - 1, v - side} {
			if u >= 0 && (u/side == v/side || u%side == v%side) {
				grid.edges = append(grid.edges, edge{v, u, cost()}, edge{u, v, cost()})
			}
		}
	}
	rounded := instance{n, slices.Clone(grid.edges), directed}
	for i := range rounded.edges {
		rounded.edges[i].w += r.Float64()
	}
	return map[string]instance{"rounded": rounded, "random": randomInstance(r, n, 5*n, directed, cost), "grid": grid}
}

func BenchmarkAgainstDijkstra(b *testing.B) {
	for name, in := range shapes(false) {
		g := in.simpleGraph(1)
		race(b, name, g, func() { path.DijkstraFrom(simple.Node(0), g) })
	}
}

func BenchmarkAgainstBellmanFord(b *testing.B) {
	for name, in := range shapes(true) {
		// Moving cost from the arcs out of a node to those into it leaves every cycle as it was.
		const every = 4000
		for i, e := range in.edges {
			if e.u%every == 1 {
				in.edges[i].w -= 500
			}
			if e.v%every == 1 {
				in.edges[i].w += 500
			}
		}
		g := in.simpleGraph(1)
		race(b, name, g, func() { path.BellmanFordFrom(simple.Node(0), g) })
	}
}

func race(b *testing.B, name string, g graph.Graph, gonum func()) {
	b.Run(name+"/gsp", func(b *testing.B) {
		for b.Loop() {
			if _, err := solve(g); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run(name+"/gonum", func(b *testing.B) {
		for b.Loop() {
			gonum()
		}
	})
}
