package workload

import (
	"math/rand/v2"

	"github.com/blossom/blossom"
)

// Dense lists the kinds of matching problem on complete graphs, whose edges grow with the square of their nodes.
var Dense = []Kind{
	{Name: "complete-random", Nodes: 2_000, Make: completeRandom},
	{Name: "complete-points", Nodes: 2_000, Make: completePoints},
	{Name: "farthest-points", Nodes: 600, Make: farthestPoints},
}

func completeRandom(rng *rand.Rand, n int) Instance {
	return lightestPairing(roundDown(n, 2), randomWeights(rng, wideRange))
}

func completePoints(rng *rand.Rand, n int) Instance {
	points := uniformPoints(rng, roundDown(n, 2))
	in := lightestPairing(len(points), roundedLengths(points))
	for _, p := range points {
		in.Coordinates = append(in.Coordinates, []float64{p.x, p.y})
	}
	return in
}

func farthestPoints(rng *rand.Rand, n int) Instance {
	in := completePoints(rng, n)
	in.Minimize = false
	return in
}

func lightestPairing(n int, weight func(pair) float64) Instance {
	in := weigh(n, allPairs(n), weight)
	in.Minimize, in.Size = true, blossom.Perfect
	return in
}
