package matching

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/testkit/workload"
)

func testEngine(t *testing.T, g Graph, goal Goal) *engine {
	t.Helper()
	s, err := newEngine(g, goal, new(control.Monitor))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// zeroStart leaves every dual at 0 and matches the edges of weight 0. No edge may be heavier.
func zeroStart(t *testing.T, g Graph) *engine {
	s := testEngine(t, g, Goal{Kind: Perfect})
	for e, w := range g.W {
		if w == 0 {
			s.match(link{vertex(g.U[e]), vertex(g.V[e])})
			s.unmatched -= 2
		}
	}
	return s
}

// solveAndCertify returns an error unless s proves an optimum, or that there is none.
func (s *engine) solveAndCertify(g Graph, goal Goal) error {
	got, err := s.solve()
	if err != nil {
		return err
	}
	return certifySolution(g, goal, got)
}

func certifySolution(g Graph, goal Goal, got *Solution) error {
	graph := certify.Graph{N: g.N, U: g.U, V: g.V, W: g.W, Name: func(v int32) string { return fmt.Sprint(v) }}
	if got.Feasible {
		size := map[Kind]blossom.Size{Largest: blossom.MaxSize, Perfect: blossom.Perfect, Exact: blossom.Exactly(goal.Edges)}[goal.Kind]
		return certify.Matching(graph, certify.MatchingClaim{Size: size, Edges: HeaviestEdges(g, got.Mate), Duals: got.Proof.Duals(), Barrier: got.Barrier})
	}
	most, _, err := certify.SizeBound(graph, got.Barrier)
	if err == nil && !(goal.Kind == Perfect && 2*most < g.N || goal.Kind == Exact && int64(most) < goal.Edges) {
		err = fmt.Errorf("no matching was found, yet the barrier allows %d edges", most)
	}
	return err
}

// forEachProblem visits seeded graphs with every kind of goal.
func forEachProblem(seeds uint64, visit func(name string, g Graph, goal Goal)) {
	for seed := range seeds {
		rng := rand.New(rand.NewPCG(seed, 0))
		g := randomGraph(rng)
		for _, goal := range []Goal{{Kind: AnySize}, {Kind: Largest}, {Kind: Perfect}, {Kind: Exact, Edges: int64(max(0, g.N/2+1-rng.IntN(5)))}} {
			visit(fmt.Sprintf("seed %d, goal %v", seed, goal), g, goal)
		}
	}
}

func TestInvariantsHoldAfterEveryStep(t *testing.T) {
	forEachProblem(300, func(name string, g Graph, goal Goal) {
		// Solo rounds would leave the other searches nothing to do on graphs this small.
		for run, limits := range [][]int64{nil, {20, 60}, soloLimits, nil} {
			s, paper := testEngine(t, g, goal), run == 3
			s.monitor.Gabow, s.soloLimits = paper, limits
			s.afterStep = func() {
				if err := s.checkInvariants(); err != nil {
					t.Fatalf("%s, Gabow %t: %v", name, paper, err)
				}
			}
			if err := s.solveAndCertify(g, goal); err != nil {
				t.Fatalf("%s, Gabow %t: %v", name, paper, err)
			}
		}
	})
}

func (s *engine) phase(goal Goal) string {
	switch {
	case s.halfCycles > 0:
		return "fractional start, with half cycles"
	case s.halfNext != nil:
		return "fractional start"
	case goal.Kind == Largest && s.floor != noFloor:
		return "floor phase"
	case s.level:
		return "level search"
	}
	return "main search"
}

func TestHandOverAtAnyStepKeepsTheAnswer(t *testing.T) {
	handOvers := map[string]int{}
	forEachProblem(60, func(name string, g Graph, goal Goal) {
		// Each budget is what the last run spent, so it buys exactly one more step.
		for budget, handedOver := int64(-1), true; handedOver; {
			s, phase := testEngine(t, g, goal), "first step"
			s.budget, s.soloLimits = events.Budget{Left: budget}, nil
			spent, checked := int64(0), false
			s.afterStep = func() {
				if s.paper == nil {
					spent, phase = budget-s.budget.Left, s.phase(goal)
				} else if !checked {
					checked = true
					if err := s.checkInvariants(); err != nil {
						t.Fatalf("%s, budget %d: %v", name, budget, err)
					}
				}
			}
			if err := s.solveAndCertify(g, goal); err != nil {
				t.Fatalf("%s, budget %d: %v", name, budget, err)
			}
			if budget, handedOver = spent, s.paper != nil; handedOver {
				handOvers[phase]++
			}
		}
	})
	for _, phase := range []string{"first step", "fractional start", "fractional start, with half cycles", "main search", "level search", "floor phase"} {
		if handOvers[phase] < 100 {
			t.Errorf("only %d hand-overs came in the %s", handOvers[phase], phase)
		}
	}
}

func TestOrdinaryGraphsNeverHandOver(t *testing.T) {
	for _, kind := range workload.Matching {
		in := kind.Make(rand.New(rand.NewPCG(1, 0)), max(200, kind.Nodes/50))
		g := Graph{N: in.N, U: in.U, V: in.V}
		for _, w := range in.W {
			if in.Minimize {
				w = -w
			}
			g.W = append(g.W, int64(w))
		}
		for _, goal := range []Goal{{Kind: AnySize}, {Kind: Largest}, {Kind: Perfect}, {Kind: Exact, Edges: int64(g.N / 4)}} {
			s := testEngine(t, g, goal)
			if err := s.solveAndCertify(g, goal); err != nil || s.paper != nil {
				t.Errorf("%s, goal %v: got error %v, and handed over: %t", kind.Name, goal, err, s.paper != nil)
			}
		}
	}
}

func TestAHubExhaustsTheBudget(t *testing.T) {
	g, goal := hubGraph(8000), Goal{Kind: Perfect}
	s := testEngine(t, g, goal)
	opening := s.budget.Left
	s.soloLimits = nil
	if err := s.solveAndCertify(g, goal); err != nil || s.paper == nil {
		t.Fatalf("got error %v, and handed over: %t", err, s.paper != nil)
	}
	// Scanning the hub once for each spoke would take seven times the opening budget.
	if work := s.monitor.Work() + s.paper.schedule.Steps(); work > 2*opening {
		t.Errorf("the solve took %d operations on an opening budget of %d", work, opening)
	}
}

// Each of these searches takes 2⁵⁴ ticks, and 65 of them would overflow a clock that ran on.
func TestStuckTreesDoNotDriftWithLaterSearches(t *testing.T) {
	const heavy = 1 << 53
	g, goal := Graph{N: 5 * 200}, Goal{Kind: Largest}
	for v := 0; v < g.N; v += 5 {
		for _, e := range [][3]int{{0, 1, 1}, {1, 2, 1}, {2, 0, 1}, {2, 3, 0}, {3, 4, 1}} {
			add(&g, v+e[0], v+e[1], e[2])
			g.W[len(g.W)-1] *= heavy // too large for a 32-bit int
		}
	}
	for _, paper := range []bool{false, true} {
		s := testEngine(t, g, goal)
		s.monitor.Gabow = paper
		if err := s.solveAndCertify(g, goal); err != nil || s.leastDual() < -heavy-2 {
			t.Errorf("Gabow %t: got error %v and a least dual of %d, want about %d", paper, err, s.leastDual(), int64(-heavy))
		}
	}
}

// Each root is next to the inner vertex of the tree before, so the last search's long wait reaches them all.
func TestAChainOfStuckTreesCatchesUp(t *testing.T) {
	g := Graph{N: 3 * 4}
	for root := 0; root < g.N; root += 3 {
		if root > 0 {
			add(&g, root, root-2, -1)
		}
		add(&g, root+1, root+2, 0)
		add(&g, root, root+1, -1)
	}
	g.W[len(g.W)-1] = -50
	s := zeroStart(t, g)
	if err := errors.Join(s.runPaper(), s.checkInvariants()); err != nil || s.dual(0) != -100 {
		t.Errorf("got error %v and a dual of %d at the first root, want -100", err, s.dual(0))
	}
}
