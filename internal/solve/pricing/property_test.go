package pricing_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

type result interface {
	Edges() []blossom.Edge
	Weight() float64
	Gap() float64
	Verify(graph.Graph) error
}

// agree compares a priced solve of g with a full one, and reports whether they found answers.
func agree(t *testing.T, problem any, g graph.Graph, got result, err error, want result, wantErr error) bool {
	t.Helper()
	if err != nil || wantErr != nil {
		if !errors.Is(err, blossom.ErrInfeasible) || !errors.Is(wantErr, blossom.ErrInfeasible) {
			t.Fatalf("%+v: got error %v, want %v", problem, err, wantErr)
		}
		if err := err.(interface{ Verify(graph.Graph) error }).Verify(g); err != nil {
			t.Fatalf("%+v: %v", problem, err)
		}
		return false
	}
	if err := got.Verify(g); err != nil {
		t.Fatalf("%+v: %v", problem, err)
	}
	slack := got.Gap() + want.Gap() + 1e-15*math.Abs(want.Weight())
	if math.Abs(got.Weight()-want.Weight()) > slack || want.Gap() == 0 && got.Gap() > 0 {
		t.Fatalf("%+v: got weight %v with gap %v, want %v with gap %v", problem, got.Weight(), got.Gap(), want.Weight(), want.Gap())
	}
	return true
}

func TestMatchingsAgreeWithTheFullSolve(t *testing.T) {
	eachCase(t, 2*int(input.ForMatching)+2, 4, func(t *testing.T, rng *rand.Rand, g graph.Graph, all edges, minimize bool, algorithm blossom.Option) {
		n := int64(g.Nodes().Len())
		for _, size := range []blossom.Size{0, blossom.Perfect, blossom.MaxSize, blossom.Exactly(rng.Int64N(n / 2)), blossom.Exactly(n/2 - 1)} {
			p := weighted.Problem{Minimize: minimize, Size: size}
			got, err := weighted.Solve(g, p, algorithm)
			want, wantErr := must(weighted.NewSolver(g, p)).Solve() // a Solver holds every edge
			var witness, wantWitness *weighted.InfeasibleError
			if !agree(t, p, g, got, err, want, wantErr) && errors.As(err, &witness) && errors.As(wantErr, &wantWitness) {
				checkTutteSet(t, int(n), all, witness, wantWitness.Largest)
			}
		}
	})
}

func TestSubgraphsAgreeWithTheFullSolve(t *testing.T) {
	eachCase(t, 2*int(input.ForDegrees)+2, 8, func(t *testing.T, rng *rand.Rand, g graph.Graph, all edges, minimize bool, algorithm blossom.Option) {
		n := g.Nodes().Len()
		bound := func(least, spread int64) degree.Bound {
			bounds := map[int64]int64{}
			for id := range int64(n) {
				bounds[id] = least + rng.Int64N(spread)
			}
			return degree.FromMap(bounds, 0)
		}
		some := func(e blossom.Edge) int64 { return (e.F.ID() + e.T.ID()) % 3 }
		reuse := func(blossom.Edge) int64 { return degree.Unlimited }
		padded := all.on(6 * n) // the idle nodes make it sparse
		for _, p := range []degree.Problem{
			{Max: bound(2, 1), Size: blossom.Perfect},
			{Max: bound(0, 4), Size: blossom.Perfect, Capacity: some},
			{Max: bound(1, 30), Size: blossom.Perfect, Capacity: reuse},
			{Min: bound(0, 3), Max: bound(2, 12)},
			{Min: bound(1, 2)},
			{Max: bound(0, 5), Capacity: some},
			{Max: bound(0, 9), Size: blossom.MaxSize, Capacity: some},
			{Max: bound(1, 2), Size: blossom.Exactly(rng.Int64N(int64(n)))},
		} {
			p.Minimize = minimize
			got, err := degree.Solve(g, p, algorithm)
			want, wantErr := degree.Solve(padded, p)
			var witness *degree.InfeasibleError
			if !agree(t, p, g, got, err, want, wantErr) && errors.As(err, &witness) {
				checkBarrier(t, n, all, p, witness)
			}
		}
	})
}
