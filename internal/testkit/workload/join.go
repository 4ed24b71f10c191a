package workload

import (
	"math"
	"math/rand/v2"
)

// Join lists the kinds of T-join problem.
var Join = []Kind{
	{Name: "roads-postman", Nodes: 80_000, Make: roadsPostman},
	{Name: "roads-terminals", Nodes: 80_000, Make: roadsTerminals},
	{Name: "decoding-lattice", Nodes: 40_000, Make: decodingLattice},
	{Name: "spin-glass", Nodes: 50_000, Make: spinGlass},
}

func roadsPostman(rng *rand.Rand, n int) Instance {
	in := roads(rng, n)
	in.Terminals, in.Tour = in.oddEnds(func(int) bool { return true }), true
	return in
}

// roadsTerminals has so few terminals that each must search far for another.
func roadsTerminals(rng *rand.Rand, n int) Instance {
	in := roads(rng, n)
	for _, v := range rng.Perm(n)[:min(300, roundDown(n/4, 2))] {
		in.Terminals = append(in.Terminals, int32(v))
	}
	return in
}

// decodingLattice asks for the likeliest errors in a surface code over time. Each
// edge fails with a small chance of its own, which sets off the detectors at its ends.
func decodingLattice(rng *rand.Rand, n int) Instance {
	var chances []float64
	in := weigh(n, latticePairs(n, 3), func(pair) float64 {
		chance := 0.005 + 0.025*rng.Float64()
		chances = append(chances, chance)
		return math.Round(1000 * math.Log((1-chance)/chance))
	})
	in.Minimize, in.Terminals = true, in.oddEnds(func(e int) bool { return rng.Float64() < chances[e] })
	return in
}

// spinGlass asks for the ground state of a planar Ising model with Gaussian
// couplings: the walls between its domains are the cheapest even subgraph.
func spinGlass(rng *rand.Rand, n int) Instance {
	in := weigh(n, latticePairs(n, 2), func(pair) float64 { return math.Round(1000 * rng.NormFloat64()) })
	in.Minimize = true
	return in
}

// latticePairs fills a square or a cube with n nodes, row by row, and pairs the neighbours.
func latticePairs(n, dimensions int) []pair {
	side := int32(math.Ceil(math.Pow(float64(n), 1/float64(dimensions))))
	var pairs []pair
	for v := range int32(n) {
		for stride := int32(1); stride <= v; stride *= side {
			if v/stride%side > 0 {
				pairs = append(pairs, pair{v - stride, v})
			}
		}
	}
	return pairs
}

// oddEnds returns the nodes at an odd number of the chosen edges.
func (in Instance) oddEnds(chosen func(edge int) bool) (nodes []int32) {
	odd := make([]bool, in.N)
	for e := range in.W {
		if chosen(e) {
			odd[in.U[e]], odd[in.V[e]] = !odd[in.U[e]], !odd[in.V[e]]
		}
	}
	for v, isOdd := range odd {
		if isOdd {
			nodes = append(nodes, int32(v))
		}
	}
	return nodes
}
