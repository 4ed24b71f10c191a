package workload

import (
	"math/rand/v2"

	"github.com/blossom/blossom"
)

// Paths lists the kinds of undirected shortest path problem. It is handed a
// solver of T-joins, so that the solvers' own tests can import this package.
func Paths(cheapestJoin func(Instance) []blossom.Edge) []Kind {
	// Negating a cheapest T-join makes no cycle negative, or that cycle would improve the join.
	negativeRoads := func(oneIn int) func(*rand.Rand, int) Instance {
		return func(rng *rand.Rand, n int) Instance {
			in := roads(rng, n)
			offset := rng.IntN(min(oneIn, n))
			in.Terminals = in.oddEnds(func(e int) bool { return e%oneIn == offset })
			for _, e := range cheapestJoin(in) {
				in.W[e.Line] = -e.W
			}
			in.Terminals = []int32{0, int32(n - 1)}
			return in
		}
	}
	return []Kind{
		{Name: "few-negative", Nodes: 70_000, Make: negativeRoads(2000)},
		{Name: "many-negative", Nodes: 70_000, Make: negativeRoads(4)},
	}
}
