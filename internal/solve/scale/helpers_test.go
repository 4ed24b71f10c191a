package scale

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/blossom/blossom/internal/control"
)

// families draw weights that are not negative. Those marked exact always have a grid that holds them.
var families = []struct {
	name  string
	exact bool
	draw  func(*rand.Rand) float64
}{
	{"whole", true, func(r *rand.Rand) float64 { return float64(r.Int64N(1<<53+1) >> r.IntN(54)) }},
	{"cents", true, func(r *rand.Rand) float64 { return float64(r.Int64N(1e15)>>r.IntN(50)) / 100 }},
	{"unit interval", true, (*rand.Rand).Float64},
	{"subnormal", true, func(r *rand.Rand) float64 { return math.Float64frombits(r.Uint64N(1<<52) >> r.IntN(52)) }},
	{"huge", true, func(r *rand.Rand) float64 { return math.MaxFloat64 * (1 - r.Float64()/2) }},
	{"short decimals", false, func(r *rand.Rand) float64 {
		w, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", r.IntN(1000), r.IntN(50)-30), 64)
		return w
	}},
	{"spread", false, func(r *rand.Rand) float64 { return math.Exp(10 * r.NormFloat64()) }},
	{"huge and small", false, func(r *rand.Rand) float64 { return []float64{math.MaxFloat64, 1e308, 0.3}[r.IntN(3)] }},
	{"any bits", false, func(r *rand.Rand) float64 { return math.Float64frombits(r.Uint64N(0x7ff << 52)) }},
}

// eachFit calls check with seeded weights of both signs, and the grid fitted to those above floor.
func eachFit(t *testing.T, floor float64, check func(t *testing.T, g Grid, weights []float64, exact bool)) {
	for _, family := range families {
		t.Run(family.name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 1))
			for round := range 100 {
				weights := make([]float64, 1+rng.IntN(8))
				for i := range weights {
					weights[i] = family.draw(rng) * float64(1-2*rng.IntN(2))
				}
				g, err := Fit(weights, round%2 == 1, floor, new(control.Monitor))
				if err != nil {
					t.Fatal(err)
				}
				check(t, g, weights, family.exact)
			}
		})
	}
}

// read returns the number that g takes x for.
func read(g Grid, x float64) *big.Rat {
	if g.binary {
		return new(big.Rat).SetFloat64(x)
	}
	r, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'e', -1, 64))
	return r
}

// worth returns the gain of so many units.
func worth(g Grid, units int64) *big.Rat {
	format := "%de%d"
	if g.binary {
		format = "%dp%d"
	}
	r, _ := new(big.Rat).SetString(fmt.Sprintf(format, units, g.exponent))
	return r
}
