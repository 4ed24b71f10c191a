package workload

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/blossom/blossom"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func TestInstancesAreSimpleGraphsWithWholeWeights(t *testing.T) {
	for _, kind := range slices.Concat(Matching, Dense, Degree, TwoSided, Join, Decode, Paths(firstEdge)) {
		for _, n := range []int{MinNodes, 23, 301} {
			in := kind.Make(seeded(1), n)
			if nodes := in.Graph().Nodes().Len(); nodes > n || nodes < n-5 || len(in.W) < nodes {
				t.Errorf("%s at size %d: %d nodes and %d edges", kind.Name, n, nodes, len(in.W))
			}
			seen := map[pair]bool{}
			for i, w := range in.W {
				u, v := in.U[i], in.V[i]
				if u == v || seen[pair{u, v}] || w != math.Round(w) {
					t.Fatalf("%s at size %d: edge %d-%d of weight %v is a loop, a repeat or fractional", kind.Name, n, u, v, w)
				}
				seen[pair{u, v}], seen[pair{v, u}] = true, true
			}
		}
	}
}

func TestTheSeedDecidesTheInstance(t *testing.T) {
	for _, kind := range slices.Concat(Matching, Dense, Degree, TwoSided, Join, Decode, Paths(firstEdge)) {
		in := kind.Make(seeded(1), 100)
		if !reflect.DeepEqual(in, kind.Make(seeded(1), 100)) {
			t.Errorf("%s: one seed gave two instances", kind.Name)
		}
		if reflect.DeepEqual(in, kind.Make(seeded(2), 100)) {
			t.Errorf("%s: two seeds gave one instance", kind.Name)
		}
	}
}

func TestPerfectProblemsAreFeasible(t *testing.T) {
	for _, kind := range Matching {
		for seed := range 100 {
			in := kind.Make(seeded(uint64(seed)), MinNodes+seed%10)
			if in.Size == blossom.Perfect && !canMatch(in, 1<<in.N-1) {
				t.Errorf("%s with seed %d has no perfect matching", kind.Name, seed)
			}
		}
	}
}

// canMatch reports whether the nodes in the bit set free have a perfect matching.
func canMatch(in Instance, free uint64) bool {
	first := int32(bits.TrailingZeros64(free))
	for i, u := range in.U {
		if v := in.V[i]; u == first && free&(1<<v) != 0 && canMatch(in, free&^(1<<u|1<<v)) {
			return true
		}
	}
	return free == 0
}

func TestPowerLawHasHubs(t *testing.T) {
	in := powerLaw(seeded(1), 5000)
	degrees := make([]int, in.N)
	for _, end := range slices.Concat(in.U, in.V) {
		degrees[end]++
	}
	slices.Sort(degrees)
	if median, top := degrees[in.N/2], degrees[in.N-1]; top < 50*median {
		t.Errorf("the top degree is %d, want at least 50 times the median of %d", top, median)
	}
}

func TestGridLengthsMostlyTie(t *testing.T) {
	lengths := shortestPairing(gridPoints)(seeded(1), 2000).W
	slices.Sort(lengths)
	shortest := lengths[:len(lengths)*3/4]
	if distinct := slices.Compact(shortest); len(distinct) > 4 {
		t.Errorf("three quarters of the edges have the lengths %v, want at most 4", distinct)
	}
}
