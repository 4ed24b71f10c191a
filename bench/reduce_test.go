package main

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/testkit/workload"
)

func TestReductionsKeepTheOptimum(t *testing.T) {
	for _, g := range groups {
		if g.reduce != nil {
			t.Run(g.name, func(t *testing.T) { checkReductions(t, g) })
		}
	}
}

func checkReductions(t *testing.T, g group) {
	for _, kind := range g.kinds {
		for seed := range 20 {
			in := kind.Make(rand.New(rand.NewPCG(uint64(seed), 0)), workload.MinNodes+5*seed)
			if in.Degree != nil {
				in.Minimize = seed%2 == 0
			}
			r := g.reduce(in)
			direct, err := g.solve(in, in.Graph(), nil)
			if err != nil {
				t.Fatalf("%s with seed %d: %v", kind.Name, seed, err)
			}
			reduced, err := solveTwoSided(r.matching, r.matching.Graph(), nil)
			if err != nil {
				t.Fatalf("%s with seed %d, reduced: %v", kind.Name, seed, err)
			}
			if got, want := reduced.Weight()-r.surplus, direct.Weight(); got != want {
				t.Errorf("%s with seed %d: the reduction gives %v, want %v", kind.Name, seed, got, want)
			}
		}
	}
}

func TestJoinReductionOfAHubHasLinearSize(t *testing.T) {
	star := workload.Instance{N: 1000}
	for leaf := range int32(star.N - 1) {
		star.U, star.V, star.W = append(star.U, leaf+1), append(star.V, 0), append(star.W, 1)
	}
	if edges := len(reduceJoin(star).matching.W); edges > 6*star.N {
		t.Errorf("a star of %d nodes became %d edges", star.N, edges)
	}
}
