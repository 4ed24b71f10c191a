package matching

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/cardinality"
	"github.com/blossom/blossom/internal/proof/dual"
)

// sparseGraph has leaves, hubs and triangles, so that every part of its decomposition is large.
func sparseGraph(rng *rand.Rand, n int, spread int64) Graph {
	g := Graph{N: n}
	for range n/2 + rng.IntN(n) {
		u, v := rng.IntN(n), rng.IntN(1+rng.IntN(n))
		if add(&g, u, v, 0); rng.IntN(4) == 0 {
			add(&g, u, (u+1)%n, 0)
			add(&g, u, (u+2)%n, 0)
			add(&g, (u+1)%n, (u+2)%n, 0)
		}
	}
	for e := range g.W {
		if g.W[e] = rng.Int64N(2*spread) - spread; rng.IntN(20) == 0 {
			g.W[e] = dual.Absent
		}
	}
	return g
}

func TestEqualWeightsAreCertifiedWithoutASearch(t *testing.T) {
	for seed := range uint64(3000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g, weight := sparseGraph(rng, 2+rng.IntN(80), 1), rng.Int64N(7)-2
		for e, w := range g.W {
			if w != dual.Absent {
				g.W[e] = weight
			}
		}
		for _, goal := range []Goal{{Kind: AnySize}, {Kind: Largest}, {Kind: Perfect}, {Kind: Exact, Edges: int64(rng.IntN(g.N/2 + 2))}} {
			common, ok := commonWeight(g, goal)
			got, err := solveEqual(g, common, goal, new(control.Monitor))
			if err == nil {
				err = certifySolution(g, goal, got)
			}
			if !ok || err != nil {
				t.Fatalf("seed %d, goal %v: got error %v, and a common weight: %t", seed, goal, err, ok)
			}
		}
	}
}

func TestASplitIsCertifiedForTheWholeGraph(t *testing.T) {
	entered, overflows := 0, 0
	for seed := range uint64(4000) {
		rng, monitor := rand.New(rand.NewPCG(seed, 0)), new(control.Monitor)
		g := sparseGraph(rng, 2+rng.IntN(80), []int64{2, 20, 1000, 1 << 58}[seed%4])
		d, _ := cardinality.Solve(g, dual.Absent, monitor)
		p := split{Graph: g, Decomposition: d}
		got, err := p.solve(monitor)
		if err == control.ErrOverflow && seed%4 == 3 {
			overflows++
			continue
		} else if err == nil {
			err = certifySolution(g, Goal{Kind: Largest}, got)
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if slices.ContainsFunc(got.Barrier, func(v int32) bool { return p.inside.own[got.Mate[v]] != none }) {
			entered++
		}
	}
	if entered < 500 || overflows == 0 {
		t.Errorf("only %d graphs had a blossom matched to an inner vertex, and %d overflowed", entered, overflows)
	}
}
