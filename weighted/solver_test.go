package weighted_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestSolverRemovesAMatchedEdgeOfWeightZero(t *testing.T) {
	s, _ := weighted.NewSolver(flatGraph(t, 6, edge{0, 1, 0}, edge{3, 2, 1}, edge{4, 0, 2}, edge{1, 4, 2}, edge{5, 4, 1}), minPerfect)
	if _, err := s.Solve(); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(s.RemoveEdge(0, 1), s.RemoveEdge(2, 3)); err != nil {
		t.Fatal(err)
	}
	_, err := s.Solve()
	if largest := checkBarrier(t, flatGraph(t, 6, edge{4, 0, 2}, edge{1, 4, 2}, edge{5, 4, 1}), err); largest != 1 {
		t.Errorf("the witness allows %d edges, want 1", largest)
	}
}

func TestSolverDropsACoarseGridWithItsCause(t *testing.T) {
	s, _ := weighted.NewSolver(flatGraph(t, 6, edge{0, 1, 10}, edge{2, 3, 10}, edge{1, 2, 11}, edge{3, 0, 11}, edge{4, 5, 1e20}), minPerfect)
	if _, err := s.Solve(); err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(s.SetEdge(4, 5, 1), s.SetEdge(1, 2, 2), s.SetEdge(3, 0, 2)); err != nil {
		t.Fatal(err)
	}
	if m, err := s.Solve(); err != nil || m.Weight() != 5 || m.Gap() != 0 {
		t.Errorf("got %v with a gap of %v and error %v, want exactly 5", m.Weight(), m.Gap(), err)
	}
}

func TestAnUnusedGiantDoesNotCoarsenTheGrid(t *testing.T) {
	g := flatGraph(t, 7, edge{0, 6, -2. / 3}, edge{1, 3, 5. / 3}, edge{1, 5, 0}, edge{2, 5, 1 << 58}, edge{3, 4, 0}, edge{3, 6, 0}, edge{0, 2, 0})
	for _, search := range []blossom.Option{nil, gabow} {
		if m := solveVerified(t, g, weighted.Problem{Minimize: true, Size: blossom.MaxSize}, search); m.Weight() != -2./3 || m.Gap() > 1e-12 {
			t.Errorf("got %v with a gap of %v", m.Weight(), m.Gap())
		}
	}
}

func TestSolverLeavesTheGraphAndEarlierAnswersAlone(t *testing.T) {
	g := flatGraph(t, 4, square(1, 1, 5, 5)...)
	s, err := weighted.NewSolver(g, minPerfect)
	if err != nil {
		t.Fatal(err)
	}
	first, _ := s.Solve()
	if err := errors.Join(s.SetEdge(3, 2, 20), s.AddNode(simple.Node(-7)), s.AddNode(simple.Node(9)), s.SetEdge(9, -7, 0.5)); err != nil {
		t.Fatal(err)
	}
	second, _ := s.Solve()
	if err := s.RemoveNode(0); err != nil {
		t.Fatal(err)
	}
	if _, err := s.Solve(); !errors.Is(err, blossom.ErrInfeasible) {
		t.Errorf("got %v with an odd number of nodes", err)
	}

	edge := func(u, v int64, w float64, line int64) blossom.Edge {
		return blossom.Edge{F: simple.Node(u), T: simple.Node(v), W: w, Line: line, Count: 1}
	}
	if want := []blossom.Edge{edge(0, 1, 1, 0), edge(2, 3, 1, 1)}; !reflect.DeepEqual(first.Edges(), want) || first.Verify(g) != nil {
		t.Errorf("the first answer has become %v", first.Edges())
	}
	if want := []blossom.Edge{edge(-7, 9, 0.5, 0), edge(0, 3, 5, 3), edge(1, 2, 5, 2)}; !reflect.DeepEqual(second.Edges(), want) || second.Weight() != 10.5 {
		t.Errorf("the second answer is %v", second.Edges())
	}
}

func TestSolverRefusesBadChanges(t *testing.T) {
	g := flatGraph(t, 4, square(1, 1, 5, 5)...)
	s, _ := weighted.NewSolver(g, minPerfect)
	for i, err := range []error{
		s.SetEdge(0, 9, 1), s.SetEdge(0, 1, math.NaN()), s.SetEdge(0, 1, math.Inf(-1)), s.RemoveEdge(9, 0),
		s.AddNode(nil), s.AddNode((*city)(nil)), s.AddNode(simple.Node(2)), s.RemoveNode(4),
	} {
		if !errors.Is(err, blossom.ErrInvalidInput) {
			t.Errorf("change %d: got %v", i, err)
		}
	}
	if m, err := s.Solve(); err != nil || m.Weight() != 2 || m.Verify(g) != nil {
		t.Errorf("after refusals: %v", err)
	}
	if _, err := weighted.NewSolver(graph.Graph(nil), minPerfect); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("nil graph: got %v", err)
	}
}

func TestSolverSurvivesCancellation(t *testing.T) {
	const n = 6000
	g, p := simpleGraph(tiedEdges(n)...), weighted.Problem{Size: blossom.MaxSize}
	ctx := &countdown{t.Context(), math.MaxInt}
	s, _ := weighted.NewSolver(g, p, blossom.WithContext(ctx))
	cancelled := 0
	for looks := range 6 {
		for u := int64(looks); u+1 < n; u += 7 {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(u + 1), W: 5})
			if err := s.SetEdge(u, u+1, 5); err != nil {
				t.Fatal(err)
			}
		}
		ctx.looks = looks
		if _, err := s.Solve(); errors.Is(err, context.Canceled) {
			cancelled++
		}
		ctx.looks = math.MaxInt
		if m, err := s.Solve(); err != nil || m.Verify(g) != nil {
			t.Fatalf("after %d looks: %v", looks, err)
		}
	}
	if cancelled < 3 {
		t.Errorf("only %d solves were cancelled", cancelled)
	}
}
