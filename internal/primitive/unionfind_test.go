package primitive

import (
	"math/rand/v2"
	"testing"
)

func TestSetsAgreeWithRelabelling(t *testing.T) {
	const n = 40
	for seed := range uint64(20) {
		rng, sets := rand.New(rand.NewPCG(seed, 0)), NewUnionFind(n)
		var label [n]int
		for v := range label {
			label[v] = v
		}
		for range 2 * n {
			u, v := rng.Int32N(n), rng.Int32N(n)
			sets.Join(u, v)
			for w, was := range label {
				if was == label[v] && w != int(v) {
					label[w] = label[u]
				}
			}
			label[v] = label[u]

			probe, size := rng.Int32N(n), 0
			for w := range int32(n) {
				together := label[w] == label[probe]
				if together {
					size++
				}
				if together != (sets.Root(w) == sets.Root(probe)) {
					t.Fatalf("seed %d: %d and %d share a set: %v, but their roots disagree", seed, w, probe, together)
				}
			}
			if got := sets.Size(probe); got != size {
				t.Fatalf("seed %d: the set of %d has size %d, want %d", seed, probe, got, size)
			}
		}
	}
}

func TestTheLargerSetKeepsItsRoot(t *testing.T) {
	sets := NewUnionFind(4)
	sets.Join(1, 2)
	root := sets.Root(1)
	sets.Join(0, 1)
	sets.Join(2, 3)
	if sets.Root(0) != root || sets.Root(3) != root {
		t.Errorf("got %v, want all under %d", sets, root)
	}
}
