package degree_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
)

// plantedProblem has 2,000 nodes and 10,000 edges. Its degrees, about the given
// size, are those of a random choice of copies, so that it is feasible.
func plantedProblem(b *testing.B, size int64, capped bool) (*blossom.Graph, degree.Problem) {
	const n, m = 2000, 10_000
	rng := rand.New(rand.NewPCG(1, 1))
	u, v, w := make([]int32, m), make([]int32, m), make([]float64, m)
	for e := range m {
		u[e], v[e], w[e] = int32(e%n), int32(e+1+rng.IntN(n-1))%n, float64(1+rng.IntN(1e6))
	}
	g, err := blossom.NewGraph(n, u, v, w)
	if err != nil {
		b.Fatal(err)
	}
	degrees, capacities := make([]int64, n), make([]int64, m)
	for e := range m {
		copies := rng.Int64N(size/5 + 1)
		degrees[u[e]] += copies
		degrees[v[e]] += copies
		if capacities[e] = degree.Unlimited; capped {
			capacities[e] = copies + rng.Int64N(size/5+1)
		}
	}
	return g, degree.Problem{
		Max:      func(id int64) int64 { return degrees[id] },
		Capacity: func(e blossom.Edge) int64 { return capacities[e.Line] },
		Size:     blossom.Perfect,
	}
}

// BenchmarkLargeBounds shows how little the size of the bounds matters.
func BenchmarkLargeBounds(b *testing.B) {
	for _, kind := range []string{"b-matching", "f-factor"} {
		for _, size := range []int64{10, 1e3, 1e9} {
			b.Run(fmt.Sprintf("%s/degree=%d", kind, size), func(b *testing.B) {
				g, p := plantedProblem(b, size, kind == "f-factor")
				b.ReportAllocs()
				for b.Loop() {
					if _, err := degree.Solve(g, p); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
