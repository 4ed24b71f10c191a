package degree_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func capacity(copies int64) func(blossom.Edge) int64 {
	return func(blossom.Edge) int64 { return copies }
}

func TestEachFunctionSolvesItsOwnProblem(t *testing.T) {
	square := instance{edges: []edge{{0, 1, 5, 1}, {1, 2, -2, 1}, {2, 3, 4, 1}, {3, 0, 1, 1}}, max: make([]int64, 4)}.graph(t)
	one, two := degree.Constant(1), degree.Constant(2)
	check := func(name string, want float64) func(*degree.Subgraph, error) {
		return func(s *degree.Subgraph, err error) {
			if err != nil || s.Verify(square) != nil || s.Weight() != want {
				t.Errorf("%s: got %v and error %v, want weight %v", name, s, err, want)
			}
		}
	}
	check("BMatching", 18)(degree.BMatching(square, two))
	check("FFactor", 8)(degree.FFactor(square, two))
	check("BoundedSubgraph", 10)(degree.BoundedSubgraph(square, one, two))
	check("BoundedSubgraph with no lower bound", 9)(degree.BoundedSubgraph(square, nil, one))
	check("BoundedSubgraph with no upper bound", 8)(degree.BoundedSubgraph(square, two, nil))
	check("EdgeCover", -1)(degree.EdgeCover(square, one))
	check("the zero Problem", 10)(degree.Solve(square, degree.Problem{}))
	check("Exactly, with no other limit", 5<<60)(degree.Solve(square, degree.Problem{Capacity: capacity(unlimited), Size: blossom.Exactly(1 << 60)}))
	check("bounds that total 2⁶⁰", 9<<58)(degree.BMatching(square, degree.Constant(1<<58)))
}

func TestGraphsWithNoNodesOrNoWeights(t *testing.T) {
	g := simple.NewUndirectedGraph()
	for _, size := range []blossom.Size{0, blossom.Perfect, blossom.MaxSize, blossom.Exactly(0)} {
		if s := solveVerified(t, g, degree.Problem{Max: degree.Constant(3), Capacity: capacity(9), Size: size}); len(s.Edges()) != 0 {
			t.Errorf("%v: got %v from no nodes", size, s.Edges())
		}
	}
	g.SetEdge(simple.Edge{F: simple.Node(math.MaxInt64), T: simple.Node(-7)})
	s := solveVerified(t, g, degree.Problem{Max: degree.FromMap(map[int64]int64{-7: 3}, 5), Capacity: capacity(9)})
	if s.Weight() != 3 || s.Degree(math.MaxInt64) != 3 || s.Degree(0) != 0 {
		t.Errorf("got %v, want one edge 3 times", s.Edges())
	}
}

func TestFromMapKeepsItsOwnCopy(t *testing.T) {
	bounds := map[int64]int64{1: 0}
	bound := degree.FromMap(bounds, 4)
	if bounds[1], bounds[2] = 9, 9; bound(1) != 0 || bound(2) != 4 {
		t.Errorf("got %d and %d, want 0 and 4", bound(1), bound(2))
	}
}

func TestAStandInForForbiddenCostsNoPrecision(t *testing.T) {
	in := instance{edges: []edge{{0, 1, 0.1, 9}, {1, 2, 1e30, 9}, {2, 3, 0.2, 9}, {3, 0, 0.1, 9}}, max: []int64{3, 3, 3, 3}, minimize: true, size: blossom.Perfect}
	if s := in.solve(t, "avoidable"); s.Weight() != 0.9 || s.Gap() != 0 {
		t.Errorf("got %v ± %v, want exactly 0.9", s.Weight(), s.Gap())
	}
	in.edges[0].capacity = 2
	if s := in.solve(t, "needed"); s.Weight() != 1e30 || len(s.Edges()) != 4 {
		t.Errorf("got %v, want the edge of 1e30 once", s.Edges())
	}
}

func TestBadInput(t *testing.T) {
	pair := func(w float64) graph.Graph {
		g := simple.NewWeightedUndirectedGraph(0, 0)
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(9), T: simple.Node(4), W: w})
		return g
	}
	type problem = degree.Problem
	g, constant, reusable := pair(2), degree.Constant, capacity(unlimited)
	for _, test := range []struct {
		g       graph.Graph
		p       problem
		message string
		nodes   int // in a LimitError
	}{
		{nil, problem{}, "the graph is nil", 0},
		{simple.NewDirectedGraph(), problem{}, "the graph is directed", 0},
		{pair(math.NaN()), problem{}, "between 4 and 9 has weight NaN", 0},
		{pair(math.Inf(1)), problem{}, "between 4 and 9 has weight +Inf", 0},
		{pair(math.Inf(-1)), problem{Minimize: true}, "between 4 and 9 has weight -Inf", 0},
		{g, problem{Min: constant(-1)}, "node 4 has the negative bound -1", 1},
		{g, problem{Max: degree.FromMap(map[int64]int64{9: math.MinInt64}, 1)}, "node 9 has the negative bound -9223372036854775808", 1},
		{g, problem{Min: constant(3), Max: constant(2)}, "node 4 has the lower bound 3, above its upper bound 2", 1},
		{g, problem{Min: constant(unlimited)}, "node 4 would need an unlimited degree", 1},
		{g, problem{Max: constant(unlimited), Size: blossom.Perfect}, "node 4 would need an unlimited degree", 1},
		{g, problem{Max: constant(1<<59 + 1)}, "node 9 takes the total", 1},
		{g, problem{Min: constant(unlimited - 1)}, "node 4 takes the total", 1},
		{g, problem{Max: constant(1), Size: blossom.Exactly(1 << 60)}, "node 4 takes the total", 1},
		{g, problem{Capacity: capacity(-1)}, "the edge between 4 and 9 has the negative capacity -1", 2},
		{g, problem{Capacity: capacity(1<<59 + 1)}, "the edge between 4 and 9 takes the total", 2},
		{g, problem{Capacity: reusable}, "weighs 2 and can be taken without end", 2},
		{pair(-1e-300), problem{Capacity: reusable, Minimize: true}, "the weight is unbounded", 2},
		{pair(-1), problem{Capacity: reusable, Size: blossom.MaxSize}, "the size is unbounded", 2},
		{g, problem{Size: blossom.Exactly(-1)}, "cannot have -1 edges", 0},
		{g, problem{Size: blossom.Exactly(1<<60 + 1)}, "would overflow", 0},
		{g, problem{Size: blossom.Perfect}, "the bound is nil", 0},
		{g, problem{Size: 3}, "Size(3) is not a size", 0},
	} {
		s, err := degree.Solve(test.g, test.p)
		limit := new(degree.LimitError)
		errors.As(err, &limit)
		if s != nil || !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), test.message) || len(limit.Nodes) != test.nodes {
			t.Errorf("got error %v, want %q naming %d nodes", err, test.message, test.nodes)
		}
	}
	for name, solve := range map[string]func(graph.Graph, degree.Bound, ...blossom.Option) (*degree.Subgraph, error){
		"BMatching": degree.BMatching, "FFactor": degree.FFactor, "EdgeCover": degree.EdgeCover,
	} {
		if _, err := solve(g, nil); !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), "degree.Constant") {
			t.Errorf("%s with a nil bound: got error %v", name, err)
		}
		if _, err := solve(g, constant(1), blossom.WithAlgorithm(7)); !errors.Is(err, blossom.ErrInvalidInput) {
			t.Errorf("%s with no such algorithm: got error %v", name, err)
		}
	}
}

// sizable returns feasible instances that keep the searches, and the flow, busy for a while.
func sizable() (instances []instance) {
	for _, copies := range []int64{1, 1e6} {
		in := randomInstance(rand.New(rand.NewPCG(1, 5)), 400, 1600, copies)
		in.min, in.size = nil, blossom.MaxSize
		for v := range in.max {
			in.max[v] = min(in.max[v], 8*copies)
		}
		instances = append(instances, in)
	}
	return instances
}

// A fuse is a context that is cancelled once it has been asked so many times.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	if f.left--; f.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellingAtAnyPointYieldsNoAnswer(t *testing.T) {
	for _, in := range sizable() {
		for name, algorithm := range algorithms {
			g, whole := in.graph(t), &fuse{t.Context(), math.MaxInt}
			solveVerified(t, g, in.problem(), algorithm, blossom.WithContext(whole))
			looks := math.MaxInt - whole.left
			if looks < 10 {
				t.Errorf("%s looked at its context only %d times", name, looks)
			}
			for after := 0; after < looks; after += 1 + after {
				s, err := degree.Solve(g, in.problem(), algorithm, blossom.WithContext(&fuse{t.Context(), after}))
				if s != nil || !errors.Is(err, context.Canceled) {
					t.Fatalf("%s, after %d looks: got error %v", name, after, err)
				}
			}
		}
	}
}

func TestProgressRisesToItsTotal(t *testing.T) {
	for _, in := range sizable() {
		for name, algorithm := range algorithms {
			var done, totals []int64
			in.solve(t, name, algorithm, blossom.WithProgress(func(d, total int64) { done, totals = append(done, d), append(totals, total) }))
			if totals = slices.Compact(totals); len(totals) != 1 || len(done) < 3 || !slices.IsSorted(done) || slices.Index(done, totals[0]) != len(done)-1 {
				t.Errorf("%s: got %v of %v", name, done, totals)
			}
		}
	}
}

func TestTiesFallTheSameWayHoweverTheGraphIsBuilt(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 6))
	var edges []simple.WeightedEdge
	for u := range 30 {
		for v := range u {
			edges = append(edges, simple.WeightedEdge{F: simple.Node(100 - 7*u), T: simple.Node(100 - 7*v), W: float64(rng.IntN(2))})
		}
	}
	build := func() graph.Graph {
		g := simple.NewWeightedUndirectedGraph(0, 0)
		for _, i := range rng.Perm(len(edges)) {
			if g.SetWeightedEdge(edges[i]); i%2 == rng.IntN(2) {
				g.SetWeightedEdge(edges[i].ReversedEdge().(simple.WeightedEdge))
			}
		}
		return g
	}
	for _, copies := range []int64{1, 1001} {
		p := degree.Problem{Max: degree.Constant(3 * copies), Capacity: capacity(copies), Size: blossom.Perfect}
		for name, algorithm := range algorithms {
			want := solveVerified(t, build(), p, algorithm)
			// A context that can be cancelled has the graph read in another way.
			got := solveVerified(t, build(), p, algorithm, blossom.WithContext(t.Context()))
			if err := got.Verify(build()); err != nil || !slices.Equal(got.Edges(), want.Edges()) {
				t.Errorf("%s, %d copies: got other edges, or error %v", name, copies, err)
			}
		}
	}
}
