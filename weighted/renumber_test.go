package weighted_test

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// A large mesh with shuffled IDs is the kind of graph that the engine renumbers.
func TestALargeShuffledMesh(t *testing.T) {
	const side = 270
	rng := rand.New(rand.NewPCG(1, 7))
	id := rng.Perm(side * side)
	var edges []edge
	for v := range id {
		for _, u := range []int{v + 1, v + side, v + side + 1} {
			if u < len(id) {
				edges = append(edges, edge{id[v], id[u], float64(rng.IntN(1000))})
			}
		}
	}
	pendant := []edge{{id[0], len(id), 1}, {id[0], len(id) + 1, 1}}
	g := flatGraph(t, len(id)+2, append(pendant, edges...)...)
	solveVerified(t, g, weighted.Problem{Size: blossom.MaxSize})
	_, err := weighted.Solve(g, minPerfect)
	checkBarrier(t, g, err)

	s, _ := weighted.NewSolver(flatGraph(t, len(id), edges...), minPerfect)
	for range 3 {
		m, err := s.Solve()
		if err != nil || m.Verify(flatGraph(t, len(id), edges...)) != nil {
			t.Fatalf("got error %v, or an answer that does not verify", err)
		}
		e := m.Edges()[rng.IntN(len(id)/2)]
		if edges[e.Line].w += 5000; s.SetEdge(e.F.ID(), e.T.ID(), edges[e.Line].w) != nil {
			t.Fatal("the change was refused")
		}
	}
}
