package degree_test

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/weighted"
)

// useful returns a number of copies of e that is enough for an optimum.
func (in instance) useful(e edge) int64 {
	if most := min(e.copies(), in.max[e.u], in.max[e.v]); most != unlimited {
		return most
	}
	k, _ := in.size.Count()
	return max(k, in.least(e.u), in.least(e.v))
}

// bruteForce returns the best weight, which must be whole, and the sizes within the bounds.
func (in instance) bruteForce() (weight float64, sizes []int64, feasible bool) {
	p := oracle.DegreeProblem{Max: in.max}
	for v := range in.max {
		p.Min = append(p.Min, in.least(int64(v)))
	}
	for _, e := range in.edges {
		if e.copies() > 0 {
			p.U, p.V = append(p.U, int32(e.u)), append(p.V, int32(e.v))
			p.W, p.Capacity = append(p.W, int64(in.sign()*e.w)), append(p.Capacity, in.useful(e))
		}
	}
	bySize := oracle.Subgraphs(p)
	if len(bySize) == 0 {
		return 0, nil, false
	}
	sizes = slices.Sorted(maps.Keys(bySize))
	gain, feasible := slices.Max(slices.Collect(maps.Values(bySize))), true
	if k, exact := in.size.Count(); exact {
		gain, feasible = bySize[k]
	} else if in.size == blossom.MaxSize {
		gain = bySize[slices.Max(sizes)]
	}
	return in.sign() * float64(gain), sizes, feasible
}

// fitsSizes reports whether an error names the nearest size that there is.
func (in instance) fitsSizes(e *degree.InfeasibleError, sizes []int64) bool {
	switch k, _ := in.size.Count(); {
	case sizes == nil:
		return e.Largest == 0 && e.Smallest() == 0 && e.Need+int64(e.OddComponents) > e.Supply+e.Room
	case k < sizes[0]:
		return e.Largest == 0 && e.Smallest() == sizes[0]
	}
	return e.Largest == slices.Max(sizes) && e.Smallest() == 0
}

func tinyInstance(seed uint64) instance {
	rng := rand.New(rand.NewPCG(seed, 0))
	return randomInstance(rng, 1+rng.IntN(6), rng.IntN(10), 1+rng.Int64N(3))
}

func TestAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(4000) {
		in := tinyInstance(seed)
		want, sizes, feasible := in.bruteForce()
		for name, algorithm := range algorithms {
			name := fmt.Sprintf("seed %d, %s", seed, name)
			switch s := in.solve(t, name, algorithm); {
			case (s != nil) != feasible:
				t.Fatalf("%s: got %v, and feasible is %t", name, s, feasible)
			case s == nil:
				var witness *degree.InfeasibleError
				_, err := degree.Solve(in.graph(t), in.problem(), algorithm)
				if !errors.As(err, &witness) || !in.fitsSizes(witness, sizes) {
					t.Fatalf("%s: got %v, and the sizes are %v", name, err, sizes)
				}
			case s.Weight() != want || s.Gap() != 0 || in.size == blossom.MaxSize && sizeOf(s) != slices.Max(sizes):
				t.Fatalf("%s: got %d edges of weight %v ± %v, want weight %v", name, sizeOf(s), s.Weight(), s.Gap(), want)
			}
		}
	}
}

// reweighted returns a copy of the instance with every weight changed.
func (in instance) reweighted(change func(float64) float64) instance {
	in.edges = slices.Clone(in.edges)
	for i := range in.edges {
		in.edges[i].w = change(in.edges[i].w)
	}
	return in
}

func TestDecimalHugeAndRoundedWeights(t *testing.T) {
	for _, test := range []struct {
		name      string
		scale     func(float64) float64
		dust      float64 // taken off every gain, so that no grid can hold the weights
		tolerance float64
	}{
		{"hundredths", func(w float64) float64 { return w / 100 }, 0, 0},
		{"near 2⁵³", func(w float64) float64 { return w * (1 << 43) }, 0, 0},
		{"near 2⁵⁸", func(w float64) float64 { return w * (1 << 48) }, 0, 1e5},
		{"near 10³⁰³", func(w float64) float64 { return w * 1e300 / 3 }, 0, 1e290},
		{"rounded", func(w float64) float64 { return w * math.Pi }, 1e-30, 1e-9},
	} {
		rounded := 0
		for seed := range uint64(400) {
			in := tinyInstance(seed)
			want, _, feasible := in.bruteForce()
			scaled := in.reweighted(func(w float64) float64 { return test.scale(w) - in.sign()*test.dust })
			for name, algorithm := range algorithms {
				name := fmt.Sprintf("%s, seed %d, %s", test.name, seed, name)
				switch s := scaled.solve(t, name, algorithm); {
				case (s != nil) != feasible:
					t.Fatalf("%s: got %v, and feasible is %t", name, s, feasible)
				case s == nil:
				case max(math.Abs(s.Weight()-test.scale(want)), s.Gap()) > test.tolerance:
					t.Fatalf("%s: got %v ± %v, want %v", name, s.Weight(), s.Gap(), test.scale(want))
				case s.Gap() > 0:
					rounded++
				}
			}
		}
		if test.dust > 0 && rounded == 0 {
			t.Errorf("%s: no weight was rounded", test.name)
		}
	}
}

// A path has one factor, and if that takes only the light edges, the duals grow all along it.
func TestDualsThatOverflowAreNotTakenForInfeasible(t *testing.T) {
	const n, heavy = 400, 1<<53 - 1
	for _, copies := range []int64{1, 1e9} {
		in := instance{max: slices.Repeat([]int64{copies}, n), size: blossom.Perfect}
		for v := range int64(n - 1) {
			in.edges = append(in.edges, edge{v, v + 1, float64(1 + v%2*(heavy-1)), copies})
		}
		for name, algorithm := range algorithms {
			if s := in.solve(t, name, algorithm); s == nil || s.Weight() != float64(n/2*copies) || s.Gap() != 0 {
				t.Errorf("%s, %d copies: got %v, want the light edges and no gap", name, copies, s)
			}
		}
	}
}

// byMatching solves by Tutte's reduction. A node has a place for each unit of
// its upper bound. A copy of an edge has two ends, which are matched to each
// other or to places. Bonuses make it pay to match every end, to fill each place
// that must be filled and then, for MaxSize, to take copies.
func (in instance) byMatching(t *testing.T) (weight float64, feasible bool) {
	const sizeBonus, placeBonus, endBonus = 1e6, 1e9, 1e11
	var edges []edge
	nodes, places, needed := int64(0), make([][]int64, len(in.max)), int64(0)
	for _, e := range in.edges {
		for range in.useful(e) {
			for _, v := range []int64{e.u, e.v} {
				if int64(len(places[v])) < in.max[v] {
					places[v], nodes = append(places[v], nodes), nodes+1
				}
			}
		}
	}
	ends := int64(0)
	for _, e := range in.edges {
		for range in.useful(e) {
			edges = append(edges, edge{u: nodes, v: nodes + 1, w: 2 * endBonus})
			for _, v := range []int64{e.u, e.v} {
				for i, place := range places[v] {
					w := endBonus + in.sign()*e.w/2
					if int64(i) < in.least(v) {
						w += placeBonus
					} else if in.size == blossom.MaxSize {
						w += sizeBonus
					}
					edges = append(edges, edge{u: nodes, v: place, w: w})
				}
				nodes, ends = nodes+1, ends+1
			}
		}
	}
	for v := range in.max {
		needed += in.least(int64(v))
	}

	var p weighted.Problem
	if k, exact := in.size.Count(); exact {
		p.Size = blossom.Exactly(ends/2 + k)
	}
	m, err := weighted.Solve(instance{edges: edges, max: make([]int64, nodes)}.graph(t), p)
	if errors.Is(err, blossom.ErrInfeasible) {
		return 0, false
	} else if err != nil {
		t.Fatal(err)
	}
	gain := m.Weight() - float64(ends)*endBonus - float64(needed)*placeBonus
	return in.sign() * math.Remainder(gain, sizeBonus), gain > -placeBonus/2
}

func TestAgreesWithTheReductionToMatching(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 1))
		n := 8 + rng.IntN(24)
		in := randomInstance(rng, n, n+rng.IntN(2*n), 1+rng.Int64N(2))
		want, feasible := in.byMatching(t)
		for name, algorithm := range algorithms {
			name := fmt.Sprintf("seed %d, %s", seed, name)
			if s := in.solve(t, name, algorithm); (s != nil) != feasible {
				t.Fatalf("%s: got %v, and feasible is %t", name, s, feasible)
			} else if feasible && s.Weight() != want {
				t.Fatalf("%s: got weight %v, want %v", name, s.Weight(), want)
			}
		}
	}
}

// These are beyond any oracle, so the proofs of optimality and infeasibility are the test.
func TestLargeProblemsAreCertified(t *testing.T) {
	for _, test := range []struct {
		seeds  uint64
		n, m   int
		copies int64
	}{
		{300, 3, 4, 4e16}, {300, 6, 10, 1e16}, {300, 12, 30, 1e9}, {100, 60, 150, 50}, {6, 2000, 4000, 1}, {3, 1000, 2500, 1e9},
	} {
		solved := uint64(0)
		for seed := range test.seeds {
			in := randomInstance(rand.New(rand.NewPCG(seed, 2)), test.n, test.m, test.copies)
			name := fmt.Sprintf("%+v, seed %d", test, seed)
			tuned, paper := in.solve(t, name), in.solve(t, name+", Gabow", gabow)
			if (tuned == nil) != (paper == nil) || tuned != nil && (tuned.Weight() != paper.Weight() || tuned.Gap() != 0) {
				t.Fatalf("%s: the algorithms disagree, or are not exact", name)
			} else if tuned != nil {
				solved++
			}
		}
		if solved < test.seeds/3 {
			t.Errorf("%+v: only %d were feasible", test, solved)
		}
	}
}

// Weights this large leave the flow no room for its penalties, and the duals little room to grow.
func TestHugeWeightsWithHugeBounds(t *testing.T) {
	for seed := range uint64(150) {
		in := randomInstance(rand.New(rand.NewPCG(seed, 3)), 12, 24, 1e9)
		want := in.solve(t, fmt.Sprint("seed ", seed))
		for name, algorithm := range algorithms {
			name := fmt.Sprintf("seed %d, %s", seed, name)
			got := in.reweighted(func(w float64) float64 { return w * 25e13 }).solve(t, name, algorithm)
			if (got == nil) != (want == nil) {
				t.Fatalf("%s: the weights decide feasibility", name)
			} else if got != nil && math.Abs(got.Weight()/25e13-want.Weight()) > 0.01 {
				t.Fatalf("%s: got %v ± %v, want %v", name, got.Weight(), got.Gap(), want.Weight()*25e13)
			}
		}
	}
}
