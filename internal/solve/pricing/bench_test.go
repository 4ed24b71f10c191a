package pricing_test

import (
	"math"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

func BenchmarkListed(b *testing.B) {
	for _, name := range []string{"random", "equal", "sums", "listed clusters"} {
		g, _ := families[name](seeded(1), 2000, math.Inf(1))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(weighted.MinWeightPerfectMatching(g))
			}
		})
	}
}

func BenchmarkPoints(b *testing.B) {
	const n = 20_000
	for name, points := range map[string][][]float64{
		"uniform":    scatter(seeded(1), n, 2, n, 0),
		"clusters":   scatter(seeded(1), n, 2, 150, 3),
		"coincident": scatter(seeded(1), n, 2, 6, 0),
	} {
		g := must(blossom.NewPoints(points, nil))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(weighted.MinWeightPerfectMatching(g))
			}
		})
	}
}

func BenchmarkFarthest(b *testing.B) {
	const n = 5000
	for name, points := range map[string][][]float64{
		"uniform":  scatter(seeded(1), n, 2, n, 0),
		"clusters": scatter(seeded(1), n, 2, 3, 10),
		"space":    scatter(seeded(1), n, 3, n, 0),
	} {
		g := must(blossom.NewPoints(points, math.Round))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(weighted.MaxWeightMatching(g))
			}
		})
	}
}

func BenchmarkVerify(b *testing.B) {
	g := must(blossom.NewPoints(scatter(seeded(1), 5000, 2, 5000, 0), math.Round))
	for name, minimize := range map[string]bool{"nearest": true, "farthest": false} {
		m := must(weighted.Solve(g, weighted.Problem{Minimize: minimize, Size: blossom.Perfect}))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := m.Verify(g); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
