package scale

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestConverterAgreesWithUnitsAndWithItsTwin(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 20000 {
		g := Grid{binary: rng.IntN(2) == 0, exponent: []int{0, -2, -22, -56, 3, 900, -1074}[rng.IntN(7)], minimize: rng.IntN(2) == 0}
		weights := make([]float64, 1+rng.IntN(11))
		for i := range weights {
			x := rng.NormFloat64() * math.Ldexp(g.Half(2), rng.IntN(64)-6)
			weights[i] = []float64{x, x, x, math.Round(x*100) / 100, math.Round(x), 0, 5e-324, -g.gain(math.Inf(1))}[rng.IntN(8)]
		}
		if rng.IntN(20) == 0 {
			weights[rng.IntN(len(weights))] = math.NaN()
		}
		floor, absent := []float64{math.Inf(-1), 0}[rng.IntN(2)], int64(-1<<62)
		c := NewConverter(g, floor, absent, rng.IntN(5) == 0)
		units, twin, fits := make([]int64, len(weights)), make([]int64, len(weights)), true
		if !c.IsSlow() && (convertRow(&c, units, weights) != convertRowGo(&c, twin, weights) || !slices.Equal(units, twin)) {
			t.Fatalf("%+v on %v: got %v, and from the twin %v", g, weights, units, twin)
		}
		converted := c.Convert(units, weights)
		for i, w := range weights {
			want := absent
			if fits = fits && !math.IsNaN(w); fits && g.gain(w) > floor {
				want = g.Units(w)
			}
			if fits = fits && want <= Limit; fits && units[i] != want && !(units[i] > want && c.MayHaveRaised(units[i])) {
				t.Fatalf("%+v: %v has %d units, want %d", g, w, units[i], want)
			}
		}
		if converted != fits {
			t.Fatalf("%+v on %v: got %t, want %t", g, weights, converted, fits)
		}
	}
}
