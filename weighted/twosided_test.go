package weighted_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/mat"
)

// randomMatrix may have ties, costs that every row ranks alike, and rows that are forbidden all but two columns.
func randomMatrix(rng *rand.Rand, rows, columns int, forbidden float64) *mat.Dense {
	m, spread, favour, picky := mat.NewDense(rows, columns, nil), []int{2, 20, 1e6}[rng.IntN(3)], rng.IntN(2), 4*rng.IntN(2)
	for i := range rows {
		for j := range columns {
			if m.Set(i, j, float64(rng.IntN(spread)-spread/2+favour*i*j)); i < picky && j > 1 {
				m.Set(i, j, forbidden)
			}
		}
	}
	return m
}

func TestTwoSidedGraphsAgreeWithGabow(t *testing.T) {
	for seed := range uint64(120) {
		rng := rand.New(rand.NewPCG(seed, 7))
		shape := [][2]int{{91, 91}, {14, 600}, {280, 30}, {130, 64}, {70, 120}}[seed%5]
		p := weighted.Problem{Minimize: rng.IntN(2) == 0, Size: []blossom.Size{0, blossom.Perfect, blossom.MaxSize, blossom.Exactly([]int64{13, 64}[rng.IntN(2)])}[seed%4]}
		forbidden := math.Inf(-1)
		if p.Minimize {
			forbidden = -forbidden
		}
		g, err := blossom.NewBipartite(randomMatrix(rng, shape[0], shape[1], forbidden))
		if err != nil {
			t.Fatal(err)
		}
		want, wantErr := weighted.Solve(g, p, blossom.WithAlgorithm(blossom.Gabow))
		got, err := weighted.Solve(g, p)
		var witness, wantWitness *weighted.InfeasibleError
		switch {
		case errors.As(err, &witness) && errors.As(wantErr, &wantWitness) && witness.Largest == wantWitness.Largest:
			err = witness.Verify(g)
		case err != nil || wantErr != nil || got.Weight() != want.Weight():
			t.Fatalf("seed %d: got %v, %v; want %v, %v", seed, got.Weight(), err, want.Weight(), wantErr)
		default:
			err = got.Verify(g)
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func BenchmarkBipartite(b *testing.B) {
	for _, kind := range workload.MatrixKinds {
		b.Run(kind.Name, func(b *testing.B) {
			g, _ := blossom.NewBipartite(kind.Draw(rand.New(rand.NewPCG(1, 2)), 1000, 1000))
			for b.Loop() {
				if _, err := weighted.MinWeightPerfectMatching(g); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestMostlyForbiddenMatrixWithNoAnswer(t *testing.T) {
	m := mat.NewDense(40, 400, nil)
	m.Apply(func(i, j int, _ float64) float64 {
		if j > i%3 {
			return math.Inf(1)
		}
		return float64(i * j)
	}, m)
	g, _ := blossom.NewBipartite(m)
	var witness *weighted.InfeasibleError
	if _, err := weighted.MinWeightPerfectMatching(g); !errors.As(err, &witness) || witness.Largest != 3 {
		t.Errorf("got %v", err)
	}
}
