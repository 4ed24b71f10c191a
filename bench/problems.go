package main

import (
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// A problem is one that the sweep can pose on any connected graph.
type problem struct {
	name  string
	pose  func(in *workload.Instance, rng *rand.Rand)
	solve libraryCall
}

var problems = []problem{
	{"match-any", func(*workload.Instance, *rand.Rand) {}, solveMatching},
	{"match-perfect", func(in *workload.Instance, _ *rand.Rand) { in.Minimize, in.Size = true, blossom.Perfect }, solveMatching},
	{"match-largest", func(in *workload.Instance, _ *rand.Rand) { in.Size = blossom.MaxSize }, solveMatching},
	{"match-exactly", mostOfTheLargest, solveMatching},
	{"edge-cover", func(*workload.Instance, *rand.Rand) {}, solveCover},
	{"at-most-3", func(in *workload.Instance, _ *rand.Rand) { in.Degree = slices.Repeat([]int64{3}, in.N) }, solveDegree},
	{"f-factor", plantedDegrees(1), solveDegree},
	{"b-matching", plantedDegrees(100), solveDegree},
	{"postman", func(in *workload.Instance, _ *rand.Rand) { in.Tour = true }, solveJoin},
	{"t-join", fewTerminals, solveJoin},
	{"paths", negativeJoin, solvePaths},
}

func solveCover(_ workload.Instance, g graph.Graph, opt blossom.Option) (result, error) {
	return degree.EdgeCover(g, degree.Constant(1), opt)
}

// mostOfTheLargest asks for nine tenths of the edges of a largest matching.
func mostOfTheLargest(in *workload.Instance, _ *rand.Rand) {
	unweighted := *in
	unweighted.W = slices.Repeat([]float64{1}, len(in.W))
	largest, _ := weighted.MaxWeightMatching(unweighted.Graph()) // which any graph has
	in.Size = blossom.Exactly(int64(0.9 * largest.Weight()))
}

// plantedDegrees asks for the degrees of a third of the edges, each taken up to so many times.
func plantedDegrees(mostCopies int64) func(*workload.Instance, *rand.Rand) {
	return func(in *workload.Instance, rng *rand.Rand) {
		in.Degree, in.Size, in.Reuse = make([]int64, in.N), blossom.Perfect, mostCopies > 1
		for _, e := range rng.Perm(len(in.W))[:len(in.W)/3] {
			copies := 1 + rng.Int64N(mostCopies)
			in.Degree[in.U[e]] += copies
			in.Degree[in.V[e]] += copies
		}
	}
}

func fewTerminals(in *workload.Instance, rng *rand.Rand) {
	for _, v := range rng.Perm(in.N)[:2+in.N/100*2] {
		in.Terminals = append(in.Terminals, int32(v))
	}
}

// negativeJoin negates a cheapest T-join, which makes no cycle negative.
func negativeJoin(in *workload.Instance, rng *rand.Rand) {
	fewTerminals(in, rng)
	for _, e := range cheapestJoin(*in) {
		in.W[e.Line] = -e.W
	}
}
