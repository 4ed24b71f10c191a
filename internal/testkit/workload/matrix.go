package workload

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/mat"
)

// A MatrixKind draws cost matrices of any shape.
type MatrixKind struct {
	Name string
	// entry returns the cost of pairing two things, each of which has two numbers from 0 to 1.
	entry func(rng *rand.Rand, a, b [2]float64) float64
}

// MatrixKinds differ in how much the rows compete for columns, and in their ties.
var MatrixKinds = []MatrixKind{
	{"uniform", func(rng *rand.Rand, _, _ [2]float64) float64 { return rng.Float64() }},
	{"prices", func(rng *rand.Rand, _, _ [2]float64) float64 { return float64(rng.IntN(100_000)) / 100 }},
	{"few-costs", func(rng *rand.Rand, _, _ [2]float64) float64 { return float64(rng.IntN(10)) }},
	{"constant", func(*rand.Rand, [2]float64, [2]float64) float64 { return 7 }},
	{"near-constant", func(rng *rand.Rand, _, _ [2]float64) float64 { return 1 + rng.Float64()*1e-9 }},
	{"sums", func(_ *rand.Rand, a, b [2]float64) float64 { return math.Round(1e4*a[0]) + math.Round(1e4*b[0]) }},
	{"noisy-sums", func(rng *rand.Rand, a, b [2]float64) float64 { return a[0] + b[0] + rng.Float64()/100 }},
	{"distances", func(_ *rand.Rand, a, b [2]float64) float64 { return math.Hypot(a[0]-b[0], a[1]-b[1]) }},
	{"clouds", func(_ *rand.Rand, a, b [2]float64) float64 { return squared(a[0]-b[0], a[1]-b[1]) }},
	{"shifted-clouds", func(_ *rand.Rand, a, b [2]float64) float64 { return squared(a[0]-b[0]-0.3, a[1]-b[1]-0.3) }},
	{"blocks", func(_ *rand.Rand, a, b [2]float64) float64 {
		return math.Abs(math.Floor(20*a[0])-math.Floor(20*b[0]*b[0])) + math.Abs(math.Floor(20*a[1])-math.Floor(20*b[1]))
	}},
	{"line", func(_ *rand.Rand, a, b [2]float64) float64 { return math.Abs(a[0] - b[0]*b[0]) }},
	{"products", func(_ *rand.Rand, a, b [2]float64) float64 { return math.Ceil(1e3*a[0]) * math.Ceil(1e3*b[0]) }},
	{"real-products", func(_ *rand.Rand, a, b [2]float64) float64 { return a[0] * b[0] }},
	{"types", func(_ *rand.Rand, a, b [2]float64) float64 {
		return math.Round(1e3 * math.Sin(math.Ceil(8*a[0])*1e3*b[0]))
	}},
	{"gated", func(rng *rand.Rand, a, b [2]float64) float64 {
		if d := math.Hypot(a[0]-b[0], a[1]-b[1]); d < 0.2 {
			return d
		}
		return 1e9
	}},
}

func squared(x, y float64) float64 { return x*x + y*y }

// Draw returns a matrix of this kind.
func (k MatrixKind) Draw(rng *rand.Rand, rows, columns int) *mat.Dense {
	things := make([][2]float64, rows+columns)
	for i := range things {
		things[i] = [2]float64{rng.Float64(), rng.Float64()}
	}
	m := mat.NewDense(rows, columns, nil)
	m.Apply(func(i, j int, _ float64) float64 { return k.entry(rng, things[i], things[rows+j]) }, m)
	return m
}
