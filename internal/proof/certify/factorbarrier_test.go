package certify

import (
	"fmt"
	"iter"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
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

func TestBarrierCounts(t *testing.T) {
	const many = dual.Unlimited
	type sets = dual.Barrier
	// The path 0 1 2, with its edges pointing to the middle and from it.
	for _, ends := range [][2][]int32{{{0, 2}, {1, 1}}, {{1, 1}, {0, 2}}} {
		g := Graph{N: 3, U: ends[0], V: ends[1], W: []int64{0, 0}}
		ones, middle := []int64{1, 1, 1}, []int32{1}
		for name, test := range map[string]struct {
			limits  Limits
			barrier sets
			bound   int64
			short   Shortfall
		}{
			"one odd component":      {Limits{nil, ones, ones}, sets{}, 1, Shortfall{OddComponents: 1}},
			"a degree that may vary": {Limits{nil, []int64{0, 1, 1}, ones}, sets{}, 1, Shortfall{}},
			"edges without copies":   {Limits{[]int64{0, 0}, ones, ones}, sets{}, 0, Shortfall{OddComponents: 3}},
			"an inner middle":        {Limits{nil, ones, ones}, sets{Inner: middle}, 1, Shortfall{Room: 1, OddComponents: 2}},
			"an outer middle":        {Limits{nil, ones, ones}, sets{Outer: middle}, 2, Shortfall{Need: 1, Supply: 2}},
			"inner beside outer":     {Limits{nil, ones, ones}, sets{Inner: middle, Outer: []int32{0, 2}}, 1, Shortfall{Need: 2, Room: 1}},
			"unlimited degrees":      {Limits{nil, ones, []int64{many, many, 1}}, sets{}, many, Shortfall{}},
			"unlimited room":         {Limits{nil, ones, []int64{many, many, 1}}, sets{Inner: []int32{0, 1}}, many, Shortfall{Room: many, OddComponents: 1}},
			"unlimited supply":       {Limits{[]int64{many, many}, ones, ones}, sets{Outer: []int32{0, 1, 2}}, many, Shortfall{Need: 3, Supply: many}},
		} {
			bound, boundErr := FactorSizeBound(g, test.limits, test.barrier)
			short, err := FactorShortfall(g, test.limits, test.barrier)
			if bound != test.bound || short != test.short || boundErr != nil || err != nil {
				t.Errorf("%s: counted %d and %+v (%v, %v), want %d and %+v", name, bound, short, boundErr, err, test.bound, test.short)
			}
		}
	}
}

func TestMalformedBarriersAreRefused(t *testing.T) {
	p := twoTriangles()
	for _, barrier := range []dual.Barrier{{Inner: []int32{-1}}, {Outer: []int32{6}}, {Outer: []int32{2, 2}}, {Inner: []int32{2}, Outer: []int32{2}}} {
		_, sizeErr := FactorSizeBound(p.Graph, p.Limits, barrier)
		_, shortErr := FactorShortfall(p.Graph, p.Limits, barrier)
		checkVerdict(t, fmt.Sprint("the bound of ", barrier), sizeErr, "separate sets")
		checkVerdict(t, fmt.Sprint("the shortfall of ", barrier), shortErr, "separate sets")
	}
}
