package assign_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/mat"
)

// A question is a call of MinCost, or if it has a limit, of MinCostBelow.
type question struct {
	m       mat.Matrix
	limited bool
	limit   float64
}

// ask returns a verified answer, or nil for a verified refusal.
func (q question) ask(t *testing.T) *assign.Assignment {
	t.Helper()
	a, err := assign.MinCost(q.m)
	if q.limited {
		a, err = assign.MinCostBelow(q.m, q.limit)
	}
	var witness *assign.InfeasibleError
	if errors.As(err, &witness) {
		err = witness.Verify(q.m)
	} else if err == nil {
		err = a.Verify(q.m)
	}
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// loss is what a pair adds to the total that is minimised, or nil if it is not allowed.
func (q question) loss(i, j int) *big.Rat {
	cost := q.m.At(i, j)
	if math.IsInf(cost, 1) || q.limited && cost >= q.limit {
		return nil
	}
	loss := new(big.Rat).SetFloat64(cost)
	if q.limited {
		loss.Sub(loss, new(big.Rat).SetFloat64(min(q.limit, 1e305)))
	}
	return loss
}

// bruteForce returns the least total for the rows from i on, which must take so many more of the columns not used.
func (q question) bruteForce(i, needed int, used uint) (least *big.Rat) {
	rows, columns := q.m.Dims()
	if needed > rows-i {
		return nil
	} else if i == rows {
		return new(big.Rat)
	}
	least = q.bruteForce(i+1, needed, used)
	for j := range columns {
		if loss := q.loss(i, j); used>>j&1 == 0 && loss != nil {
			if rest := q.bruteForce(i+1, needed-1, used|1<<j); rest != nil {
				if loss.Add(loss, rest); least == nil || loss.Cmp(least) < 0 {
					least = loss
				}
			}
		}
	}
	return least
}

// atOnly hides the type of a matrix.
type atOnly struct{ mat.Matrix }

// disguise returns the same matrix as a view, a transpose or a type of the caller's.
func disguise(rng *rand.Rand, m *mat.Dense) mat.Matrix {
	rows, columns := m.Dims()
	switch rng.IntN(5) {
	case 0:
		return mat.DenseCopyOf(m.T()).T()
	case 1:
		return atOnly{m}
	case 2:
		return mat.Transpose{Matrix: atOnly{m.T()}}
	case 3:
		frame := mat.NewDense(rows+2, columns+3, nil)
		frame.Apply(func(_, _ int, _ float64) float64 { return math.NaN() }, frame)
		view := frame.Slice(1, rows+1, 2, columns+2).(*mat.Dense)
		view.Copy(m)
		return view
	}
	return m
}

func TestAgreesWithBruteForce(t *testing.T) {
	refusals := 0
	for seed := range uint64(4000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		kinds := []func(x float64) float64{
			func(x float64) float64 { return x },
			func(x float64) float64 { return math.Inf(1) },
			func(x float64) float64 { return x / 100 },
			func(x float64) float64 { return x * 1e13 },
			func(x float64) float64 { return 1e30 },
			func(x float64) float64 { return 1<<53 - 20 + x },
			func(x float64) float64 { return x * rng.Float64() },
			func(x float64) float64 { return x * math.Pow10(rng.IntN(600)-300) },
			func(x float64) float64 { return x * math.SmallestNonzeroFloat64 },
		}
		picks := [3]int{rng.IntN(len(kinds)), rng.IntN(len(kinds)), rng.IntN(len(kinds))}
		entry := func() float64 { return kinds[picks[rng.IntN(3)]](float64(rng.IntN(20) - 4)) }
		m := mat.NewDense(1+rng.IntN(4), 1+rng.IntN(5), nil)
		m.Apply(func(_, _ int, _ float64) float64 { return entry() }, m)
		q := question{disguise(rng, m), seed%2 == 0, entry()}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			rows, columns := m.Dims()
			needed := min(rows, columns)
			if q.limited {
				needed = 0
			}
			a, want := q.ask(t), q.bruteForce(0, needed, 0)
			if (a == nil) != (want == nil) {
				t.Fatalf("got %v, want %v", a, want)
			} else if a == nil {
				refusals++
				return
			}
			// Decimals are read as such, and by the oracle as the nearest float64.
			allowed := a.Gap()
			for i, j := range a.Columns() {
				if j >= 0 {
					want.Sub(want, q.loss(i, j))
				}
			}
			for _, x := range m.RawMatrix().Data {
				if !math.IsInf(x, 0) && (x != math.Trunc(x) || math.Abs(x) > 1<<53) {
					allowed += math.Abs(x)*0x1p-52 + math.SmallestNonzeroFloat64
				}
			}
			if missed, _ := want.Float64(); -missed > allowed {
				t.Errorf("%v is worse than the optimum by %v, with a gap of %v", a.Columns(), -missed, a.Gap())
			}
			if max(picks[0], picks[1], picks[2]) <= 3 && !math.IsInf(q.limit, 1) && a.Gap() != 0 {
				t.Errorf("a gap of %v on decimals: %v", a.Gap(), mat.Formatted(m))
			}
		})
	}
	if refusals < 30 {
		t.Errorf("only %d refusals", refusals)
	}
}

func (q question) asGraph() (*weighted.Matching, error) {
	rows, columns := q.m.Dims()
	var u, v []int32
	var w []float64
	p, shift := weighted.Problem{Minimize: true, Size: blossom.MaxSize}, 0.0
	if q.limited {
		p.Size, shift = 0, q.limit
	}
	for i := range rows {
		for j := range columns {
			u, v, w = append(u, int32(i)), append(v, int32(rows+j)), append(w, q.m.At(i, j)-shift)
		}
	}
	g, _ := blossom.NewGraph(rows+columns, u, v, w)
	return weighted.Solve(g, p)
}

func TestAgreesWithMatching(t *testing.T) {
	for seed := range uint64(160) {
		rng, kind := rand.New(rand.NewPCG(seed, 2)), workload.MatrixKinds[int(seed)%len(workload.MatrixKinds)]
		rows := 1 + rng.IntN(50)
		m := kind.Draw(rng, rows, []int{rows, 1 + rng.IntN(50)}[rng.IntN(2)])
		q := question{disguise(rng, m), rng.IntN(3) == 0, m.At(0, 0)}
		a := q.ask(t)
		want, err := q.asGraph()
		if err != nil {
			t.Fatal(err)
		}
		got := a.Weight()
		for _, j := range a.Columns() {
			if j >= 0 && q.limited {
				got -= q.limit
			}
		}
		if math.Abs(got-want.Weight()) > 1e-12*(1+math.Abs(got)+math.Abs(a.Weight())) {
			t.Errorf("seed %d, %s: got %v, want %v", seed, kind.Name, got, want.Weight())
		}
	}
}

func TestLargeMatricesVerifyOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for seed := range uint64(3 * len(workload.MatrixKinds)) {
		rng, kind := rand.New(rand.NewPCG(seed, 3)), workload.MatrixKinds[seed/3]
		shape := [][2]int{{520, 520}, {480, 560}, {1500, 180}}[seed%3]
		m := kind.Draw(rng, shape[0], shape[1])
		q := question{disguise(rng, m), rng.IntN(3) == 0, m.At(0, 0)}
		t.Run(kind.Name, func(t *testing.T) {
			runtime.GOMAXPROCS(4)
			a := q.ask(t)
			if runtime.GOMAXPROCS(1); !reflect.DeepEqual(a.Columns(), q.ask(t).Columns()) {
				t.Error("the answer depends on the cores")
			}
			if a.Gap() > 1e-9*max(math.Abs(a.Weight()), 1) {
				t.Errorf("a gap of %v in %v", a.Gap(), a.Weight())
			}
		})
	}
}

func TestExactAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 16))
		rows, columns := 1+rng.IntN(4), 1+rng.IntN(4)
		entries := workload.WideWeights(rng, rows*columns+1)
		m, limit := disguise(rng, mat.NewDense(rows, columns, entries[1:])), entries[0]
		a, err := assign.MinCost(m, blossom.WithExact())
		p := oracle.DegreeProblem{Min: make([]int64, rows+columns), Max: slices.Repeat([]int64{1}, rows+columns)}
		var gains []float64
		for k, cost := range entries[1:] {
			p.U, p.V, gains = append(p.U, int32(k/columns)), append(p.V, int32(rows+k%columns)), append(gains, -cost)
		}
		if seed%2 == 0 { // a row without a column takes a half-edge that costs the limit
			a, err = assign.MinCostBelow(m, limit, blossom.WithExact())
			for i := range int32(rows) {
				p.U, p.V, p.Max, gains = append(p.U, i), append(p.V, int32(len(p.Max))), append(p.Max, 1), append(gains, -limit)
			}
		}
		for v := range p.Min {
			if v < rows == (rows <= columns || seed%2 == 0) {
				p.Min[v] = 1
			}
		}
		if err != nil || a.Verify(m) != nil || a.Gap() != 0 {
			t.Fatalf("seed %d: got %v, %v and a gap of %v", seed, err, a.Verify(m), a.Gap())
		}
		counts := make([]int64, len(gains))
		for i, j := range a.Columns() {
			if j >= 0 {
				counts[i*columns+j] = 1
			} else if seed%2 == 0 {
				counts[rows*columns+i] = 1
			}
		}
		if p.Capacity = slices.Repeat([]int64{1}, len(gains)); !oracle.IsBest(gains, counts, oracle.EachSubgraph(p)) {
			t.Fatalf("seed %d: %v is not the best for %v", seed, a.Columns(), entries)
		}
	}
}
