package assign_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/internal/testkit/workload"
	"gonum.org/v1/gonum/mat"
)

var shapes = [][2]int{{1, 1}, {7, 7}, {3, 9}, {9, 3}, {400, 400}, {50, 3000}, {3000, 50}}

func wholeCosts(rng *rand.Rand, shape [2]int) *mat.Dense {
	m := mat.NewDense(shape[0], shape[1], nil)
	m.Apply(func(_, _ int, _ float64) float64 { return float64(rng.IntN(1000) - 300) }, m)
	return m
}

func TestBadEntriesAreNamed(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 4))
	for _, shape := range shapes {
		for _, bad := range []float64{math.NaN(), math.Inf(-1), math.Inf(1)} {
			m, i, j := wholeCosts(rng, shape), rng.IntN(shape[0]), rng.IntN(shape[1])
			m.Set(i, j, bad)
			solvers := []func(mat.Matrix, ...blossom.Option) (*assign.Assignment, error){assign.MaxWeight}
			if !math.IsInf(bad, 1) {
				solvers = append(solvers[:0], assign.MinCost, func(m mat.Matrix, _ ...blossom.Option) (*assign.Assignment, error) {
					return assign.MinCostBelow(m, 10)
				})
			}
			for _, solve := range solvers {
				_, err := solve(disguise(rng, m))
				var entry *assign.EntryError
				if !errors.As(err, &entry) || entry.Row != i || entry.Column != j || !errors.Is(err, blossom.ErrInvalidInput) ||
					!strings.Contains(err.Error(), fmt.Sprintf("row %d and column %d", i, j)) {
					t.Errorf("%v at %d, %d of %v: got %v", bad, i, j, shape, err)
				}
			}
		}
	}
	if _, err := assign.MinCostBelow(mat.NewDense(1, 1, nil), math.NaN()); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("a NaN limit: got %v", err)
	}
}

func TestDualsProveTheAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 5))
	for _, shape := range shapes {
		m := wholeCosts(rng, shape)
		before := mat.DenseCopyOf(m)
		least, _ := assign.MinCost(m)
		most, _ := assign.MaxWeight(m)
		below, _ := assign.MinCostBelow(m, -290)
		for _, c := range []struct {
			a           *assign.Assignment
			sign, limit float64
		}{{least, 1, 0}, {most, -1, 0}, {below, 1, -290}} {
			rows, columns := c.a.Duals()
			chosen, partner, total := c.a.Columns(), c.a.Rows(), 0.0
			for i, y := range rows {
				for j, z := range columns {
					slack := c.sign * (m.At(i, j) - c.limit - y - z)
					if slack < 0 || chosen[i] == j && (slack != 0 || partner[j] != i) {
						t.Fatalf("%v: entry %d, %d has a slack of %v", shape, i, j, slack)
					}
				}
				if chosen[i] >= 0 {
					total += c.limit
				}
			}
			for _, y := range slices.Concat(rows, columns) {
				total += y
			}
			if total != c.a.Weight() || c.a.Verify(m) != nil {
				t.Errorf("%v: the duals total %v, and the pairs %v", shape, total, c.a.Weight())
			}
		}
		if !mat.Equal(m, before) {
			t.Errorf("%v: the matrix has changed", shape)
		}
	}
}

func TestVerifyRejectsAnotherMatrix(t *testing.T) {
	a, _ := assign.MinCost(mat.NewDense(2, 2, []float64{1, 5, 5, 1}))
	for name, m := range map[string]mat.Matrix{
		"a better answer":  mat.NewDense(2, 2, []float64{1, 0, 0, 1}),
		"a dearer pair":    mat.NewDense(2, 2, []float64{2, 5, 5, 1}),
		"a rounded pair":   mat.NewDense(2, 2, []float64{1.5, 5, 5, 1}),
		"a forbidden pair": mat.NewDense(2, 2, []float64{math.Inf(1), 5, 5, 1}),
		"NaN":              mat.NewDense(2, 2, []float64{1, math.NaN(), 5, 1}),
		"another shape":    mat.NewDense(2, 3, []float64{1, 5, 5, 5, 1, 5}),
	} {
		if err := a.Verify(m); !errors.Is(err, blossom.ErrNotVerified) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	no := math.Inf(1)
	a, _ = assign.MinCostBelow(mat.NewDense(2, 2, []float64{1, no, no, no}), no)
	if a.Verify(mat.NewDense(2, 2, []float64{1, no, no, 1e9})) == nil {
		t.Error("a pair beyond the lowered limit is ignored")
	}
}

func TestForgedWitnessesAreRejected(t *testing.T) {
	no := math.Inf(1)
	m := mat.NewDense(3, 4, []float64{no, 1, no, no, 2, 3, 4, no, no, 5, no, no})
	var witness *assign.InfeasibleError
	if _, err := assign.MinCost(m); !errors.As(err, &witness) || !errors.Is(err, blossom.ErrInfeasible) || witness.Verify(m) != nil {
		t.Fatalf("got %v", err)
	}
	for name, sets := range map[string][2][]int{
		"enough columns":  {{0, 2}, {1, 2}},
		"a row twice":     {{0, 0}, {1}},
		"no such row":     {{0, 3}, {1}},
		"no such column":  {{0, 2}, {-1}},
		"a free row":      {{0, 1}, {1}},
		"the longer side": {nil, {3}},
	} {
		forged := *witness
		if forged.Rows, forged.Columns = sets[0], sets[1]; !errors.Is(forged.Verify(m), blossom.ErrNotVerified) {
			t.Errorf("%s is accepted", name)
		}
	}
}

func TestLargeMatricesWithNoAnswer(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 6))
	for _, kind := range workload.MatrixKinds {
		for _, shape := range [][2]int{{370, 370}, {60, 2200}} {
			m := kind.Draw(rng, shape[0], shape[1])
			for i := shape[0] - 30; i < shape[0]; i++ {
				for j := 29; j < shape[1]; j++ {
					m.Set(i, j, math.Inf(1))
				}
			}
			if a := (question{m: disguise(rng, mat.DenseCopyOf(m.T()))}).ask(t); a != nil {
				t.Errorf("%s, %v: got an answer", kind.Name, shape)
			}
		}
	}
}

func TestEmptyMatrixHasAnEmptyAnswer(t *testing.T) {
	a, err := assign.MinCost(new(mat.Dense))
	if err != nil || len(a.Columns()) != 0 || a.Verify(new(mat.Dense)) != nil {
		t.Errorf("got %v and %v", a, err)
	}
}

func TestProgressAndCancellation(t *testing.T) {
	for _, n := range []int{300, 600} {
		m := mat.NewDense(n, n, nil)
		m.Apply(func(i, j int, _ float64) float64 { return float64(i * j) }, m)
		var reports []int64
		if _, err := assign.MinCost(m, blossom.WithProgress(func(done, _ int64) { reports = append(reports, done) })); err != nil {
			t.Fatal(err)
		}
		if len(reports) < 3 || !slices.IsSorted(reports) || reports[len(reports)-1] != int64(n) {
			t.Errorf("%d rows: the reports are %v", n, reports)
		}
		ctx, cancel := context.WithCancel(t.Context())
		if _, err := assign.MinCost(m, blossom.WithContext(ctx), blossom.WithProgress(func(_, _ int64) { cancel() })); !errors.Is(err, context.Canceled) {
			t.Errorf("%d rows: got %v", n, err)
		}
	}
}
