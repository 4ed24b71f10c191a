package workload

import (
	"math/rand/v2"

	"github.com/blossom/blossom"
)

// Matching lists the kinds of matching problem on sparse graphs.
var Matching = []Kind{
	{Name: "delaunay-uniform", Nodes: 150_000, Make: shortestPairing(uniformPoints)},
	{Name: "delaunay-clustered", Nodes: 100_000, Make: shortestPairing(clusteredPoints)},
	{Name: "delaunay-grid", Nodes: 100_000, Make: shortestPairing(gridPoints)},
	{Name: "delaunay-longest", Nodes: 60_000, Make: longestPairing},
	{Name: "random-perfect", Nodes: 80_000, Make: randomPerfect},
	{Name: "random-any-size", Nodes: 120_000, Make: randomAnySize},
	{Name: "few-weights", Nodes: 70_000, Make: fewWeights},
	{Name: "power-law", Nodes: 200_000, Make: powerLaw},
	{Name: "triangles", Nodes: 120_000, Make: triangles},
	{Name: "grid", Nodes: 160_000, Make: gridDimers},
	{Name: "node-sums", Nodes: 50_000, Make: nodeSums},
}

// wideRange is a range of random weights in which ties are rare.
const wideRange = 1_000_000

// shortestPairing pairs up points along the edges of their Delaunay
// triangulation. That always has a perfect matching (Dillencourt's theorem),
// given an even number of points in general position.
func shortestPairing(scatter func(*rand.Rand, int) []point) func(*rand.Rand, int) Instance {
	return func(rng *rand.Rand, n int) Instance {
		points := scatter(rng, roundDown(n, 2))
		in := weigh(len(points), delaunay(points), roundedLengths(points))
		in.Minimize, in.Size = true, blossom.Perfect
		return in
	}
}

func longestPairing(rng *rand.Rand, n int) Instance {
	in := shortestPairing(uniformPoints)(rng, n)
	in.Minimize = false
	return in
}

func randomPerfect(rng *rand.Rand, n int) Instance {
	n = roundDown(n, 2)
	in := weigh(n, matchablePairs(rng, n, 5*n), randomWeights(rng, wideRange))
	in.Minimize, in.Size = true, blossom.Perfect
	return in
}

func randomAnySize(rng *rand.Rand, n int) Instance {
	return weigh(n, randomPairs(rng, n, 5*n), randomWeights(rng, wideRange))
}

// fewWeights makes many edges tight at once, so that blossoms nest deeply.
func fewWeights(rng *rand.Rand, n int) Instance {
	n = roundDown(n, 2)
	in := weigh(n, matchablePairs(rng, n, 3*n), randomWeights(rng, 4))
	in.Size = blossom.Perfect
	return in
}

// powerLaw has hubs, whose edges are costly to scan more than once.
func powerLaw(rng *rand.Rand, n int) Instance {
	return weigh(n, powerLawPairs(rng, n, 5*n), randomWeights(rng, wideRange))
}

// triangles joins cheap triangles by dear edges. The fractional optimum stays
// inside the triangles, so it leaves a blossom and a free node in every one.
func triangles(rng *rand.Rand, n int) Instance {
	count := roundDown(n/3, 2)
	var pairs []pair
	for t := range int32(count) {
		a, b, c := 3*t, 3*t+1, 3*t+2
		pairs = append(pairs, pair{a, b}, pair{b, c}, pair{c, a})
	}
	// A perfect matching of the triangles extends to one of their corners.
	for _, link := range matchablePairs(rng, count, 2*count) {
		pairs = append(pairs, pair{3*link.u + rng.Int32N(3), 3*link.v + rng.Int32N(3)})
	}
	cheap, surcharge := randomWeights(rng, 10), randomWeights(rng, 1000)
	in := weigh(3*count, pairs, func(p pair) float64 {
		if p.u/3 == p.v/3 {
			return cheap(p)
		}
		return 1000 + surcharge(p)
	})
	in.Minimize, in.Size = true, blossom.Perfect
	return in
}

// gridDimers has two sides and no blossom, but its last augmenting paths are long.
func gridDimers(rng *rand.Rand, n int) Instance {
	n = roundDown(n, 2)
	in := weigh(n, latticePairs(n, 2), randomWeights(rng, wideRange))
	in.Minimize, in.Size = true, blossom.Perfect
	return in
}

// nodeSums asks for the matching that covers the most valuable nodes.
func nodeSums(rng *rand.Rand, n int) Instance {
	return weigh(n, randomPairs(rng, n, 2*n), summedWorths(rng, n))
}

func roundDown(n, multiple int) int { return n - n%multiple }
