package gsp_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
)

func wideInstance(r *rand.Rand, n, m int, directed bool) instance {
	costs := workload.WideWeights(r, m)
	return randomInstance(r, n, m, directed, func() (cost float64) {
		cost, costs = costs[0], costs[1:]
		return cost
	})
}

// widePaths tries every simple path from the source. It returns the distances, and whether it can reach a negative cycle.
func (in instance) widePaths(costs []*big.Int) (distances []*big.Int, negative bool) {
	distances, onPath := make([]*big.Int, in.n), make([]*big.Int, in.n)
	var visit func(at int64, by int, cost *big.Int)
	visit = func(at int64, by int, cost *big.Int) {
		if onPath[at] != nil {
			negative = negative || cost.Cmp(onPath[at]) < 0
			return
		}
		if onPath[at] = cost; distances[at] == nil || cost.Cmp(distances[at]) < 0 {
			distances[at] = cost
		}
		for i, e := range in.edges {
			if i != by && (e.u == at || e.v == at && !in.directed) {
				visit(e.u^e.v^at, i, new(big.Int).Add(cost, costs[i]))
			}
		}
		onPath[at] = nil
	}
	visit(0, -1, new(big.Int))
	return distances, negative
}

func TestExactAgreesWithBruteForce(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		for seed := range uint64(500) {
			r := rand.New(rand.NewPCG(seed, 16))
			in := wideInstance(r, 2+r.IntN(6), 1+r.IntN(11), directed)
			if seed%4 != 0 {
				in = in.withoutNegativeCycles()
			}
			g, costs := in.multigraph(), []float64{}
			for _, e := range in.edges {
				costs = append(costs, e.w)
			}
			p, err := solve(g, algorithm, blossom.WithExact())
			var cycle *gsp.NegativeCycleError
			if errors.As(err, &cycle) {
				err = cycle.Verify(g)
			} else if err == nil {
				err = p.Verify(g)
			}
			readings := oracle.Readings(costs)
			if err != nil || !slices.ContainsFunc(readings[:], func(costs []*big.Int) bool {
				want, negative := in.widePaths(costs)
				for v := 0; v < in.n && !negative && cycle == nil; v++ {
					got := new(big.Int)
					for _, e := range p.EdgesTo(int64(v)) {
						got.Add(got, costs[e.Line])
					}
					if want[v] != nil && got.Cmp(want[v]) != 0 || p.Gap() != 0 {
						return false
					}
				}
				return negative == (cycle != nil)
			}) {
				t.Fatalf("seed %d: got %v and %v for %v", seed, err, cycle, in)
			}
		}
	})
}

func TestLargerWideGraphsVerify(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		for seed := range uint64(40) {
			r := rand.New(rand.NewPCG(seed, 17))
			n := 10 + r.IntN(40)
			g := wideInstance(r, n, n+r.IntN(2*n), directed).withoutNegativeCycles().multigraph()
			p, err := solve(g, algorithm, blossom.WithExact())
			if !errors.Is(err, blossom.ErrNegativeCycle) && (err != nil || p.Verify(g) != nil || p.Gap() != 0) {
				t.Fatalf("seed %d: got %v, %v and a gap of %v", seed, err, p.Verify(g), p.Gap())
			}
		}
	})
}

func TestExactDistancesAndLabels(t *testing.T) {
	in := undirected(5, edge{0, 1, 1e-300}, edge{1, 2, 3e-300}, edge{1, 3, 4e-300}, edge{2, 3, -2e-300}, edge{3, 4, 1e300})
	s := verified(t, in.multigraph(), blossom.WithExact()).(*gsp.Structure)
	if got := []float64{s.WeightTo(1), s.WeightTo(2), s.WeightTo(3), s.WeightTo(4)}; !slices.Equal(got, []float64{1e-300, 3e-300, 2e-300, 1e300}) {
		t.Errorf("the distances are %v", got)
	}
	if root := s.Root(); root.Z != 2e300 || !slices.ContainsFunc(root.Children, func(b *gsp.Blossom) bool { return b.Z == -2e300 }) {
		t.Errorf("the root is %+v", root)
	}
	for _, further := range []edge{{0, 2, 2e-300}, {0, 4, 9e299}} {
		if s.Verify(undirected(5, append(slices.Clone(in.edges), further)...).multigraph()) == nil {
			t.Errorf("the edge %v goes unnoticed", further)
		}
	}
}

func TestExactKeepsDecimalCyclesAtZero(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		in := instance{4, []edge{{0, 1, -0.1}, {1, 2, -0.2}, {2, 0, 0.3}, {0, 3, math.Pi * 1e9}}, directed}
		if p := verified(t, in.multigraph(), algorithm, blossom.WithExact()); p.WeightTo(2) != -0.3 {
			t.Errorf("got %v", p.WeightTo(2))
		}
	})
}

// Without negative edges the last blossoms form after the last distance is known, and their order depends on every bit.
func TestExactLabelsOfBlossomsThatFormLate(t *testing.T) {
	eachAlgorithm(t, func(t *testing.T, algorithm blossom.Option) {
		for seed := range uint64(150) {
			r := rand.New(rand.NewPCG(seed, 18))
			in := randomInstance(r, 60, 120, false, func() float64 { return math.Exp(-40 * r.Float64()) })
			verified(t, in.multigraph(), algorithm, blossom.WithExact())
		}
	})
}
