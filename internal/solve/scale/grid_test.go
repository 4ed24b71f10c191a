package scale

import (
	"math"
	"math/big"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

func TestUnitsIsTheCeiling(t *testing.T) {
	// A floor of 0 leaves the losing weights off the grid, and often beyond it.
	eachFit(t, 0, func(t *testing.T, fitted Grid, weights []float64, _ bool) {
		for _, g := range []Grid{fitted, fitted.Coarser(), {}, {exponent: -3}, {exponent: -22}, {exponent: 2}, {binary: true}} {
			all, err := g.AllUnits(weights, new(control.Monitor))
			if err != nil {
				t.Fatal(err)
			}
			for i, w := range weights {
				gain, units := read(g, g.gain(w)), g.Units(w)
				right := units == math.MaxInt64
				if gain.Cmp(worth(g, Limit)) <= 0 {
					right = worth(g, units).Cmp(gain) >= 0 && (units == -Limit || units > -Limit && worth(g, units-1).Cmp(gain) < 0)
				}
				if !right || all[i] != units {
					t.Fatalf("%+v: %v is %d units, and %d among all", g, w, units, all[i])
				}
			}
		}
	})
}

func TestUnitsAtTheExtremes(t *testing.T) {
	for _, g := range []Grid{{}, {exponent: -2}, {exponent: 200, minimize: true}, {binary: true, exponent: -1074}, {binary: true, exponent: 900, minimize: true}} {
		for gain, want := range map[float64]int64{
			math.Inf(-1): dual.Absent, -math.MaxFloat64: -Limit, 0: 0, 5e-324: 1, math.MaxFloat64: math.MaxInt64, math.Inf(1): math.MaxInt64,
		} {
			if got := g.Units(g.gain(gain)); got != want {
				t.Errorf("%+v: a gain of %v is %d units, want %d", g, gain, got, want)
			}
		}
	}
}

func checkTotal(t *testing.T, g Grid, weights []float64) {
	t.Helper()
	sum, size, raised := new(big.Rat), new(big.Rat), new(big.Rat)
	for _, w := range weights {
		sum.Add(sum, read(g, w))
		size.Add(size, read(g, math.Abs(w)))
		raised.Add(raised, worth(g, g.Units(w))).Sub(raised, read(g, g.gain(w)))
	}
	total, gap := g.Total(weights, nil)
	if !math.IsInf(gap, 1) && raised.Cmp(new(big.Rat).SetFloat64(gap)) > 0 || (gap == 0) != (raised.Sign() == 0) {
		t.Fatalf("%+v: gap %v for %v, which were raised by %v", g, gap, weights, new(big.Float).SetRat(raised))
	}
	want, _ := sum.Float64()
	slack, _ := size.Mul(size, big.NewRat(1, 1<<51)).Float64()
	if total != want && (gap == 0 || !(math.Abs(total-want) <= slack+1e-322)) {
		t.Fatalf("%+v: %v total %v with a gap of %v, want %v", g, weights, total, gap, want)
	}
}

func TestTotalAndGap(t *testing.T) {
	for _, floor := range []float64{math.Inf(-1), 0} {
		eachFit(t, floor, func(t *testing.T, g Grid, weights []float64, _ bool) {
			checkTotal(t, g, weights)
			checkTotal(t, g.Coarser().Coarser(), weights)
		})
	}
}

// No float64 is near a subnormal power of ten.
func TestGapOnSubnormalDecimalGrids(t *testing.T) {
	for exponent := -324; exponent < -318; exponent++ {
		for bits := range uint64(250) {
			checkTotal(t, Grid{exponent: exponent}, []float64{math.Float64frombits(bits)})
		}
	}
}

func TestTotalSurvivesOverflowOnTheWay(t *testing.T) {
	const huge = math.MaxFloat64
	for want, weights := range map[float64][]float64{
		0.3:          {huge, huge, -huge, -huge, 0.3},
		0.7:          {huge, -huge, huge, -huge, huge, huge, -huge, -huge, 0.7},
		huge:         {huge, huge, -huge, 0.3},
		math.Inf(-1): {-huge, -huge, 0.3},
	} {
		if got, _ := (Grid{binary: true, exponent: 970}).Total(weights, nil); got != want {
			t.Errorf("%v total %v, want %v", weights, got, want)
		}
	}
}

func TestHalf(t *testing.T) {
	for _, test := range []struct {
		grid  Grid
		units int64
		want  float64
	}{
		{Grid{}, -3, -1.5},
		{Grid{}, math.MaxInt64, 0x1p62},
		{Grid{minimize: true}, 0, 0},
		{Grid{exponent: -1, minimize: true}, 6, -0.3},
		{Grid{exponent: 300}, 3, 1.5e300},
		{Grid{binary: true, exponent: -1074}, 2, 5e-324},
	} {
		if got := test.grid.Half(test.units); math.Float64bits(got) != math.Float64bits(test.want) {
			t.Errorf("%+v: half of %d units is %v, want %v", test.grid, test.units, got, test.want)
		}
	}
}
