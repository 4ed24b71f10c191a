package factor

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/testkit/oracle"
)

// randomTwoSided has its sides mixed up, and parallel and absent edges. Its weights may
// have ties, or favour some vertices, or be near the limit. Its bounds are often too tight.
func randomTwoSided(rng *rand.Rand, rows, columns, m int, copies int64) Problem {
	n := rows + columns
	p := Problem{Graph: Graph{N: n}, Min: make([]int64, n), Max: make([]int64, n), Kind: Kind(rng.IntN(3))}
	name, spread, favour := rng.Perm(n), []int64{1, 3, 1000, 1 << 50}[rng.IntN(4)], rng.Int64N(2)
	for range m {
		u, v := name[rng.IntN(rows)], name[rows+rng.IntN(columns)]
		w := rng.Int64N(spread) - spread/3 + favour*spread/8*int64(u*v%16)
		if rng.IntN(20) == 0 {
			w = dual.Absent
		}
		if rng.IntN(2) == 0 {
			u, v = v, u
		}
		p.U, p.V, p.W = append(p.U, int32(u)), append(p.V, int32(v)), append(p.W, w)
		if copies > 1 {
			p.Capacity = append(p.Capacity, rng.Int64N(copies+1))
		}
	}
	most := [...]int64{1 + rng.Int64N(2*copies), 1 + rng.Int64N(2*copies+int64(rows/columns))}
	needy := [...]bool{rng.IntN(3) == 0, rng.IntN(4) == 0}
	for i, v := range name {
		side := typeOf(i >= rows)
		if p.Max[v] = most[side] - int64(rng.IntN(8)/7); needy[side] {
			p.Min[v] = min(rng.Int64N(2*most[side]), p.Max[v])
		}
		if p.Edges += p.Max[v]; rng.IntN(3*n) == 0 {
			p.Max[v] = dual.Unlimited
		}
	}
	p.Edges = rng.Int64N(p.Edges/2 + 1)
	return p
}

func (p Problem) weightOf(s *Solution) (sum primitive.Int128) {
	for e, count := range s.Counts {
		for range count {
			sum = sum.Plus(p.W[e])
		}
	}
	return sum
}

func solveAsFlow(t *testing.T, name string, p Problem) *Solution {
	t.Helper()
	got, err := SolveTwoSided(p, monitorFor(false))
	if must(t, name, err); got == nil {
		t.Fatalf("%s: the flow declined", name)
	}
	must(t, name, p.certify(got))
	return got
}

func TestTwoSidedAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 4))
		p := randomTwoSided(rng, 1+rng.IntN(3), 1+rng.IntN(4), rng.IntN(10), 1+rng.Int64N(2))
		q := oracle.DegreeProblem{U: p.U, V: p.V, W: p.W, Min: p.Min, Max: p.Max}
		for e := range p.W {
			q.Capacity = append(q.Capacity, p.capacity(e))
		}
		var size, best int64
		feasible := false
		for k, w := range oracle.Subgraphs(q) {
			if p.Kind == AnySize && (!feasible || w > best) || p.Kind == Largest && k >= size || p.Kind == Exact && k == p.Edges {
				size, best, feasible = k, w, true
			}
		}
		got := solveAsFlow(t, fmt.Sprint("seed ", seed), p)
		if got.Feasible != feasible || feasible && p.weightOf(got) != (primitive.Int128{}).Plus(best) {
			t.Fatalf("seed %d: got %+v, want the weight %d, or feasible to be %t", seed, got, best, feasible)
		}
	}
}

// The shapes are sparse, dense enough for a shortlist, wide enough to be narrowed, and tall with hubs.
func TestTwoSidedAgreesWithTheSearches(t *testing.T) {
	for _, shape := range [][3]int{{40, 50, 200}, {40, 40, 2500}, {3, 150, 900}, {200, 5, 900}} {
		feasible := 0
		for seed := range uint64(100) {
			rng, name := rand.New(rand.NewPCG(seed, 5)), fmt.Sprintf("%v, seed %d", shape, seed)
			p := randomTwoSided(rng, shape[0], shape[1], shape[2], []int64{1, 1, 3}[seed%3])
			got := solveAsFlow(t, name, p)
			want, err := solveAnyGraph(p, monitorFor(false))
			if must(t, name, err); got.Feasible != want.Feasible || got.Feasible && p.weightOf(got) != p.weightOf(want) {
				t.Fatalf("%s: the flow and the searches disagree", name)
			}
			feasible += typeOf(got.Feasible)
		}
		if feasible < 25 {
			t.Errorf("%v: only %d were feasible", shape, feasible)
		}
	}
}

// Vertex 1 needs nothing, so its losing edge is not in the network, and must not count as supply.
func TestABarrierLeavesOutVerticesThatNeedNothing(t *testing.T) {
	p := Problem{Graph: Graph{N: 3, U: []int32{1}, V: []int32{2}, W: []int64{-1}}, Min: []int64{1, 0, 0}, Max: []int64{1, 1, 1}}
	sides := twoSided{Problem: p, left: []bool{true, true, false}}
	must(t, "glut", p.certify(&Solution{Barrier: sides.barrier([]bool{true, true, false, false, false})}))
}

func TestAnOddCycleIsLeftToTheSearches(t *testing.T) {
	p := Problem{Graph: Graph{N: 3, U: []int32{0, 1, 2}, V: []int32{1, 2, 0}, W: []int64{1, 1, 1}}, Min: make([]int64, 3), Max: []int64{1, 1, 1}}
	if s, err := SolveTwoSided(p, monitorFor(false)); s != nil || err != nil {
		t.Errorf("got %v, %v", s, err)
	}
}
