package scale

import (
	"context"
	"errors"
	"math"
	"math/big"
	"testing"

	"github.com/blossom/blossom/internal/control"
)

func TestFitIsExactOrFine(t *testing.T) {
	eachFit(t, math.Inf(-1), func(t *testing.T, g Grid, weights []float64, exact bool) {
		var largest int64
		rounded := false
		for _, w := range weights {
			units := g.Units(w)
			largest = max(largest, units, -units)
			rounded = rounded || worth(g, units).Cmp(read(g, g.gain(w))) != 0
		}
		if largest >= Limit || rounded && (exact || !g.binary || largest < 1<<53) {
			t.Fatalf("%+v for %v: up to %d units, rounded: %v", g, weights, largest, rounded)
		}
		if growth, _ := new(big.Rat).Quo(worth(g.Coarser(), 1), worth(g, 1)).Float64(); growth < 2 || growth > 8 {
			t.Fatalf("%+v: coarser units are %v times as large", g, growth)
		}
	})
}

func TestFitChooses(t *testing.T) {
	none := math.Inf(-1)
	for _, test := range []struct {
		weights []float64
		floor   float64
		want    Grid
	}{
		{nil, none, Grid{}},
		{[]float64{1 << 53, -1, none}, none, Grid{}},
		{[]float64{0.1, 0.2, -0.3, 12.35, 0, none}, none, Grid{exponent: -2}},
		{[]float64{1e15, 0.1}, none, Grid{exponent: -1}},
		{[]float64{3e300, 1e299}, none, Grid{exponent: 299}},
		{[]float64{1, 0x1p-57}, none, Grid{binary: true, exponent: -57}},
		{[]float64{1, 0x1p-58}, none, Grid{binary: true, exponent: -53}},
		{[]float64{0.5, -1e300, -1e-300}, 0, Grid{exponent: -1}},
		{[]float64{-0.5, 1e300}, -1e300, Grid{exponent: -1, minimize: true}},
	} {
		if got, err := Fit(test.weights, test.want.minimize, test.floor, new(control.Monitor)); got != test.want || err != nil {
			t.Errorf("%v above %v: %+v, %v; want %+v", test.weights, test.floor, got, err, test.want)
		}
	}
}

func TestScalingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	monitor := &control.Monitor{Settings: control.Settings{Context: ctx}}
	for _, weights := range [][]float64{{1, 2}, {1, 0.1}} {
		_, fitErr := Fit(weights, false, 0, monitor)
		_, unitsErr := Grid{}.AllUnits(weights, monitor)
		if !errors.Is(fitErr, context.Canceled) || !errors.Is(unitsErr, context.Canceled) {
			t.Errorf("%v: errors %v and %v", weights, fitErr, unitsErr)
		}
	}
}

func TestHopeless(t *testing.T) {
	none := math.Inf(-1)
	for _, test := range []struct {
		minimize        bool
		weights, answer []float64
		want            float64
	}{
		{false, []float64{1, -2, 5, -1e30}, []float64{1, -2}, -30},
		{true, []float64{1, 2, 5, 1e30}, []float64{1, 2}, -12},
		{false, []float64{1, -2, -11, none}, []float64{1, -2}, none},
		{true, []float64{1, 1e30}, []float64{1, 1e30}, none},
		{false, []float64{math.MaxFloat64, -math.MaxFloat64}, nil, none},
		{false, []float64{0, 0}, []float64{0, 0}, none},
		{false, []float64{0, 0, -1}, []float64{0, 0}, -5e-324},
	} {
		if got := (Grid{minimize: test.minimize}).Hopeless(test.weights, test.answer, 2); got != test.want {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}
