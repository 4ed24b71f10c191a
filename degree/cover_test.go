package degree_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

// randomCover has ties, free and gainful edges, nodes that need nothing, and cheap triangles, which become blossoms.
func randomCover(rng *rand.Rand) instance {
	n, spread := 3+rng.Int64N(30), []int{1, 3, 20, 1000}[rng.IntN(4)]
	in, least := instance{minimize: true}, []int{1, 1, 0, -1}[rng.IntN(4)]
	for v := range n {
		in.min, in.max = append(in.min, min(rng.Int64N(12), 1)), append(in.max, unlimited)
		in.edges = append(in.edges, edge{v, (v + 1 + rng.Int64N(n-1)) % n, float64(least + rng.IntN(2*spread)), 1})
		for i := int64(0); i < 3 && v%3 == 2; i++ {
			in.edges = append(in.edges, edge{v - i, v - (i+1)%3, float64(spread + rng.IntN(1+spread/4)), 1})
		}
	}
	return in
}

func TestCoversAgreeWithTheDegreeEngine(t *testing.T) {
	blossoms := 0
	for seed := range uint64(3000) {
		in, name := randomCover(rand.New(rand.NewPCG(seed, 0))), fmt.Sprint("seed ", seed)
		got, want := in.solve(t, name), in.solve(t, name, gabow)
		if got.Weight() != want.Weight() {
			t.Fatalf("%s: got the weight %v, want %v", name, got.Weight(), want.Weight())
		}
		blossoms += len(got.Duals().Blossoms)
	}
	if blossoms < 500 {
		t.Errorf("the covers had only %d blossoms", blossoms)
	}
}
