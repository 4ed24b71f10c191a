package weighted_test

import (
	"errors"
	"math"
	"math/big"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// square has two perfect matchings, of weight a+b and c+d.
func square(a, b, c, d float64) []edge { return []edge{{0, 1, a}, {2, 3, b}, {1, 2, c}, {3, 0, d}} }

func TestExactWeights(t *testing.T) {
	inf := math.Inf(1)
	tests := []struct {
		name    string
		problem weighted.Problem
		edges   []edge
		want    float64
		mateOf0 int64
	}{
		{"decimals add as decimals", maxPerfect, square(0.1, 0.2, 0.15, 0.14), 0.3, 1},
		{"a unit beside 1e15", maxPerfect, square(1e15, 1, 1e15, 2), 1e15 + 2, 3},
		{"a tenth beside 1e15", maxPerfect, square(1e15, 0.1, 1e15, 0.2), 1e15 + 0.2, 3},
		{"the largest whole numbers", minPerfect, square(1<<53, -(1 << 53), 1<<53, 1-(1<<53)), 0, 1},
		{"huge", minPerfect, square(1e300, 3e300, 2e300, 1e300), 3e300, 3},
		{"tiny", maxPerfect, square(5e-324, 5e-324, 5e-324, 1e-323), 1.5e-323, 3},
		{"binary fractions", maxPerfect, square(1+0x1p-52, 0x1p-40, 1, 0x1p-40), 1 + 0x1p-40 + 0x1p-52, 1},
		{"+Inf forbids when minimising", minPerfect, square(inf, -9, 5, 6), 11, 3},
		{"-Inf forbids when maximising", maxPerfect, square(-inf, 99, 5, 6), 11, 3},
		{"1e18 as forbidden", minPerfect, append(square(1, 3, 2, 1), edge{0, 2, 1e18}), 3, 3},
		{"MaxFloat64 as forbidden", minPerfect, append(square(0.1, 0.3, 0.2, 0.1), edge{0, 2, math.MaxFloat64}), 0.3, 3},
		{"forbidden beside full precision", minPerfect, append(square(1e30, 0.1234567890123456, 25, 25), edge{0, 2, 20}, edge{1, 3, 20}), 40, 2},
		{"two ranks of forbidden", minPerfect, append(square(1, 3, 2, 1), edge{0, 2, 1e300}, edge{1, 3, 1e100}), 3, 3},
		{"losing weights do not coarsen the grid", weighted.Problem{}, square(0.001, -1e300, 0.0005, 0.0006), 0.0011, 3},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			m := solveVerified(t, flatGraph(t, 4, test.edges...), test.problem)
			if m.Weight() != test.want || m.Gap() != 0 || m.Mate(0).ID() != test.mateOf0 {
				t.Errorf("weight %v, gap %v, edges %v; want %v, 0, and 0 matched to %d", m.Weight(), m.Gap(), m.Edges(), test.want, test.mateOf0)
			}
		})
	}
}

func TestGapBoundsTheLoss(t *testing.T) {
	edges := append(square(1e-9, 3e-9, 2e-9, 1e-9), edge{4, 5, 1e30})
	for _, p := range []weighted.Problem{maxPerfect, {}} {
		m := solveVerified(t, flatGraph(t, 6, edges...), p)
		loss := 4e-9
		for _, e := range m.Edges() {
			if e.W < 1 {
				loss -= e.W
			}
		}
		if m.Gap() <= 0 || loss > m.Gap() || m.Gap() > 1e30*1e-15 {
			t.Errorf("%+v: gap %v for a loss of %v", p, m.Gap(), loss)
		}
	}
}

func TestWeightBeyondFloat64(t *testing.T) {
	m := solveVerified(t, flatGraph(t, 4, square(math.MaxFloat64, math.MaxFloat64, 1, 0.3)...), maxPerfect)
	if !math.IsInf(m.Weight(), 1) || math.IsNaN(m.Gap()) || m.Mate(0).ID() != 1 {
		t.Errorf("weight %v, gap %v, edges %v", m.Weight(), m.Gap(), m.Edges())
	}
}

// A path whose perfect matching takes all the bad edges needs duals of n times the largest weight.
func TestDualsThatOverflow(t *testing.T) {
	const n, heavy = 4000, 1<<53 - 1
	var edges []edge
	for v := range n - 1 {
		edges = append(edges, edge{v, v + 1, heavy * float64(v%2*2-1)})
	}
	for run, size := range []blossom.Size{blossom.Perfect, blossom.MaxSize, blossom.Exactly(n / 2), blossom.Perfect, blossom.MaxSize} {
		m := solveVerified(t, flatGraph(t, n, edges...), weighted.Problem{Size: size}, blossom.WithAlgorithm(blossom.Algorithm(run/3)))
		want, _ := new(big.Float).SetInt(new(big.Int).Mul(big.NewInt(-heavy), big.NewInt(n/2))).Float64()
		if len(m.Edges()) != n/2 || m.Weight() != want || m.Gap() == 0 || m.Gap() > 256*n {
			t.Errorf("%v: %d edges, weight %v, gap %v; want %d, %v and a small gap", size, len(m.Edges()), m.Weight(), m.Gap(), n/2, want)
		}
	}
	g := flatGraph(t, n+2, append(edges, edge{0, n, 1}, edge{0, n + 1, 1})...)
	_, err := weighted.Solve(g, maxPerfect)
	checkBarrier(t, g, err)
}

func TestForbiddenEdgesCanMakeItInfeasible(t *testing.T) {
	_, err := weighted.MinWeightPerfectMatching(flatGraph(t, 4, square(1, math.Inf(1), 1, math.Inf(1))...))
	if !errors.Is(err, blossom.ErrInfeasible) {
		t.Errorf("got %v, want ErrInfeasible", err)
	}
}
