package workload

import (
	"math"
	"math/rand/v2"
	"slices"
)

// Decode lists the kinds of problem that have many sets of terminals in one graph.
var Decode = []Kind{
	{Name: "small-code", Nodes: 126, Make: surfaceCode(0.002, 400)},
	{Name: "large-code", Nodes: 4914, Make: surfaceCode(0.002, 40)},
	{Name: "noisy-code", Nodes: 1332, Make: surfaceCode(0.02, 100)},
}

// surfaceCode is a cube of detectors in space and time, two of whose faces meet
// the boundary. Each edge fails with a chance of its own, about the given one.
func surfaceCode(typical float64, shots int) func(*rand.Rand, int) Instance {
	return func(rng *rand.Rand, n int) Instance {
		boundary := int32(n - 1)
		pairs, side := latticePairs(n-1, 3), int32(math.Ceil(math.Pow(float64(n-1), 1.0/3)))
		for v := range boundary {
			if v%side == 0 || v%side == side-1 {
				pairs = append(pairs, pair{v, boundary})
			}
		}
		var chances []float64
		in := weigh(n, pairs, func(pair) float64 {
			chance := typical * (0.2 + 1.6*rng.Float64())
			chances = append(chances, chance)
			return math.Round(1000 * math.Log((1-chance)/chance))
		})
		for range shots {
			fired := in.oddEnds(func(e int) bool { return rng.Float64() < chances[e] })
			in.Shots = append(in.Shots, slices.DeleteFunc(fired, func(v int32) bool { return v == boundary }))
		}
		in.Minimize = true
		return in
	}
}
