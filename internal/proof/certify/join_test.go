package certify

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func TestJoinVerdicts(t *testing.T) {
	pair := Graph{N: 2, U: []int32{0, 0}, V: []int32{1, 1}, W: []int64{-3, -5}, Name: tenfold}
	for name, test := range map[string]struct {
		tamper func(*JoinClaim)
		want   string
	}{
		"untouched":          {func(*JoinClaim) {}, ""},
		"the worse edge":     {func(c *JoinClaim) { c.Counts, c.Duals.Bases[0].Edge = []int64{0, 1}, 1 }, "between 0 and 10"},
		"the wrong parity":   {func(c *JoinClaim) { c.Odd[1] = false }, "node 10 has degree 1"},
		"an edge thrice":     {func(c *JoinClaim) { c.Counts[0] = 3 }, "taken 3 times"},
		"a dual of the size": {func(c *JoinClaim) { c.Duals.C = 2 }, "does not balance"},
		"no blossom":         {func(c *JoinClaim) { c.Duals.Blossoms, c.Duals.Bases = nil, nil }, "does not balance"},
		"a boundary outside": {func(c *JoinClaim) { c.Odd[1], c.Boundary = false, []int32{1} }, ""},
		"a boundary inside":  {func(c *JoinClaim) { c.Boundary = []int32{0} }, "on the boundary"},
		"no base":            {func(c *JoinClaim) { c.Duals.Bases = nil }, "do not match"},
		"a half-edge":        {func(c *JoinClaim) { c.Duals.Bases[0].Edge = dual.HalfEdge }, "does not balance"},
		"unused exceptions":  {func(c *JoinClaim) { c.Free, c.Duals.C, c.Duals.Y = 2, -12, []int64{0, 6} }, "exceptions to parity"},
	} {
		claim := JoinClaim{Odd: []bool{true, true}, Counts: []int64{1, 0}, Duals: dual.Factor{
			Matching: dual.Matching{Y: []int64{-6, 0}, Order: []int32{0, 1}, Blossoms: []dual.Blossom{{End: 1, Z: 12}}},
			Bases:    []dual.Base{{Taken: true}},
		}}
		test.tamper(&claim)
		checkVerdict(t, name, Join(pair, claim), test.want)
	}
}

func TestJoinExceptions(t *testing.T) {
	g := Graph{N: 2, U: []int32{0}, V: []int32{1}, W: []int64{0}, Name: tenfold}
	both, neither := []bool{true, true}, []bool{false, false}
	for name, test := range map[string]struct {
		odd  []bool
		free int
		y    int64 // of each vertex, with a C that balances it
		want string
	}{
		"two of two":                 {both, 2, 0, ""},
		"two of one":                 {both, 1, 0, "node 10 has degree 0"},
		"none of two":                {neither, 2, 0, "0 nodes are exceptions"},
		"none of fewer":              {neither, -1, 0, "-1 exceptions"},
		"too few parities":           {both[:1], 2, 0, "1 parities"},
		"too many parities":          {[]bool{true, true, true}, 2, 0, "3 parities"},
		"a half-edge worth dropping": {both, 2, 1, "does not balance"},
		"a half-edge worth taking":   {both, 2, -1, "does not balance"},
		"no half-edge to take":       {neither, 0, -1, ""},
	} {
		duals := zeroDuals(2)
		duals.Y, duals.C = []int64{test.y, test.y}, -2*test.y
		checkVerdict(t, name, Join(g, JoinClaim{Odd: test.odd, Free: test.free, Counts: []int64{0}, Duals: duals}), test.want)
	}
}

func TestNoForgeryPassesAWorseJoin(t *testing.T) {
	var withBlossoms [3]int
	for seed := range uint64(60_000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := randomLimits(rng)
		// take chooses a set of edges, and returns the set of vertices of odd degree.
		take := func(edges int) (odd uint) {
			for e := range p.W {
				p.Counts[e] = int64(edges >> e & 1)
				odd ^= uint(p.Counts[e]) * (1<<p.U[e] ^ 1<<p.V[e])
			}
			return odd
		}
		terminals, free := take(rng.Int()), min(rng.IntN(3), p.N)
		terminals ^= 1<<free - 1
		p.forge(rng)
		p.Capacity, p.Duals.C = nil, -4*rng.Int64N(3)
		claim := JoinClaim{Odd: make([]bool, p.N), Free: free, Counts: p.Counts, Duals: p.Duals}
		for v := range p.N {
			claim.Odd[v], p.Duals.Y[v] = terminals>>v&1 == 1, -p.Duals.C/2
		}
		for _, b := range p.Duals.Blossoms {
			for _, v := range p.Duals.Order[b.Start:b.End] {
				p.Duals.Y[v] -= b.Z / 2
			}
		}
		if !p.weighAgainst(rng) || Join(p.Graph, claim) != nil {
			continue
		}
		_, weight := p.totals()
		for edges := range 1 << len(p.W) {
			isJoin := bits.OnesCount(take(edges)^terminals) == free
			if _, other := p.totals(); isJoin && other > weight {
				t.Fatalf("seed %d: weight %d passed, and %d is possible", seed, weight, other)
			}
		}
		withBlossoms[free] += min(len(p.Duals.Blossoms), 1)
	}
	if withBlossoms[0] < 300 || withBlossoms[1]+withBlossoms[2] < 50 {
		t.Errorf("by number of exceptions, only %v proofs with blossoms passed", withBlossoms)
	}
}
