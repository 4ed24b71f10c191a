package certify

import (
	"iter"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/dual"
)

// everyBarrier yields each way to put n vertices in Inner, Outer or neither.
func everyBarrier(n int) iter.Seq[dual.Barrier] {
	return func(yield func(dual.Barrier) bool) {
		for code := 0; ; code++ {
			var sets [3][]int32
			rest := code
			for v := range int32(n) {
				sets[rest%3], rest = append(sets[rest%3], v), rest/3
			}
			if rest > 0 || !yield(dual.Barrier{Inner: sets[1], Outer: sets[2]}) {
				return
			}
		}
	}
}

// The least bound is never below the largest size, which makes it sound, and never above.
func TestLeastFactorSizeBoundIsTheLargestSize(t *testing.T) {
	for seed := range uint64(1000) {
		p, least := randomLimits(rand.New(rand.NewPCG(seed, 2))), int64(dual.Unlimited)
		clear(p.Min)
		if !slices.Contains(p.Capacity, dual.Unlimited) && seed%2 == 0 {
			p.Max[0] = dual.Unlimited
		}
		for barrier := range everyBarrier(p.N) {
			bound, err := FactorSizeBound(p.Graph, p.Limits, barrier)
			if err != nil {
				t.Fatal(err)
			}
			least = min(least, bound)
		}
		if want := slices.Max(slices.Collect(maps.Keys(p.bySize()))); least != want {
			t.Fatalf("seed %d: the least bound is %d, and the largest size %d", seed, least, want)
		}
	}
}

func TestSomeShortfallIsProvenExactlyWhenThereIsNoSubgraph(t *testing.T) {
	outcomes := map[bool]int{}
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 3))
		p, proven := randomLimits(rng), false
		for range rng.IntN(3) {
			v := rng.IntN(p.N)
			p.Min[v], p.Max[v] = p.Min[v]+1, p.Max[v]+1
		}
		for barrier := range everyBarrier(p.N) {
			s, err := FactorShortfall(p.Graph, p.Limits, barrier)
			if err != nil {
				t.Fatal(err)
			}
			proven = proven || s.Proven()
		}
		if outcomes[proven]++; proven != (len(p.bySize()) == 0) {
			t.Fatalf("seed %d: proven is %t, and the sizes are %v", seed, proven, p.bySize())
		}
	}
	if min(outcomes[false], outcomes[true]) < 300 {
		t.Errorf("the outcomes are lopsided: %v", outcomes)
	}
}

func TestMalformedBarriersAreRefused(t *testing.T) {
	p := twoTriangles()
	for _, barrier := range []dual.Barrier{{Inner: []int32{-1}}, {Outer: []int32{6}}, {Outer: []int32{2, 2}}, {Inner: []int32{2}, Outer: []int32{2}}} {
		_, sizeErr := FactorSizeBound(p.Graph, p.Limits, barrier)
		if _, err := FactorShortfall(p.Graph, p.Limits, barrier); err == nil || sizeErr == nil {
			t.Errorf("%v: got the errors %v and %v", barrier, sizeErr, err)
		}
	}
}
