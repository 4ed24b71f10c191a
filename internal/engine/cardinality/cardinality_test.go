package cardinality

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/testkit/oracle"
)

// largestWithout returns the size of a largest matching that leaves out a vertex, or none.
func largestWithout(g dual.Graph, out int32) int {
	var u, v []int32
	for e := range g.W {
		if g.U[e] != out && g.V[e] != out {
			u, v = append(u, g.U[e]), append(v, g.V[e])
		}
	}
	return len(oracle.Matchings(g.N, u, v, g.W[:len(u)])) - 1
}

func randomGraph(rng *rand.Rand, n, m int) dual.Graph {
	g := dual.Graph{N: n, W: make([]int64, m)}
	for range m {
		g.U, g.V = append(g.U, rng.Int32N(int32(n))), append(g.V, rng.Int32N(int32(n)))
	}
	return g
}

// searchAlone does without the start, which would leave it little to do.
func searchAlone(g dual.Graph) *Decomposition {
	s := newSearch(g.N, new(control.Monitor))
	s.adjacency, _ = newAdjacency(g, dual.Absent, s.monitor)
	_ = s.run() // only a monitor can make these fail
	return s.Decomposition
}

func TestOuterVerticesAreThoseThatCanBeLeftOut(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g := randomGraph(rng, 1+rng.IntN(11), rng.IntN(18))
		started, _ := Solve(g, dual.Absent, new(control.Monitor))
		for _, d := range []*Decomposition{started, searchAlone(g)} {
			size := largestWithout(g, none)
			if d.Unmatched != g.N-2*size {
				t.Fatalf("seed %d: %d vertices are unmatched, want %d", seed, d.Unmatched, g.N-2*size)
			}
			for v, label := range d.Label {
				if label == Outer != (largestWithout(g, int32(v)) == size) {
					t.Fatalf("seed %d: vertex %d has the label %d", seed, v, label)
				}
			}
		}
	}
}

func TestPathsThroughNestedBlossomsLeaveAMatching(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g := randomGraph(rng, 300, 300+rng.IntN(400))
		d, matched := searchAlone(g), map[int32]bool{}
		for e, u := range g.U {
			if v := g.V[e]; u != v && d.Mate[u] == v && d.Mate[v] == u {
				matched[u], matched[v] = true, true
			}
		}
		if want, _ := Solve(g, dual.Absent, new(control.Monitor)); len(matched) != g.N-want.Unmatched {
			t.Fatalf("seed %d: %d vertices are matched by edges of the graph, want %d", seed, len(matched), g.N-want.Unmatched)
		}
	}
}
