package workload

import (
	"math"
	"math/rand/v2"
)

// weigh returns the simple graph that pairs describe, with a weight on each
// edge, as a problem of maximum weight at any size. It overwrites pairs.
func weigh(n int, pairs []pair, weight func(pair) float64) Instance {
	pairs = simplify(pairs)
	m := len(pairs)
	in := Instance{N: n, U: make([]int32, m), V: make([]int32, m), W: make([]float64, m)}
	for i, p := range pairs {
		in.U[i], in.V[i], in.W[i] = p.u, p.v, weight(p)
	}
	return in
}

// randomWeights draws weights uniformly from 1..top.
func randomWeights(rng *rand.Rand, top int) func(pair) float64 {
	return func(pair) float64 { return float64(1 + rng.IntN(top)) }
}

// summedWorths gives each node a worth of its own, and each edge the sum at its ends.
func summedWorths(rng *rand.Rand, n int) func(pair) float64 {
	worth := rng.Perm(n)
	return func(p pair) float64 { return float64(1 + worth[p.u] + worth[p.v]) }
}

func roundedLengths(points []point) func(pair) float64 {
	return func(p pair) float64 {
		d := points[p.u].minus(points[p.v])
		return math.Round(math.Sqrt(d.dot(d)))
	}
}
