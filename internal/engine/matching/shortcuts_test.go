package matching

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/cardinality"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/testkit/workload"
)

// sparseGraph has leaves, hubs and triangles, so that every part of its decomposition is large.
func sparseGraph(rng *rand.Rand, n int, spread int64) Graph {
	g := Graph{N: n}
	for range n/2 + rng.IntN(n) {
		u, v := rng.IntN(n), rng.IntN(1+rng.IntN(n))
		if add(&g, u, v, 0); rng.IntN(4) == 0 {
			add(&g, u, (u+1)%n, 0)
			add(&g, u, (u+2)%n, 0)
			add(&g, (u+1)%n, (u+2)%n, 0)
		}
	}
	for e := range g.W {
		if g.W[e] = rng.Int64N(2*spread) - spread; rng.IntN(20) == 0 {
			g.W[e] = dual.Absent
		}
	}
	return g
}

func TestEqualWeightsAreCertifiedWithoutASearch(t *testing.T) {
	for seed := range uint64(3000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g, weight := sparseGraph(rng, 2+rng.IntN(80), 1), rng.Int64N(7)-2
		for e, w := range g.W {
			if w != dual.Absent {
				g.W[e] = weight
			}
		}
		for _, goal := range []Goal{{Kind: AnySize}, {Kind: Largest}, {Kind: Perfect}, {Kind: Exact, Edges: int64(rng.IntN(g.N/2 + 2))}} {
			common, ok := commonWeight(g, goal)
			got, err := solveEqual(g, common, goal, new(control.Monitor))
			if err == nil {
				err = certifySolution(g, goal, got)
			}
			if !ok || err != nil {
				t.Fatalf("seed %d, goal %v: got error %v, and a common weight: %t", seed, goal, err, ok)
			}
		}
	}
}

func TestASplitIsCertifiedForTheWholeGraph(t *testing.T) {
	entered, overflows := 0, 0
	for seed := range uint64(4000) {
		rng, monitor := rand.New(rand.NewPCG(seed, 0)), new(control.Monitor)
		g := sparseGraph(rng, 2+rng.IntN(80), []int64{2, 20, 1000, 1 << 58}[seed%4])
		d, _ := cardinality.Solve(g, dual.Absent, monitor)
		p := split{Graph: g, Decomposition: d}
		got, err := p.solve(monitor)
		if err == control.ErrOverflow && seed%4 == 3 {
			overflows++
			continue
		} else if err == nil {
			err = certifySolution(g, Goal{Kind: Largest}, got)
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if slices.ContainsFunc(got.Barrier, func(v int32) bool { return p.inside.own[got.Mate[v]] != none }) {
			entered++
		}
	}
	if entered < 500 || overflows == 0 {
		t.Errorf("only %d graphs had a blossom matched to an inner vertex, and %d overflowed", entered, overflows)
	}
}

func TestWorthsAreFoundAndCertified(t *testing.T) {
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g := Graph{N: 4 + 2*rng.IntN(20)}
		worth, sides := rng.Perm(g.N), 1+rng.IntN(2)
		for len(g.W) < 2*g.N {
			if u, v := rng.IntN(g.N), rng.IntN(g.N); u != v && (sides == 1 || (u+v)%2 == 1) {
				add(&g, u, v, worth[u]+worth[v]-g.N/2)
			}
		}
		if testEngine(t, g, Goal{Kind: Perfect}).findWorths() == nil {
			t.Fatalf("seed %d: no worths were found", seed)
		}
		if seed%2 == 1 {
			g.W[0]++ // which as a rule makes them no sums
		}
		for _, goal := range []Goal{{Kind: AnySize}, {Kind: Largest}, {Kind: Perfect}} {
			s := testEngine(t, g, goal)
			worths := s.findWorths()
			if worths == nil {
				continue
			}
			if err := errors.Join(s.startFromWorths(worths), s.finishAndCertify(g, goal)); err != nil {
				t.Fatalf("seed %d, goal %v: %v", seed, goal, err)
			}
		}
	}
}

func shape(t *testing.T, name string, n int) Graph {
	for _, kind := range workload.Shapes(n) {
		if kind.Name == name {
			in := kind.Make(rand.New(rand.NewPCG(1, 0)), n)
			g := Graph{N: in.N, U: in.U, V: in.V}
			for _, w := range in.W {
				g.W = append(g.W, int64(w))
			}
			return g
		}
	}
	t.Fatalf("there is no shape %s", name)
	return Graph{}
}

// Each has a short cut or a start of its own, without which it takes far more.
func TestHardShapesTakeLittleWork(t *testing.T) {
	const n = 6000
	for _, c := range []struct {
		shape       string
		goal        Goal
		workPerEdge int64
	}{
		{"cube/node-sum", Goal{Kind: Perfect}, 25},
		{"mesh/node-sum", Goal{Kind: Exact, Edges: n * 9 / 20}, 400},
		{"mesh/node-sum", Goal{Kind: Exact, Edges: n / 2}, 200},
		{"lopsided/wide", Goal{Kind: Perfect}, 70},
		{"power-law/wide", Goal{Kind: Largest}, 20},
	} {
		g, monitor := shape(t, c.shape, n), new(control.Monitor)
		got, err := Solve(g, c.goal, monitor)
		if err == nil {
			err = certifySolution(g, c.goal, got)
		}
		if work := monitor.Work() / int64(len(g.W)); err != nil || work > c.workPerEdge {
			t.Errorf("%s, goal %v: got error %v after %d operations an edge", c.shape, c.goal, err, work)
		}
	}
}

func TestTrialsReachEverySize(t *testing.T) {
	for _, name := range []string{"power-law/few", "power-law/wide", "mesh/node-sum", "lopsided/node-sum"} {
		g := shape(t, name, 1000)
		for k := int64(0); k <= 500; k += 50 {
			goal := Goal{Kind: Exact, Edges: k}
			s := testEngine(t, g, goal)
			top := trial{floor: s.levelStart() + 1}
			if err := errors.Join(s.bracket(top, top), s.finishAndCertify(g, goal)); err != nil {
				t.Errorf("%s, %d edges: %v", name, k, err)
			}
		}
	}
}

func (s *engine) finishAndCertify(g Graph, goal Goal) error {
	got, err := s.read(s.finish())
	if err != nil {
		return err
	}
	return certifySolution(g, goal, got)
}
