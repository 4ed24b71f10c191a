package weighted_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// mirror makes the same random changes to a Solver and to a gonum graph.
type mirror struct {
	rng    *rand.Rand
	ids    int64
	weight func() float64
	g      *simple.WeightedUndirectedGraph
	solver *weighted.Solver
}

func (m *mirror) change(last *weighted.Matching) error {
	u := m.rng.Int64N(m.ids)
	v := (u + 1 + m.rng.Int64N(min(6, m.ids-1))) % m.ids
	if last != nil && last.Mate(u) != nil && m.rng.IntN(3) == 0 {
		v = last.Mate(u).ID()
	}
	switch roll := m.rng.IntN(40); {
	case m.g.Node(u) == nil:
		m.g.AddNode(simple.Node(u))
		return m.solver.AddNode(simple.Node(u))
	case roll == 0:
		m.g.RemoveNode(u)
		return m.solver.RemoveNode(u)
	case m.g.Node(v) == nil:
		return nil
	case roll < 6:
		m.g.RemoveEdge(u, v)
		return m.solver.RemoveEdge(u, v)
	}
	w := m.weight()
	m.g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: w})
	return m.solver.SetEdge(u, v, w)
}

func TestSolverAgreesWithAFreshSolve(t *testing.T) {
	answers, refusals := 0, 0
	for seed := range uint64(160) {
		rng := rand.New(rand.NewPCG(seed, 6))
		n, top := 4+2*rng.IntN(30), []int{3, 20, 1e6}[rng.IntN(3)]
		m := mirror{rng: rng, ids: int64(n), g: simpleGraph(), weight: func() float64 {
			w := float64(rng.IntN(top) - top/5)
			if seed%5 == 0 {
				return []float64{w, w, w, w, w, w, w / 10, w * 1e12, w / 3}[rng.IntN(9)]
			}
			return w
		}}
		for _, e := range randomEdges(rng, n, 4*n, 5, m.weight) {
			if e.u != e.v {
				m.g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.u), T: simple.Node(e.v), W: e.w})
			}
		}
		p := weighted.Problem{Minimize: rng.IntN(2) == 0, Size: []blossom.Size{0, blossom.Perfect, blossom.MaxSize, blossom.Exactly(int64(n/2 - rng.IntN(3)))}[seed%4]}
		var err error
		if m.solver, err = weighted.NewSolver(m.g, p, blossom.WithAlgorithm(blossom.Algorithm(seed/4%2))); err != nil {
			t.Fatal(err)
		}

		var last *weighted.Matching
		for step := range 80 {
			got, err := m.solver.Solve()
			want, wantErr := weighted.Solve(m.g, p)
			if wantErr != nil {
				if refusals++; checkBarrier(t, m.g, err) != checkBarrier(t, m.g, wantErr) {
					t.Fatalf("seed %d, step %d: %v, want %v", seed, step, err, wantErr)
				}
			} else if err != nil || got.Verify(m.g) != nil {
				t.Fatalf("seed %d, step %d: %v, then %v", seed, step, err, got.Verify(m.g))
			} else if answers++; math.Abs(got.Weight()-want.Weight()) > got.Gap()+want.Gap()+math.Abs(want.Weight())*0x1p-51 {
				t.Fatalf("seed %d, step %d: weight %v, want %v", seed, step, got.Weight(), want.Weight())
			}
			last = got
			for range 1 + rng.IntN(3) {
				if err := m.change(last); err != nil {
					t.Fatal(err)
				}
			}
		}
	}
	if answers < 5000 || refusals < 500 {
		t.Errorf("only %d answers and %d refusals", answers, refusals)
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
