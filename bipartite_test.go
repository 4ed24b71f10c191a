package blossom_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"
)

// Give each of four pupils a school, when each of the two schools has two places.
func ExampleNewBipartite() {
	const pupils = 4
	g, err := blossom.NewBipartite(mat.NewDense(pupils, 2, []float64{
		9, 4,
		8, 7,
		6, 1,
		5, 3,
	}))
	if err != nil {
		log.Fatal(err)
	}
	places := func(id int64) int64 {
		if id < pupils {
			return 1
		}
		return 2
	}
	s, err := degree.FFactor(g, places)
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range s.Edges() {
		fmt.Println("pupil", e.F.ID(), "school", e.T.ID()-pupils)
	}
	// Output:
	// pupil 0 school 0
	// pupil 1 school 1
	// pupil 2 school 0
	// pupil 3 school 1
}

func TestBipartiteIsACompleteTwoSidedGraph(t *testing.T) {
	m := mat.NewDense(2, 3, []float64{1, 2, 3, 4, 5, 6})
	g := sound(blossom.NewBipartite(m))
	m.Set(1, 2, 9) // the graph has no copy
	got := fmt.Sprint(graph.NodesOf(g.Nodes()), graph.NodesOf(g.From(1)), graph.NodesOf(g.From(2)), g.From(5).Len(), g.Node(5), g.Edge(4, 1), g.Edge(0, 3), g.Edge(0, 1), g.Edge(2, 3))
	if want := "[0 1 2 3 4] [2 3 4] [0 1] 0 <nil> {4 1 9} {0 3 2} <nil> <nil>"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// negated has a Dense's raw entries, which are not its own.
type negated struct{ *mat.Dense }

func (n negated) At(i, j int) float64 { return -n.Dense.At(i, j) }

func TestBipartiteSolvesAsItsListedEdges(t *testing.T) {
	random, whole := rand.New(rand.NewPCG(1, 2)), mat.NewDense(90, 120, nil)
	whole.Apply(func(_, _ int, _ float64) float64 { return float64(random.IntN(1000)) }, whole)
	for i, m := range []mat.Matrix{whole, whole.T(), whole.Slice(3, 9, 5, 20), whole.Slice(3, 80, 5, 99).T(), negated{whole}, whole.ColView(2), new(mat.Dense)} {
		rows, columns := m.Dims()
		var u, v []int32
		var w []float64
		for e := range rows * columns {
			u, v, w = append(u, int32(e/columns)), append(v, int32(rows+e%columns)), append(w, m.At(e/columns, e%columns))
		}
		g, p := sound(blossom.NewBipartite(m)), weighted.Problem{Size: blossom.MaxSize}
		got, want := sound(weighted.Solve(g, p)), sound(weighted.Solve(sound(blossom.NewGraph(rows+columns, u, v, w)), p))
		if err := got.Verify(g); err != nil || got.Weight() != want.Weight() {
			t.Errorf("matrix %d: got %v with the error %v, want %v", i, got.Weight(), err, want.Weight())
		}
	}

	whole.Set(7, 8, math.NaN())
	var bad *blossom.WeightError
	if _, err := weighted.MaxWeightMatching(sound(blossom.NewBipartite(whole))); !errors.As(err, &bad) || bad.Edge.F.ID() != 7 || bad.Edge.T.ID() != 98 {
		t.Errorf("got the error %v for NaN between 7 and 98", err)
	}
}
