package workload

import (
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
)

// Shapes lists connected graphs of many families, each with every kind of weight,
// under names such as "cube/wide". They set no problem beyond the heaviest matching.
func Shapes(nodes int) (kinds []Kind) {
	for _, f := range families {
		for _, w := range weightings {
			kinds = append(kinds, Kind{Name: f.name + "/" + w.name, Nodes: nodes, Make: func(rng *rand.Rand, n int) Instance {
				n = roundDown(n, 2)
				return weigh(n, connected(n, f.pairs(rng, n)), w.draw(rng, n))
			}})
		}
	}
	return kinds
}

var families = []struct {
	name  string
	pairs func(rng *rand.Rand, n int) []pair
}{
	{"grid-with-holes", gridWithHoles},
	{"strip", strip},
	{"cube", func(_ *rand.Rand, n int) []pair { return latticePairs(n, 3) }},
	{"mesh", func(rng *rand.Rand, n int) []pair { return delaunay(uniformPoints(rng, n)) }},
	{"tree-with-hubs", treeWithHubs},
	{"power-law", func(rng *rand.Rand, n int) []pair { return powerLawPairs(rng, n, 2*n) }},
	{"wheels", wheels},
	{"lopsided", lopsided},
	{"clusters", clusters},
	{"near-regular", func(rng *rand.Rand, n int) []pair { return matchablePairs(rng, n, 3*n/2) }},
	{"nested-triangles", nestedTriangles},
}

var weightings = []struct {
	name string
	draw func(rng *rand.Rand, n int) func(pair) float64
}{
	{"equal", func(rng *rand.Rand, _ int) func(pair) float64 { return randomWeights(rng, 1) }},
	{"few", func(rng *rand.Rand, _ int) func(pair) float64 { return randomWeights(rng, 4) }},
	{"wide", func(rng *rand.Rand, _ int) func(pair) float64 { return randomWeights(rng, wideRange) }},
	{"node-sum", summedWorths},
}

// connected links each node to the one before it, unless a path joins them already.
func connected(n int, pairs []pair) []pair {
	parts := primitive.NewUnionFind(n)
	for _, p := range pairs {
		parts.Join(p.u, p.v)
	}
	for v := int32(1); int(v) < n; v++ {
		if parts.Root(v-1) != parts.Root(v) {
			parts.Join(v-1, v)
			pairs = append(pairs, pair{v - 1, v})
		}
	}
	return pairs
}

// gridWithHoles takes the edges from one node in twenty.
func gridWithHoles(rng *rand.Rand, n int) []pair {
	rank := rng.Perm(n)
	return slices.DeleteFunc(latticePairs(n, 2), func(p pair) bool { return min(rank[p.u], rank[p.v]) < n/20 })
}

// strip is long and thin, and full of triangles.
func strip(_ *rand.Rand, n int) (pairs []pair) {
	for v := range int32(n) {
		pairs = append(pairs, pair{max(v-1, 0), v}, pair{max(v-2, 0), v})
	}
	return pairs
}

func treeWithHubs(rng *rand.Rand, n int) (pairs []pair) {
	for v := range int32(n) {
		x := rng.Float64()
		pairs = append(pairs, pair{int32(float64(v) * x * x * x * x), v})
	}
	return pairs
}

// wheels is a ring with a spoke from each node to one of four hubs.
func wheels(rng *rand.Rand, n int) (pairs []pair) {
	for v := range int32(n) {
		pairs = append(pairs, pair{v, (v + 1) % int32(n)}, pair{rng.Int32N(4), v})
	}
	return pairs
}

// lopsided has two sides, one nine times as large as the other.
func lopsided(rng *rand.Rand, n int) (pairs []pair) {
	few := int32(n / 10)
	for v := few; int(v) < n; v++ {
		for range 3 {
			pairs = append(pairs, pair{rng.Int32N(few), v})
		}
	}
	return pairs
}

// clusters is dense groups of an odd size, with a few edges between them.
func clusters(rng *rand.Rand, n int) []pair {
	const size = 15
	pairs := randomPairs(rng, n, n/5)
	for _, p := range randomPairs(rng, n, 4*n) {
		pairs = append(pairs, pair{p.u, min(p.u/size*size+p.v%size, int32(n-1))})
	}
	return pairs
}

// nestedTriangles joins nodes in threes, those in threes again, and so on.
func nestedTriangles(rng *rand.Rand, n int) (pairs []pair) {
	for part := 1; part < n; part *= 3 {
		for first := 0; first < n; first += 3 * part {
			within := func(i int) int32 { return int32((first + i%3*part + rng.IntN(part)) % n) }
			for i := range 3 {
				pairs = append(pairs, pair{within(i), within(i + 1)})
			}
		}
	}
	return pairs
}
