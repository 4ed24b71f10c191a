package primitive

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestEveryVersionOfAHistoryStaysAsItWas(t *testing.T) {
	rng, model := rand.New(rand.NewPCG(1, 0)), make([]int, 20)
	h := NewHistory(slices.Clone(model))
	var versions []func() []int
	var want [][]int
	for range 300 {
		for range rng.IntN(1 + rng.IntN(30)) {
			at, value := rng.Int32N(20), rng.IntN(5)
			model[at] = value
			h.Set(at, value)
		}
		versions, want = append(versions, h.Version()), append(want, slices.Clone(model))
	}
	for i, version := range versions {
		if got := version(); !slices.Equal(got, want[i]) {
			t.Fatalf("version %d is %v, want %v", i, got, want[i])
		}
	}
}
