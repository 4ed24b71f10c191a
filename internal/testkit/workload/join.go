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
	{Name: "pipe-network", Nodes: 100_000, Make: pipeNetwork},
	{Name: "hubs-postman", Nodes: 30_000, Make: hubsPostman},
}

func roadsPostman(rng *rand.Rand, n int) Instance {
	in := roads(rng, n)
	in.Terminals, in.Tour = in.oddEnds(func(int) bool { return true }), true
	return in
}

// pipeNetwork is a random tree with a few cross links.
func pipeNetwork(rng *rand.Rand, n int) Instance {
	return postmanOnTree(rng, n, func(v int32) int32 { return rng.Int32N(v) }, 1+n/100)
}

// hubsPostman has degrees that follow a power law.
func hubsPostman(rng *rand.Rand, n int) Instance {
	return postmanOnTree(rng, n, func(v int32) int32 { return int32(float64(v) * math.Pow(rng.Float64(), 4)) }, n)
}

// postmanOnTree joins each node to an earlier one, and so many to a second.
func postmanOnTree(rng *rand.Rand, n int, earlier func(v int32) int32, links int) Instance {
	var pairs []pair
	for v := int32(1); int(v) < n; v++ {
		u := earlier(v)
		pairs = append(pairs, pair{u, v})
		if int(v) >= max(n-links, 2) {
			other := earlier(v - 1)
			if other >= u {
				other++
			}
			pairs = append(pairs, pair{other, v})
		}
	}
	in := weigh(n, pairs, func(pair) float64 { return float64(1 + rng.IntN(1000)) })
	in.Minimize, in.Terminals, in.Tour = true, in.oddEnds(func(int) bool { return true }), true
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
