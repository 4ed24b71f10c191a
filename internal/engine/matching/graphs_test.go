package matching

import (
	"math/bits"
	"math/rand/v2"
)

func add(g *Graph, u, v, w int) {
	g.U, g.V, g.W = append(g.U, int32(u)), append(g.V, int32(v)), append(g.W, int64(w))
}

// randomGraph has loops, parallel edges, negative weights and, as a rule, ties.
// Half of the time it also has heavy triangles, which become blossoms with large duals.
func randomGraph(rng *rand.Rand) Graph {
	g := Graph{N: 2 + rng.IntN(40)}
	spread := []int{3, 20, 1000}[rng.IntN(3)]
	for range g.N * (1 + rng.IntN(4)) {
		add(&g, rng.IntN(g.N), rng.IntN(g.N), rng.IntN(spread)-spread/4)
	}
	for v := rng.IntN(2) * g.N; v+2 < g.N; v += 2 + rng.IntN(2) {
		for i := range 3 {
			add(&g, v+i, v+(i+1)%3, spread+rng.IntN(spread))
		}
	}
	return g
}

// hubGraph has a hub whose spokes become tight one at a time. Only the last leads on to a free vertex.
func hubGraph(spokes int) Graph {
	g := Graph{N: 2*spokes + 2}
	hub, free := g.N-2, g.N-1
	for i := range spokes {
		add(&g, 2*i, 2*i+1, 0)
		add(&g, hub, 2*i, -1-i)
	}
	g.W[len(g.W)-1] *= 4
	add(&g, hub-1, free, -1)
	return g
}

// The graphs below have no positive weight, and their edges of weight 0 are a
// matching. So duals of 0 are a start, from which each forces a costly search.

// denseGraph is complete and of odd order, so the search ends with one blossom around everything.
func denseGraph(n int) Graph {
	g, rng := Graph{N: n + 1}, rand.New(rand.NewPCG(1, 0))
	for v := range g.N {
		for u := range v {
			if u%2 == 1 && v == u+1 {
				add(&g, u, v, 0)
			} else {
				add(&g, u, v, -1-rng.IntN(1_000_000))
			}
		}
	}
	return g
}

// onionGraph has the search from vertex 0 wrap it in n/2 layers of blossom. The
// search from the last vertex peels them off, and each time all that is inside
// leaves the tree, to be reached again and offered better edges.
func onionGraph(n int) Graph {
	g, layers := Graph{N: n + 3}, n/2
	for i := 1; i <= layers; i++ {
		base, side := 2*i, 2*i-1
		add(&g, base, side, 0)
		add(&g, base, base-2, -1)
		add(&g, side, base-2, -1)
		add(&g, n+2, base, -2*(layers+1-i))
		for deeper := i / 2; deeper > i/16; deeper /= 2 {
			add(&g, side, 2*deeper-1, -10*(layers+i))
		}
	}
	add(&g, n, n+1, -1)
	return g
}

// chordGraph is an alternating path with chords of every rank. Later chords are
// better, so keys keep falling, and blossoms merge with others of their own size.
func chordGraph(n int) Graph {
	g := Graph{N: n + 1}
	for u := range n {
		add(&g, u, u+1, u%2-1)
		for span := n; span > 1; span /= 2 {
			for v := u + span; v <= min(u+span+1, n); v++ {
				add(&g, u, v, -8*n*bits.Len(uint(u^v))-4*(n-u))
			}
		}
	}
	return g
}
