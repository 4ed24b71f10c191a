package weighted_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// completeGraph has random weights, for the plain solve with which the others are compared.
func completeGraph(rng *rand.Rand, n int32) *blossom.Graph {
	var u, v []int32
	var w []float64
	for a := range n {
		for b := range a {
			u, v, w = append(u, b), append(v, a), append(w, float64(rng.IntN(1e6)))
		}
	}
	g, _ := blossom.NewGraph(int(n), u, v, w)
	return g
}

// swissCriteria are eight penalties for a round of a tournament.
func swissCriteria(rng *rand.Rand, n int) []func(blossom.Edge) float64 {
	type player struct{ score, colours, rating, club, floated float64 }
	players, met := make([]player, n), make([]bool, n*(n-1)/2)
	for i := range players {
		draw := func(kinds int) float64 { return float64(rng.IntN(kinds)) }
		players[i] = player{(draw(3) + draw(3) + draw(3) + draw(3) + draw(3)) / 2, draw(3) - 1, 1000 + draw(1500), draw(40), draw(2)}
	}
	for range 5 * n / 2 {
		met[rng.IntN(len(met))] = true
	}
	once := func(holds bool) float64 {
		if holds {
			return 1
		}
		return 0
	}
	ends := func(e blossom.Edge) (a, b *player) { return &players[e.F.ID()], &players[e.T.ID()] }
	return []func(blossom.Edge) float64{
		func(e blossom.Edge) float64 { return once(met[e.Line]) },
		func(e blossom.Edge) float64 { a, b := ends(e); return (a.score - b.score) * (a.score - b.score) },
		func(e blossom.Edge) float64 { a, b := ends(e); return math.Abs(a.colours + b.colours) },
		func(e blossom.Edge) float64 { a, b := ends(e); return once(a.club == b.club) },
		func(e blossom.Edge) float64 {
			a, b := ends(e)
			return once(a.score != b.score) * (a.floated + b.floated)
		},
		func(e blossom.Edge) float64 { a, b := ends(e); return math.Floor(math.Abs(a.rating-b.rating) / 100) },
		func(e blossom.Edge) float64 { a, b := ends(e); return math.Abs(a.rating - b.rating) },
		func(e blossom.Edge) float64 { return e.W },
	}
}

// comparedWithPlain reports how many plain solves of g take as long as solve.
func comparedWithPlain(b *testing.B, g *blossom.Graph, solve func(weighted.Problem) (*weighted.Matching, error)) {
	p := weighted.Problem{Minimize: true, Size: blossom.MaxSize}
	plain, wide := time.Hour, time.Hour
	for b.Loop() {
		start := time.Now()
		_, err := weighted.Solve(g, p)
		plain, start = min(plain, time.Since(start)), time.Now()
		if err == nil {
			_, err = solve(p)
		}
		if wide = min(wide, time.Since(start)); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(wide.Seconds()*1e3, "ms")
	b.ReportMetric(wide.Seconds()/plain.Seconds(), "plain-solves")
}

func BenchmarkRanked(b *testing.B) {
	const players = 1000
	rng := rand.New(rand.NewPCG(1, 2))
	g, kinds := completeGraph(rng, players), map[string][]func(blossom.Edge) float64{"swiss": swissCriteria(rng, players)}
	for _, values := range []int{2, 10, 1e9} {
		for range 8 {
			table, name := make([]float64, players*(players-1)/2), fmt.Sprintf("random-%d", values)
			for e := range table {
				table[e] = float64(rng.IntN(values))
			}
			kinds[name] = append(kinds[name], func(e blossom.Edge) float64 { return table[e.Line] })
		}
	}
	for name, criteria := range kinds {
		b.Run(name, func(b *testing.B) {
			comparedWithPlain(b, g, func(p weighted.Problem) (*weighted.Matching, error) { return weighted.SolveRanked(g, criteria, p) })
		})
	}
}

// In each 32 bits of these weights one edge in 64 has a 1, so that ties last to the end.
func BenchmarkBig(b *testing.B) {
	const nodes = 300
	for _, bits := range []int{128, 256, 512, 1024, 2048} {
		b.Run(fmt.Sprint(bits), func(b *testing.B) {
			rng := rand.New(rand.NewPCG(1, 2))
			g, weights := completeGraph(rng, nodes), make([]big.Int, nodes*(nodes-1)/2)
			for range len(weights) * bits / 32 / 64 {
				w := &weights[rng.IntN(len(weights))]
				w.SetBit(w, rng.IntN(bits), 1)
			}
			comparedWithPlain(b, g, func(p weighted.Problem) (*weighted.Matching, error) {
				return weighted.SolveBig(g, func(e blossom.Edge) *big.Int { return &weights[e.Line] }, p)
			})
		})
	}
}
