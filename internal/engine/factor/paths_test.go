package factor

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/engine/paths"
	"github.com/blossom/blossom/internal/proof/certify"
)

// conservative returns a graph in which a shortest join has negative costs, and every cycle a positive one.
func conservative(t *testing.T, rng *rand.Rand, n int) Graph {
	g, reach, spread := Graph{N: n}, 2+rng.IntN(n), []int64{3, 1000}[rng.IntN(2)]
	for v := 1; v < n; v++ {
		for range 1 + rng.IntN(3) {
			g.U, g.V, g.W = append(g.U, int32(v)), append(g.V, int32(v-1-rng.IntN(min(v, reach)))), append(g.W, -rng.Int64N(spread))
		}
	}
	var terminals []int32
	for _, v := range rng.Perm(n)[:2*rng.IntN(1+n/2)] {
		terminals = append(terminals, int32(v))
	}
	joiner, err := NewJoiner(g, nil, monitorFor(false))
	must(t, "the joiner", err)
	join, err := joiner.Join(terminals, 0)
	must(t, "the join", err)
	for _, e := range join.Edges {
		g.W[e] = -g.W[e]
	}
	for e := range g.W {
		g.W[e] = g.W[e]*int64(n) - 1
	}
	return g
}

// A sweep that is over its budget leaves the engine as it was, for the paper's search to finish.
func TestTheSweepAgreesWithThePapersSearch(t *testing.T) {
	for seed := range uint64(600) {
		rng, name := rand.New(rand.NewPCG(seed, 3)), fmt.Sprint("seed ", seed)
		g := conservative(t, rng, 2+rng.IntN(200))
		source := rng.Int32N(int32(g.N))
		s, even, err := cheapestEvenSubgraph(g, source, monitorFor(false))
		if must(t, name, err); even != nil {
			t.Fatalf("%s: the cycles %v are not positive", name, even)
		}
		swept, err := paths.NewSweep(g).Run(source, s.nest(), s.monitor)
		must(t, name, err)
		must(t, name, certify.Paths(forChecker(g), source, *swept))
		searched, err := s.reachAll()
		must(t, name, err)
		must(t, name, certify.Paths(forChecker(g), source, *searched))
		if !slices.Equal(swept.Distance, searched.Distance) {
			t.Fatalf("%s: the distances are %v, and by the paper's search %v", name, swept.Distance, searched.Distance)
		}
	}
}

// On a ladder, one negative rung needs duals as far along the rails as it is long.
func TestARegionGrowsUntilItHoldsTheNest(t *testing.T) {
	const n = 2000
	for gain, fits := range map[int64]bool{1: true, 30: true, 100: true, 900: false} {
		g, name := Graph{N: n}, fmt.Sprint("a gain of ", gain)
		for v := int32(2); v < n; v++ {
			g.U, g.V, g.W = append(g.U, v-2), append(g.V, v), append(g.W, -1)
			if v%2 == 0 {
				g.U, g.V, g.W = append(g.U, v), append(g.V, v+1), append(g.W, -1000)
			}
		}
		g.U, g.V, g.W = append(g.U, n/2), append(g.V, n/2+1), append(g.W, gain)
		if _, ok := nestInRegion(paths.NewSweep(g).Region(), monitorFor(false)); ok != fits {
			t.Errorf("%s: whether the nest fits a region is %t", name, ok)
		}
		found, _, err := Paths(g, 0, monitorFor(false))
		must(t, name, err)
		must(t, name, certify.Paths(forChecker(g), 0, *found))
		if want := n/2 - gain; found.Distance[1] != want {
			t.Errorf("%s: the way round costs %d, want %d", name, found.Distance[1], want)
		}
	}
}
