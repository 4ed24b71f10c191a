package weighted_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

func TestErrorsNameTheCause(t *testing.T) {
	pair, star := simpleGraph(edge{3, 7, 1}), simpleGraph(edge{9, 1, 1}, edge{9, 2, 1}, edge{9, 3, 1})
	invalid, infeasible := blossom.ErrInvalidInput, blossom.ErrInfeasible
	tests := []struct {
		g       graph.Graph
		problem weighted.Problem
		kind    error
		says    string
	}{
		{nil, maxPerfect, invalid, "nil"},
		{(*simple.UndirectedGraph)(nil), maxPerfect, invalid, "nil"},
		{(*blossom.Graph)(nil), maxPerfect, invalid, "nil"},
		{graph.UndirectWeighted{}, maxPerfect, invalid, "nil"},
		{simple.NewWeightedDirectedGraph(0, 0), maxPerfect, invalid, "graph.UndirectWeighted"},
		{multi.NewDirectedGraph(), maxPerfect, invalid, "directed"},
		{simpleGraph(edge{7, 3, math.NaN()}), maxPerfect, invalid, "between 3 and 7 has weight NaN"},
		{simpleGraph(edge{7, 3, math.Inf(1)}), maxPerfect, invalid, "between 3 and 7 has weight +Inf"},
		{simpleGraph(edge{7, 3, math.Inf(-1)}), minPerfect, invalid, "give it +Inf"},
		{pair, weighted.Problem{Size: blossom.Exactly(-1)}, invalid, "-1 edges"},
		{pair, weighted.Problem{Size: 1}, invalid, "blossom.Exactly"},
		{pair, weighted.Problem{Size: blossom.Exactly(2)}, infeasible, "only 2 nodes"},
		{pair, weighted.Problem{Size: blossom.Exactly(math.MaxInt64)}, infeasible, "only 2 nodes"},
		{star, maxPerfect, infeasible, "removing node 9 leaves 3 components"},
		{flatGraph(t, 3, edge{0, 1, 1}), maxPerfect, infeasible, "odd number of nodes, 3"},
		{flatGraph(t, 4, edge{0, 1, 1}), maxPerfect, infeasible, "2 components"},
	}
	for _, test := range tests {
		m, err := weighted.Solve(test.g, test.problem)
		if m != nil || !errors.Is(err, test.kind) || !strings.Contains(err.Error(), test.says) {
			t.Errorf("got %v and error %q; want %v saying %q", m, err, test.kind, test.says)
		}
	}
}

func TestUnknownAlgorithm(t *testing.T) {
	_, err := weighted.MaxWeightMatching(simpleGraph(), blossom.WithAlgorithm(7))
	if !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), "algorithm 7") {
		t.Errorf("got %v", err)
	}
}

func TestEmptyGraphs(t *testing.T) {
	for _, g := range []graph.Graph{simple.NewUndirectedGraph(), flatGraph(t, 0), new(blossom.Graph)} {
		for _, size := range []blossom.Size{0, blossom.MaxSize, blossom.Perfect, blossom.Exactly(0)} {
			if m := solveVerified(t, g, weighted.Problem{Minimize: true, Size: size}, nil); len(m.Edges()) != 0 || math.Signbit(m.Weight()) || m.Mate(0) != nil {
				t.Errorf("%T, %v: edges %v, weight %v", g, size, m.Edges(), m.Weight())
			}
		}
	}
}

type city struct {
	id   int64
	name string
}

func (c city) ID() int64 { return c.id }

func TestAnswerIsInTheCallersTerms(t *testing.T) {
	oslo, rome, bern, riga, baku := city{math.MinInt64, "Oslo"}, city{-4, "Rome"}, city{8, "Bern"}, city{math.MaxInt64, "Riga"}, city{0, "Baku"}
	g := multi.NewWeightedUndirectedGraph()
	g.AddNode(baku)
	for _, l := range []multi.WeightedLine{
		{F: riga, T: oslo, W: 2, UID: 5}, {F: oslo, T: riga, W: 3, UID: 6}, {F: bern, T: rome, W: 1, UID: 5},
		{F: rome, T: oslo, W: 2, UID: 1}, {F: rome, T: oslo, W: 1.5, UID: 2}, {F: bern, T: bern, W: 50, UID: 0},
	} {
		g.SetWeightedLine(l)
	}
	m := solveVerified(t, g, weighted.Problem{})
	want := []blossom.Edge{{F: oslo, T: riga, W: 3, Line: 6, Count: 1}, {F: rome, T: bern, W: 1, Line: 5, Count: 1}}
	if !slices.Equal(m.Edges(), want) {
		t.Errorf("got %v, want %v", m.Edges(), want)
	}
	if m.Mate(riga.id) != oslo || m.Mate(baku.id) != nil || m.Mate(77) != nil {
		t.Errorf("mates %v, %v, %v", m.Mate(riga.id), m.Mate(baku.id), m.Mate(77))
	}

	dst := simple.NewWeightedUndirectedGraph(0, 0)
	dst.AddNode(bern)
	m.CopyTo(dst)
	if w, _ := dst.Weight(riga.id, oslo.id); w != 3 || dst.Nodes().Len() != 5 || dst.Edges().Len() != 2 {
		t.Errorf("the copy has %d nodes, %d edges and weight %v", dst.Nodes().Len(), dst.Edges().Len(), w)
	}
}

func TestVerifyNoticesAChangedGraph(t *testing.T) {
	changes := map[string]func(g *simple.WeightedUndirectedGraph){
		"matched edge removed": func(g *simple.WeightedUndirectedGraph) { g.RemoveEdge(0, 1) },
		"node removed":         func(g *simple.WeightedUndirectedGraph) { g.RemoveNode(3) },
		"node added":           func(g *simple.WeightedUndirectedGraph) { g.AddNode(simple.Node(4)) },
	}
	for name, e := range map[string]edge{
		"matched edge lighter": {0, 1, 4.9}, "matched edge heavier": {0, 1, 5.1}, "rival better by a hair": {1, 2, 5.000001},
		"rival huge": {1, 2, 1e300}, "rival infinite": {1, 2, math.Inf(1)}, "rival NaN": {1, 2, math.NaN()},
	} {
		changes[name] = func(g *simple.WeightedUndirectedGraph) {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.u), T: simple.Node(e.v), W: e.w})
		}
	}
	for name, change := range changes {
		g := simpleGraph(square(5, 5, 4, 5)...)
		m := solveVerified(t, g, maxPerfect)
		change(g)
		if err := m.Verify(g); !errors.Is(err, blossom.ErrNotVerified) {
			t.Errorf("%s: got %v", name, err)
		}
	}

	m := solveVerified(t, flatGraph(t, 4, edge{1, 2, 9}), weighted.Problem{Size: blossom.MaxSize})
	if m.Verify(flatGraph(t, 4, edge{1, 2, 9}, edge{0, 3, -1e6})) == nil || m.Verify(nil) == nil {
		t.Error("accepted a graph with a larger matching, or none")
	}
}

func tiedEdges(n int) []edge {
	rng := rand.New(rand.NewPCG(5, 5))
	edges := randomEdges(rng, n, 5*n, 40, func() float64 { return float64(1 + rng.IntN(4)) })
	return slices.DeleteFunc(edges, func(e edge) bool { return e.u == e.v })
}

func TestSameEdgesOnEveryRunAndGoroutine(t *testing.T) {
	g, p := simpleGraph(tiedEdges(500)...), weighted.Problem{Size: blossom.MaxSize}
	want := solveVerified(t, g, p).Edges()
	var group sync.WaitGroup
	for i := range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			opts := []blossom.Option{nil, blossom.WithContext(t.Context())}
			if m, err := weighted.Solve(g, p, opts[i%2]); err != nil || !reflect.DeepEqual(m.Edges(), want) {
				t.Errorf("run %d differs, with error %v", i, err)
			}
		}()
	}
	group.Wait()
}

func TestProgress(t *testing.T) {
	const n = 20_000
	g := flatGraph(t, n, tiedEdges(n)...)
	for _, size := range []blossom.Size{0, blossom.MaxSize, blossom.Exactly(n / 3)} {
		var reports []int64
		solveVerified(t, g, weighted.Problem{Size: size}, blossom.WithProgress(func(done, total int64) {
			if reports = append(reports, done); total != n {
				t.Fatalf("total %d, want %d", total, n)
			}
		}))
		if len(reports) < 4 || !slices.IsSorted(reports) || slices.Index(reports, n) != len(reports)-1 {
			t.Errorf("%v: reports %v", size, reports)
		}
	}
}

// countdown is a context that is done after so many looks.
type countdown struct {
	context.Context
	looks int
}

func (c *countdown) Err() error {
	if c.looks--; c.looks < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationAtEveryLook(t *testing.T) {
	const n = 6000
	for _, g := range []graph.Graph{flatGraph(t, n, tiedEdges(n)...), simpleGraph(tiedEdges(n)...)} {
		for looks := 0; ; looks++ {
			m, err := weighted.Solve(g, weighted.Problem{Size: blossom.MaxSize}, blossom.WithContext(&countdown{t.Context(), looks}))
			if err == nil && looks > 10 && m.Verify(g) == nil {
				break
			}
			if m != nil || !errors.Is(err, context.Canceled) {
				t.Fatalf("%T, after %d looks: got error %v", g, looks, err)
			}
		}
	}
}
