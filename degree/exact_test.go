package degree_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
)

// wideInstance keeps the signs of the weights that could make the problem unbounded.
func wideInstance(rng *rand.Rand, n, m int, copies int64) instance {
	in := randomInstance(rng, n, m, copies)
	for i, w := range workload.WideWeights(rng, m) {
		if e := &in.edges[i]; min(e.copies(), in.max[e.u], in.max[e.v]) == unlimited {
			e.w = -in.sign() * math.Abs(w)
		} else if !math.IsInf(e.w, 0) {
			e.w = w
		}
	}
	return in
}

// solveExactly returns the copies of each edge, or nil if there is no answer.
func (in instance) solveExactly(t *testing.T, seed uint64, opts ...blossom.Option) (counts []int64, size int64) {
	t.Helper()
	g := in.graph(t)
	s, err := degree.Solve(g, in.problem(), append(opts, blossom.WithExact())...)
	if errors.Is(err, blossom.ErrInfeasible) {
		return nil, 0
	} else if err == nil {
		err = s.Verify(g)
	}
	if err != nil || s.Gap() != 0 {
		t.Fatalf("seed %d: got %v, and a gap of %v", seed, err, s.Gap())
	}
	counts = make([]int64, len(in.edges))
	for _, e := range s.Edges() {
		counts[e.Line] = e.Count
	}
	return counts, sizeOf(s)
}

func TestExactAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 16))
		in := wideInstance(rng, 2+rng.IntN(5), 1+rng.IntN(7), 1+rng.Int64N(2))
		counts, size := in.solveExactly(t, seed)
		if counts == nil {
			continue
		}
		p, gains := oracle.DegreeProblem{Max: in.max}, []float64{}
		for v := range in.max {
			p.Min = append(p.Min, in.least(int64(v)))
		}
		for _, e := range in.edges {
			p.U, p.V, p.Capacity = append(p.U, int32(e.u)), append(p.V, int32(e.v)), append(p.Capacity, min(e.copies(), 3))
			if gains = append(gains, 0); e.copies() > 0 {
				gains[len(gains)-1] = in.sign() * e.w
			}
		}
		rivals := func(yield func([]int64) bool) {
			for rival := range oracle.EachSubgraph(p) {
				others := size
				for _, count := range rival {
					others -= count
				}
				if (in.size == 0 || others == 0) && !yield(rival) {
					return
				}
			}
		}
		if !oracle.IsBest(gains, counts, rivals) {
			t.Fatalf("seed %d: %v is not the best for %+v", seed, counts, in)
		}
	}
}

func TestLargerWideProblemsVerify(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 17))
		n := 6 + rng.IntN(30)
		in := wideInstance(rng, n, n*[]int{1, 2, 2, 3, 3, 26}[rng.IntN(6)], []int64{1, 1, 3, 1e12}[rng.IntN(4)])
		in.solveExactly(t, seed, blossom.WithAlgorithm(blossom.Algorithm(seed%2)))
	}
}

// The giant cannot be taken, but it sets the grid.
func TestRoughAnswersAreRefinedUnasked(t *testing.T) {
	in := instance{max: []int64{1, 1, 1, 1, 1, 1}, size: blossom.Perfect, edges: []edge{
		{0, 1, 1, 1}, {2, 3, 1, 1}, {0, 2, 1.5, 1}, {1, 3, 1.25, 1}, {4, 5, 0, 1}, {3, 4, 1e300, 1}}}
	for range 2 {
		s := solveVerified(t, in.graph(t), in.problem())
		if s.Weight() != 2.75 || s.Gap() != 0 || s.Degree(4) != 1 {
			t.Errorf("got %v, with a gap of %v", s.Weight(), s.Gap())
		}
		changed := in
		changed.edges = slices.Clone(in.edges)
		for i := range changed.edges {
			if changed.edges[i].w == 1 {
				changed.edges[i].w = 1.5
			}
		}
		if err := s.Verify(changed.graph(t)); !errors.Is(err, blossom.ErrNotVerified) {
			t.Errorf("another graph: got %v", err)
		}
		slices.Reverse(in.edges)
	}
}
