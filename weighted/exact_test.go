package weighted_test

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// A wideCase is a multigraph and a problem, still without weights.
type wideCase struct {
	weighted.Problem
	n    int
	u, v []int32
}

func randomWideCase(rng *rand.Rand, n, m int) wideCase {
	c := wideCase{weighted.Problem{Minimize: rng.IntN(2) == 0}, n, make([]int32, m), make([]int32, m)}
	c.Size = []blossom.Size{0, blossom.MaxSize, blossom.Perfect, blossom.Exactly(int64(rng.IntN(n/2 + 1)))}[rng.IntN(4)]
	for e := range m {
		c.u[e], c.v[e] = rng.Int32N(int32(n)), rng.Int32N(int32(n))
	}
	return c
}

func (c wideCase) graph(weights []float64) *blossom.Graph {
	g, _ := blossom.NewGraph(c.n, c.u, c.v, weights)
	return g
}

// rivals yields the matchings of the problem's size.
func (c wideCase) rivals(allows func(e int) bool) iter.Seq[[]int64] {
	p := oracle.DegreeProblem{U: c.u, V: c.v, Capacity: make([]int64, len(c.u)), Max: slices.Repeat([]int64{1}, c.n)}
	for e := range c.u {
		if allows(e) {
			p.Capacity[e] = 1
		}
	}
	bySize := make([][][]int64, c.n/2+1)
	wanted, _ := c.Size.Count()
	for counts := range oracle.EachSubgraph(p) {
		size := int64(0)
		for _, count := range counts {
			size += count
		}
		if bySize[size] = append(bySize[size], slices.Clone(counts)); c.Size == blossom.MaxSize {
			wanted = max(wanted, size)
		}
	}
	switch {
	case c.Size == 0:
		return slices.Values(slices.Concat(bySize...))
	case c.Size == blossom.Perfect && c.n%2 == 1:
		return slices.Values([][]int64{})
	case c.Size == blossom.Perfect:
		wanted = int64(c.n / 2)
	}
	return slices.Values(bySize[wanted])
}

// verified returns the copies of each line, or nil if a verified witness rules out a matching.
func (c wideCase) verified(t *testing.T, g graph.Graph, m *weighted.Matching, err error) []int64 {
	t.Helper()
	var witness interface{ Verify(graph.Graph) error }
	if errors.As(err, &witness) && errors.As(err, new(*weighted.InfeasibleError)) && witness.Verify(g) == nil {
		return nil
	}
	if err == nil {
		err = m.Verify(g)
	}
	if err != nil {
		t.Fatal(err)
	}
	counts := make([]int64, len(c.u))
	for _, e := range m.Edges() {
		counts[e.Line]++
	}
	return counts
}

func (c wideCase) gains(weights []float64) []float64 {
	gains := slices.Clone(weights)
	for e := 0; e < len(gains) && c.Minimize; e++ {
		gains[e] = -gains[e]
	}
	return gains
}

func forSeeds(t *testing.T, seeds uint64, test func(*testing.T, *rand.Rand)) {
	for seed := range seeds {
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { test(t, rand.New(rand.NewPCG(seed, 16))) }) {
			return
		}
	}
}

func TestExactAgreesWithBruteForce(t *testing.T) {
	forSeeds(t, 1000, func(t *testing.T, rng *rand.Rand) {
		c := randomWideCase(rng, 2+rng.IntN(8), 1+rng.IntN(18))
		weights := workload.WideWeights(rng, len(c.u))
		g, rivals := c.graph(weights), c.rivals(func(int) bool { return true })
		m, err := weighted.Solve(g, c.Problem, blossom.WithExact())
		counts := c.verified(t, g, m, err)
		if counts == nil {
			return
		}
		if m.Gap() != 0 || !oracle.IsBest(c.gains(weights), counts, rivals) {
			t.Fatalf("%+v with %v: %v has a gap of %v, or is not the best", c, weights, counts, m.Gap())
		}
		m, err = weighted.Solve(g, c.Problem)
		allowed := 0.0
		for e, count := range c.verified(t, g, m, err) {
			allowed += 1e-9 * math.Abs(weights[e]) * float64(count)
		}
		if m.Gap() > allowed {
			t.Fatalf("a gap of %v, where %v is allowed", m.Gap(), allowed)
		}
	})
}

func TestRankedAgreesWithBruteForce(t *testing.T) {
	forSeeds(t, 1000, func(t *testing.T, rng *rand.Rand) {
		c := randomWideCase(rng, 2+rng.IntN(8), 1+rng.IntN(18))
		criteria, readings := make([]func(blossom.Edge) float64, 1+rng.IntN(8)), [][]*big.Int{}
		forbidden := rng.IntN(2 * len(c.u))
		for k := range criteria {
			values, reading := make([]float64, len(c.u)), 1
			kind := rng.IntN(5)
			for e := range values {
				few := float64(rng.IntN(3) - 1)
				values[e] = []float64{0, few, (few + 2) / 10, []float64{0.1, 0.2, 0.3, 1e200}[rng.IntN(4)], math.Pi + few*0x1p-51}[kind]
			}
			if kind == 4 {
				reading = 0
			}
			readings = append(readings, oracle.Readings(c.gains(values))[reading])
			criteria[k] = func(e blossom.Edge) float64 {
				if int(e.Line) == forbidden && k == len(criteria)-1 {
					return c.gains([]float64{math.Inf(-1)})[0]
				}
				return values[e.Line]
			}
		}
		g := c.graph(nil)
		m, err := weighted.SolveRanked(g, criteria, c.Problem)
		counts, totals := c.verified(t, g, m, err), func(counts []int64) (list []*big.Int) {
			for _, reading := range readings {
				list = append(list, oracle.Total(reading, counts))
			}
			return list
		}
		got := totals(counts)
		for rival := range c.rivals(func(e int) bool { return e != forbidden }) {
			if counts == nil || slices.CompareFunc(totals(rival), got, (*big.Int).Cmp) > 0 {
				t.Fatalf("%+v: %v beats %v", c, rival, counts)
			}
		}
	})
}

// bigWeights are sums of small multiples of a few powers of two.
func bigWeights(rng *rand.Rand, m int) []*big.Int {
	weights, shifts := make([]*big.Int, m), []uint{0}
	for range rng.IntN(12) {
		shifts = append(shifts, uint(rng.IntN(400)))
	}
	for e := range weights {
		weights[e] = new(big.Int)
		for _, shift := range shifts {
			weights[e].Add(weights[e], new(big.Int).Lsh(big.NewInt(rng.Int64N(3)-int64(shift%2)), shift))
		}
	}
	return weights
}

func TestBigAgreesWithBruteForce(t *testing.T) {
	forSeeds(t, 1000, func(t *testing.T, rng *rand.Rand) {
		c := randomWideCase(rng, 2+rng.IntN(8), 1+rng.IntN(18))
		g, weights, forbidden := c.graph(nil), bigWeights(rng, len(c.u)), rng.IntN(2*len(c.u))
		var reused big.Int
		m, err := weighted.SolveBig(g, func(e blossom.Edge) *big.Int {
			if int(e.Line) == forbidden {
				return nil
			}
			return reused.Set(weights[e.Line])
		}, c.Problem)
		counts := c.verified(t, g, m, err)
		got := oracle.Total(weights, counts)
		if nearest, _ := got.Float64(); counts != nil && (m.BigWeight().Cmp(got) != 0 || m.Weight() != nearest) {
			t.Fatalf("the total is %v, not %v or %v", got, m.BigWeight(), m.Weight())
		}
		for rival := range c.rivals(func(e int) bool { return e != forbidden }) {
			if order := oracle.Total(weights, rival).Cmp(got); counts == nil || order != 0 && order < 0 == c.Minimize {
				t.Fatalf("%+v: %v beats %v", c, rival, counts)
			}
		}
	})
}

func TestLargerWideGraphsVerify(t *testing.T) {
	forSeeds(t, 60, func(t *testing.T, rng *rand.Rand) {
		n := 20 + 2*rng.IntN(60)
		c := randomWideCase(rng, n, n*[]int{2, 3, 4, 8, 8, 130}[rng.IntN(6)])
		algorithm := blossom.WithAlgorithm(blossom.Algorithm(rng.IntN(2)))
		g, weights := c.graph(workload.WideWeights(rng, len(c.u))), bigWeights(rng, len(c.u))
		m, err := weighted.Solve(g, c.Problem, blossom.WithExact(), algorithm)
		if c.verified(t, g, m, err); m.Gap() != 0 {
			t.Errorf("a gap of %v", m.Gap())
		}
		m, err = weighted.SolveBig(g, func(e blossom.Edge) *big.Int { return weights[e.Line] }, c.Problem, algorithm)
		c.verified(t, g, m, err)
	})
}

// On a path with one perfect matching, duals grow with its length.
func TestBigSurvivesOverflowingDuals(t *testing.T) {
	c := wideCase{Problem: weighted.Problem{Size: blossom.Perfect}, n: 4000}
	for v := range int32(c.n - 1) {
		c.u, c.v = append(c.u, v), append(c.v, v+1)
	}
	g, giant := c.graph(nil), new(big.Int).Exp(big.NewInt(3), big.NewInt(100), nil)
	m, err := weighted.SolveBig(g, func(e blossom.Edge) *big.Int { return new(big.Int).Mul(giant, big.NewInt(e.Line%2*2-1)) }, c.Problem)
	if c.verified(t, g, m, err); m.BigWeight().Cmp(giant.Mul(giant, big.NewInt(-2000))) != 0 {
		t.Errorf("got %v", m.BigWeight())
	}
}

func TestSolverRefinesAfterEachChange(t *testing.T) {
	forSeeds(t, 60, func(t *testing.T, rng *rand.Rand) {
		g, p := simple.NewWeightedUndirectedGraph(0, 0), weighted.Problem{Minimize: rng.IntN(2) == 0, Size: blossom.MaxSize}
		for id := range 8 {
			g.AddNode(simple.Node(3 * id))
		}
		s, _ := weighted.NewSolver(g, p, blossom.WithExact())
		for _, w := range workload.WideWeights(rng, 25) {
			u := rng.Int64N(8)
			v := (u + 1 + rng.Int64N(7)) % 8
			g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(3*u), simple.Node(3*v), w))
			err := s.SetEdge(3*u, 3*v, w)
			m, failure := s.Solve()
			if err = errors.Join(err, failure, m.Verify(g)); err != nil || m.Gap() != 0 {
				t.Fatalf("got %v, and a gap of %v", err, m.Gap())
			}
		}
	})
}

func TestRankedVerifyRereadsEveryCriterion(t *testing.T) {
	g, last := flatGraph(t, 4, edge{0, 1, 1}, edge{2, 3, 1}, edge{0, 2, 1}, edge{1, 3, 1}), []float64{1, 0, 0, 0}
	m, err := weighted.SolveRanked(g, []func(blossom.Edge) float64{
		func(e blossom.Edge) float64 { return e.W / 10 }, func(e blossom.Edge) float64 { return last[e.Line] },
	}, weighted.Problem{})
	if err != nil || m.Verify(g) != nil || !slices.Equal(m.Totals(), []float64{0.2, 1}) || m.Weight() != 0.2 || m.BigWeight() != nil {
		t.Fatalf("got %v and %v", m.Totals(), err)
	}
	for _, last = range [][]float64{{1, 0, 1, 1}, {1, 1, 0, 0}, {1, math.Inf(-1), 0, 0}} {
		if err := m.Verify(g); !errors.Is(err, blossom.ErrNotVerified) {
			t.Errorf("%v: got %v", last, err)
		}
	}
}

func TestRankedRefusesBadInput(t *testing.T) {
	type criteria = []func(blossom.Edge) float64
	g := simpleGraph(edge{5, 7, 1}, edge{7, 9, 1}, edge{7, 11, 1})
	constant := func(x float64) func(blossom.Edge) float64 { return func(blossom.Edge) float64 { return x } }
	for want, list := range map[string]criteria{
		"no criterion": nil, "a nil one": {constant(1), nil},
		"criterion 1: invalid input: the edge between 5 and 7 has weight NaN": {constant(1), constant(math.NaN())},
		"has weight +Inf": {constant(math.Inf(1))},
	} {
		if _, err := weighted.SolveRanked(g, list, weighted.Problem{}); !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	var refusal *weighted.InfeasibleError
	if _, err := weighted.SolveRanked(g, criteria{constant(1)}, weighted.Problem{Size: blossom.Perfect}); !errors.As(err, &refusal) || refusal.Barrier[0].ID() != 7 {
		t.Errorf("got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	_, err := weighted.SolveRanked(g, criteria{func(blossom.Edge) float64 { cancel(); return 1 }}, weighted.Problem{}, blossom.WithContext(ctx))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
