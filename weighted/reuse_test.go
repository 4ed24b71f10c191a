package weighted_test

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph/simple"
)

// Small solves share their memory, so an answer must hold none of it.
func TestAnswersOutliveLaterSolves(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	graphs := map[*weighted.Matching]*simple.WeightedUndirectedGraph{}
	for i := range 120 {
		g, n := simple.NewWeightedUndirectedGraph(0, 0), 2+rng.IntN(300)
		for u := range n {
			for range 3 {
				v := (u + 1 + rng.IntN(n-1)) % n
				g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: float64(1 + rng.IntN(1+i%4*30))})
			}
		}
		m, err := weighted.Solve(g, weighted.Problem{Size: []blossom.Size{0, blossom.MaxSize, blossom.Exactly(1)}[i%3]})
		if err != nil {
			t.Fatal(err)
		}
		graphs[m] = g
	}
	for m, g := range graphs {
		if err := m.Verify(g); err != nil {
			t.Error(err)
		}
	}
}
