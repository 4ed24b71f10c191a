package workload

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

// A pair is the two ends of an edge.
type pair struct{ u, v int32 }

// randomPairs draws m pairs of nodes uniformly.
func randomPairs(rng *rand.Rand, n, m int) []pair {
	pairs := make([]pair, m)
	for i := range pairs {
		pairs[i] = pair{rng.Int32N(int32(n)), rng.Int32N(int32(n))}
	}
	return pairs
}

// matchablePairs draws m pairs, n of which form a cycle through all the nodes.
// For even n, every other edge of that cycle makes a perfect matching.
func matchablePairs(rng *rand.Rand, n, m int) []pair {
	pairs := randomPairs(rng, n, m-n)
	tour := rng.Perm(n)
	for i, u := range tour {
		pairs = append(pairs, pair{int32(u), int32(tour[(i+1)%n])})
	}
	return pairs
}

// powerLawPairs draws m pairs by preferential attachment: most ends repeat an
// earlier end, so nodes gain edges in proportion to those that they have.
func powerLawPairs(rng *rand.Rand, n, m int) []pair {
	const repeatChance = 0.75
	pairs := randomPairs(rng, n, m)
	// The first pairs stay uniform, or one node would take most of a small graph.
	for i := MinNodes; i < m; i++ {
		if rng.Float64() < repeatChance {
			pairs[i].u = pairs[rng.IntN(i)].v
		}
		if rng.Float64() < repeatChance {
			pairs[i].v = pairs[rng.IntN(i)].u
		}
	}
	return pairs
}

func allPairs(n int) []pair {
	pairs := make([]pair, 0, n*(n-1)/2)
	for u := range int32(n) {
		for v := u + 1; v < int32(n); v++ {
			pairs = append(pairs, pair{u, v})
		}
	}
	return pairs
}

// simplify sorts pairs in place, lower end first, and drops loops and repeats.
func simplify(pairs []pair) []pair {
	for i, p := range pairs {
		pairs[i] = pair{min(p.u, p.v), max(p.u, p.v)}
	}
	pairs = slices.DeleteFunc(pairs, func(p pair) bool { return p.u == p.v })
	slices.SortFunc(pairs, func(p, q pair) int {
		return cmp.Or(cmp.Compare(p.u, q.u), cmp.Compare(p.v, q.v))
	})
	return slices.Compact(pairs)
}
