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
		weights, err := shifted(g, source, 0)
		must(t, name, err)
		s := &pathEngine{source: vertex(source)}
		must(t, name, s.findEvenSubgraph(g, weights, monitorFor(false)))
		if even, _ := s.evenSubgraph(g); even != nil {
			t.Fatalf("%s: the cycles %v are not positive", name, even)
		}
		var distances [2][]int64
		for i, sweep := range []*paths.Sweep{paths.NewSweep(g), nil} {
			s.sweep = sweep
			found, err := s.reachAll()
			must(t, name, err)
			must(t, name, certify.Paths(forChecker(g), source, *found))
			distances[i] = found.Distance
		}
		if !slices.Equal(distances[0], distances[1]) {
			t.Fatalf("%s: the distances are %v, and by the paper's search %v", name, distances[0], distances[1])
		}
	}
}
