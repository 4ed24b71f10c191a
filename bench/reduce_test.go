package main

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/workload"
)

func TestDegreeReductionKeepsTheOptimum(t *testing.T) {
	for _, kind := range workload.Degree {
		for seed := range 20 {
			in := kind.Make(rand.New(rand.NewPCG(uint64(seed), 0)), workload.MinNodes+seed)
			in.Minimize = seed%2 == 0
			r := reduceDegree(in)
			direct, err := solveDegree(in, in.Graph(), nil)
			if err != nil {
				t.Fatalf("%s with seed %d: %v", kind.Name, seed, err)
			}
			reduced, err := solveMatching(r.matching, r.matching.Graph(), nil)
			if err != nil {
				t.Fatalf("%s with seed %d, reduced: %v", kind.Name, seed, err)
			}
			if got, want := reduced.Weight()-r.surplus, direct.Weight(); got != want {
				t.Errorf("%s with seed %d: the reduction gives %v, want %v", kind.Name, seed, got, want)
			}
		}
	}
}
