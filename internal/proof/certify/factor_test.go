package certify

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/testkit/oracle"
)

type factorProof struct {
	Graph
	Limits
	FactorClaim
}

// twoTriangles has heavy triangles 0 1 2 and 3 4 5, and a bridge 2 3 that must
// be taken. Only blossoms prove that, and the bridge is the base edge of both.
func twoTriangles() *factorProof {
	return &factorProof{
		Graph{N: 6, U: []int32{0, 1, 2, 3, 4, 5, 2}, V: []int32{1, 2, 0, 4, 5, 3, 3}, W: []int64{4, 4, 4, 4, 4, 4, 0}, Name: tenfold},
		Limits{Capacity: []int64{1, 1, 1, 1, 1, 1, 1}, Min: []int64{1, 1, 1, 1, 1, 1}, Max: []int64{1, 1, 1, 1, 1, 1}},
		FactorClaim{Counts: []int64{1, 0, 0, 0, 1, 0, 1}, Duals: dual.Factor{
			Matching: dual.Matching{Y: make([]int64, 6), Order: []int32{0, 1, 2, 3, 4, 5}, Blossoms: []dual.Blossom{{Start: 0, End: 3, Z: 8}, {Start: 3, End: 6, Z: 8}}},
			Bases:    []dual.Base{{Vertex: 2, Edge: 6, Taken: true}, {Vertex: 3, Edge: 6, Taken: true}},
		}},
	}
}

// checkVerdict wants an error that holds the given words, or none if there are none.
func checkVerdict(t *testing.T, name string, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got error %v, want %q", name, err, want)
	}
}

func TestFactorVerdicts(t *testing.T) {
	type proof = factorProof
	for name, test := range map[string]struct {
		tamper func(*proof)
		want   string
	}{
		"untouched":          {func(*proof) {}, ""},
		"perfect":            {func(p *proof) { p.Size = blossom.Perfect }, ""},
		"largest":            {func(p *proof) { p.Size = blossom.MaxSize }, ""},
		"sized, with a dual": {func(p *proof) { p.Size, p.Duals.C, p.Duals.Y = blossom.Exactly(3), 2, []int64{-1, -1, -1, -1, -1, -1} }, ""},
		"free, with a dual":  {func(p *proof) { p.Duals.C, p.Duals.Y = 2, []int64{-1, -1, -1, -1, -1, -1} }, "size is free"},
		"the wrong size":     {func(p *proof) { p.Size = blossom.Exactly(2) }, "3 edges, not 2"},
		"no size":            {func(p *proof) { p.Size = 3 }, "Size(3) is not a size"},
		"perfect, with room": {func(p *proof) { p.Size, p.Min[0] = blossom.Perfect, 0 }, "some degree may vary"},
		"a weak barrier":     {func(p *proof) { p.Size, p.Barrier.Outer = blossom.MaxSize, []int32{0, 1, 2} }, "room for 5"},
		"a barrier that overlaps": {func(p *proof) {
			p.Size, p.Barrier = blossom.MaxSize, dual.Barrier{Inner: []int32{1}, Outer: []int32{1}}
		}, "separate sets"},
		"too few counts":           {func(p *proof) { p.Counts = p.Counts[1:] }, "counts for 6 of 7"},
		"a negative count":         {func(p *proof) { p.Counts[1] = -1 }, "taken -1 times"},
		"over capacity":            {func(p *proof) { p.Capacity[0] = 0 }, "between 0 and 10 cannot be taken"},
		"an absent edge":           {func(p *proof) { p.W[0] = dual.Absent }, "between 0 and 10 cannot be taken"},
		"degrees that overflow":    {func(p *proof) { p.Capacity[0], p.Counts[0] = dual.Unlimited, 1<<62 }, "cannot be taken"},
		"a degree too low":         {func(p *proof) { p.Counts[0] = 0 }, "node 0 has degree 0"},
		"a degree too high":        {func(p *proof) { p.Counts[1] = 1 }, "node 10 has degree 2"},
		"room in a blossom":        {func(p *proof) { p.Max[1] = 2 }, "dual of node 10"},
		"a needless negative dual": {func(p *proof) { p.Min[1], p.Duals.Y[1] = 0, -1 }, "dual of node 10"},
		"a heavier untaken edge":   {func(p *proof) { p.W[1]++ }, "between 10 and 20"},
		"a lighter taken edge":     {func(p *proof) { p.W[0]-- }, "between 0 and 10"},
		"a lighter base edge":      {func(p *proof) { p.W[6]-- }, "between 20 and 30"},
		"a heavier base edge":      {func(p *proof) { p.W[6]++ }, ""},
		"and a spare copy of it":   {func(p *proof) { p.W[6], p.Capacity[6] = 1, 2 }, "between 20 and 30"},
		"duals that wrap round":    {func(p *proof) { p.Duals.Y[0], p.Duals.Y[1] = math.MinInt64, math.MinInt64 }, "do not fit"},
		"too few duals":            {func(p *proof) { p.Duals.Y = p.Duals.Y[1:] }, "do not match"},
		"too few bases":            {func(p *proof) { p.Duals.Bases = p.Duals.Bases[1:] }, "do not match"},
		"a negative blossom":       {func(p *proof) { p.Duals.Blossoms[0].Z = -8 }, "negative"},
		"bases that overflow":      {func(p *proof) { p.Duals.Blossoms[0].Z = math.MaxInt64 }, "out of range"},
		"a base edge inside":       {func(p *proof) { p.Duals.Bases[0].Edge = 0 }, "does not leave"},
		"a base edge elsewhere":    {func(p *proof) { p.Duals.Bases[0].Edge = 4 }, "does not leave"},
		"no such base edge":        {func(p *proof) { p.Duals.Bases[0].Edge = 7 }, "does not leave"},
		"no such base copy":        {func(p *proof) { p.Duals.Bases[0].Taken, p.W[6] = false, 4 }, "between 20 and 30"},
		"a half-edge elsewhere":    {func(p *proof) { p.Duals.Bases[0] = dual.Base{Vertex: 3, Edge: dual.HalfEdge} }, "does not leave"},
		"no such half-edge":        {func(p *proof) { p.Duals.Bases[0].Edge, p.W[6] = dual.HalfEdge, 4 }, "dual of node 20"},
	} {
		p := twoTriangles()
		test.tamper(p)
		checkVerdict(t, name, Factor(p.Graph, p.Limits, p.FactorClaim), test.want)
	}
}

// weightless has the edge 0 1 twice, the edge 1 2, and neither weights nor duals,
// so that a flaw of another kind is the only one.
func weightless() *factorProof {
	return &factorProof{
		Graph{N: 3, U: []int32{0, 0, 1}, V: []int32{1, 1, 2}, W: make([]int64, 3), Name: tenfold},
		Limits{Capacity: []int64{1, 1, 1}, Min: make([]int64, 3), Max: []int64{dual.Unlimited, dual.Unlimited, 1}},
		FactorClaim{Counts: make([]int64, 3), Duals: zeroDuals(3)},
	}
}

func zeroDuals(n int32) (d dual.Factor) {
	for v := range n {
		d.Y, d.Order = append(d.Y, 0), append(d.Order, v)
	}
	return d
}

// enclose puts a blossom around vertex v alone.
func (p *factorProof) enclose(v int32, z int64, base dual.Base) {
	p.Duals.Blossoms, p.Duals.Bases = append(p.Duals.Blossoms, dual.Blossom{Start: v, End: v + 1, Z: z}), append(p.Duals.Bases, base)
}

func TestFactorRejectsLoneFlaws(t *testing.T) {
	type proof = factorProof
	half := func(v int32) dual.Base { return dual.Base{Vertex: v, Edge: dual.HalfEdge} }
	for name, test := range map[string]struct {
		tamper func(*proof)
		want   string
	}{
		"untouched":                    {func(*proof) {}, ""},
		"a count too few":              {func(p *proof) { p.Counts = p.Counts[:2] }, "counts for 2 of 3"},
		"counts that cancel":           {func(p *proof) { p.Counts[0], p.Counts[1] = -1, 1 }, "taken -1 times"},
		"a count too large to add":     {func(p *proof) { p.Capacity[0], p.Counts[0] = dual.Unlimited, 1<<62 }, "cannot be taken"},
		"a degree too low":             {func(p *proof) { p.Min[2] = 1 }, "node 20 has degree 0"},
		"an absent edge, untaken":      {func(p *proof) { p.W[0] = dual.Absent }, ""},
		"an absent edge, taken":        {func(p *proof) { p.W[0], p.Counts[0] = dual.Absent, 1 }, "cannot be taken"},
		"a barrier of strangers":       {func(p *proof) { p.Size, p.Barrier.Inner = blossom.MaxSize, []int32{3} }, "separate sets"},
		"its own half-edge":            {func(p *proof) { p.enclose(0, 0, half(0)) }, ""},
		"another's half-edge":          {func(p *proof) { p.enclose(0, 0, half(1)) }, "does not leave"},
		"a half-edge before the first": {func(p *proof) { p.enclose(0, 0, half(-1)) }, "does not leave"},
		"a half-edge after the last":   {func(p *proof) { p.enclose(0, 0, half(3)) }, "does not leave"},
		"a base edge elsewhere":        {func(p *proof) { p.enclose(0, 0, dual.Base{Edge: 2}) }, "does not leave"},
		"an untaken base edge":         {func(p *proof) { p.Max[2], p.W[2] = 0, 1; p.enclose(2, 2, dual.Base{Edge: 2}) }, ""},
		"one that is too heavy":        {func(p *proof) { p.Max[2], p.W[2] = 0, 2; p.enclose(2, 2, dual.Base{Edge: 2}) }, "between 10 and 20"},
		"one that is absent":           {func(p *proof) { p.Max[2], p.W[2] = 0, dual.Absent; p.enclose(2, 2, dual.Base{Edge: 2}) }, "between 10 and 20"},
		"bases whose total wraps": {func(p *proof) {
			clear(p.Max)
			p.enclose(0, math.MaxInt64, dual.Base{})
			p.enclose(1, math.MaxInt64, dual.Base{})
		}, "out of range"},
	} {
		p := weightless()
		test.tamper(p)
		checkVerdict(t, name, Factor(p.Graph, p.Limits, p.FactorClaim), test.want)
	}
}

// Only one copy of an edge is a blossom's base edge, so a second must fit without that allowance.
func TestABaseEdgeExcusesOneCopy(t *testing.T) {
	for copies, want := range map[int64]string{1: "", 2: "between 0 and 10"} {
		for _, taken := range []bool{false, true} {
			count, y := int64(0), int64(-4)
			if taken {
				count, y = copies, 0
			}
			degrees := []int64{count, count}
			err := Factor(Graph{N: 2, U: []int32{0}, V: []int32{1}, W: []int64{0}, Name: tenfold}, Limits{[]int64{copies}, degrees, degrees}, FactorClaim{
				Counts: []int64{count}, Duals: dual.Factor{
					Matching: dual.Matching{Y: []int64{y, 0}, Order: []int32{0, 1}, Blossoms: []dual.Blossom{{End: 1, Z: 4}}},
					Bases:    []dual.Base{{Taken: taken}},
				},
			})
			checkVerdict(t, fmt.Sprintf("%d copies, taken %t", copies, taken), err, want)
		}
	}
}

// randomLimits returns a tiny problem and a subgraph that is within its limits. The weights are 0.
func randomLimits(rng *rand.Rand) *factorProof {
	n := 1 + rng.IntN(5)
	p := &factorProof{Graph: Graph{N: n, Name: tenfold}, Limits: Limits{Min: make([]int64, n), Max: make([]int64, n)}}
	for e := range 1 + rng.IntN(6) {
		p.U, p.V, p.W = append(p.U, rng.Int32N(int32(n))), append(p.V, rng.Int32N(int32(n))), append(p.W, 0)
		p.Capacity = append(p.Capacity, []int64{0, 1, 1, 1, 2, dual.Unlimited}[rng.IntN(6)])
		p.Counts = append(p.Counts, rng.Int64N(min(p.Capacity[e], 2)+1))
		p.Max[p.U[e]] += p.Counts[e]
		p.Max[p.V[e]] += p.Counts[e]
	}
	for v := range n {
		p.Min[v], p.Max[v] = max(p.Max[v]-rng.Int64N(4)/3, 0), p.Max[v]+rng.Int64N(4)/3
	}
	return p
}

func (p *factorProof) bySize() map[int64]int64 {
	return oracle.Subgraphs(oracle.DegreeProblem{U: p.U, V: p.V, W: p.W, Capacity: p.Capacity, Min: p.Min, Max: p.Max})
}

// forge makes up duals, with blossoms of any shape and base edges true or false.
func (p *factorProof) forge(rng *rand.Rand) {
	d := &p.Duals
	for _, v := range rng.Perm(p.N) {
		d.Order, d.Y = append(d.Order, int32(v)), append(d.Y, 2*(rng.Int64N(3)-1))
	}
	for _, b := range appendNested(nil, rng, 0, int32(p.N)) {
		if b.Z = 4; rng.IntN(2) == 0 {
			d.Blossoms = append(d.Blossoms, b)
			d.Bases = append(d.Bases, dual.Base{Vertex: d.Order[b.Start], Edge: rng.Int32N(int32(len(p.W))+1) - 1, Taken: rng.IntN(2) == 0})
		}
	}
}

// weighAgainst sets each weight as far against the subgraph as the check
// allows, so that if the check allows too much, a better subgraph exists.
// It reports whether the blossoms are well formed.
func (p *factorProof) weighAgainst(rng *rand.Rand) bool {
	covers, err := newCovers(p.Graph, p.Duals)
	if err != nil {
		return false
	}
	for e := range p.W {
		// Only edge e has copies or is checked here.
		alone, limits := *covers, Limits{Capacity: []int64{p.capacity(p.Graph, e)}}
		alone.g, alone.based = Graph{U: p.U[e:], V: p.V[e:], W: p.W[e : e+1], Name: tenfold}, covers.based[e:]
		step := int64(1)
		if p.Counts[e] == 0 || p.Counts[e] < limits.Capacity[0] && rng.IntN(2) == 0 {
			step = -1
		}
		for p.W[e] = -20 * step; p.W[e] != 20*step && alone.checkEdges(limits, p.Counts[e:]) != nil; {
			p.W[e] += step
		}
	}
	return true
}

func (p *factorProof) totals() (size, weight int64) {
	for e, count := range p.Counts {
		size, weight = size+count, weight+count*p.W[e]
	}
	return size, weight
}

func TestNoForgeryPassesAWorseSubgraph(t *testing.T) {
	withBlossoms := 0
	for seed := range uint64(100_000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		p := randomLimits(rng)
		size, _ := p.totals()
		if p.forge(rng); seed%2 == 0 {
			p.Size, p.Duals.C = blossom.Exactly(size), 2*(rng.Int64N(3)-1)
		}
		if !p.weighAgainst(rng) || Factor(p.Graph, p.Limits, p.FactorClaim) != nil {
			continue
		}
		_, weight := p.totals()
		for k, best := range p.bySize() {
			if best > weight && (p.Size == 0 || k == size) {
				t.Fatalf("seed %d: weight %d passed, and %d is possible", seed, weight, best)
			}
		}
		withBlossoms += min(len(p.Duals.Blossoms), 1)
	}
	if withBlossoms < 500 {
		t.Errorf("only %d proofs with blossoms passed", withBlossoms)
	}
}
