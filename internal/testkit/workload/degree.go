package workload

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom"
)

// Degree lists the kinds of degree-constrained problem. Their degrees are small,
// so that a reduction to matching stays within reach for comparison.
var Degree = []Kind{
	{Name: "2-factor", Nodes: 20_000, Make: shortestTwoFactor},
	{Name: "f-factor", Nodes: 10_000, Make: plantedFactor},
	{Name: "b-matching", Nodes: 10_000, Make: plantedBMatching},
	{Name: "at-most-5", Nodes: 10_000, Make: mostSimilar},
}

// shortestTwoFactor covers points with cycles, as a bound on a salesman's tour
// does. Near neighbours alone may hold no 2-factor, so a tour is added to them.
func shortestTwoFactor(rng *rand.Rand, n int) Instance {
	points := uniformPoints(rng, n)
	in := weigh(n, append(nearestPairs(points, 8), stripTour(points)...), roundedLengths(points))
	in.Degree, in.Minimize, in.Size = slices.Repeat([]int64{2}, n), true, blossom.Perfect
	return in
}

func plantedFactor(rng *rand.Rand, n int) Instance { return planted(rng, n, 1) }

func plantedBMatching(rng *rand.Rand, n int) Instance {
	in := planted(rng, n, 3)
	in.Reuse = true
	return in
}

// planted asks a random graph for the degrees of a random choice of its edges,
// each taken up to mostCopies times.
func planted(rng *rand.Rand, n int, mostCopies int64) Instance {
	const takenShare = 0.3
	in := randomAnySize(rng, n)
	in.Degree, in.Size = make([]int64, n), blossom.Perfect
	for i := range in.W {
		if rng.Float64() < takenShare {
			copies := 1 + rng.Int64N(mostCopies)
			in.Degree[in.U[i]] += copies
			in.Degree[in.V[i]] += copies
		}
	}
	return in
}

// mostSimilar thins a nearest-neighbour graph so that no node is a hub, as is
// done before clustering. Similarity halves at the mean length of an edge.
func mostSimilar(rng *rand.Rand, n int) Instance {
	points := clusteredPoints(rng, n)
	in := weigh(n, nearestPairs(points, 12), roundedLengths(points))
	var total float64
	for _, length := range in.W {
		total += length
	}
	mean := total / float64(len(in.W))
	for i, length := range in.W {
		in.W[i] = math.Ceil(wideRange * mean / (mean + length))
	}
	in.Degree = slices.Repeat([]int64{5}, n)
	return in
}
