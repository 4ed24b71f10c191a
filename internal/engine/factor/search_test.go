package factor

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/certify"
)

// A trial is an engine that is ready to search, and the check of what it finds.
type trial struct {
	inspector
	certify func(*Solution) error
}

func (s *trial) run(t *testing.T, name string) {
	t.Helper()
	s.lost = map[vertex]bool{}
	if s.parity {
		must(t, name, s.mendParity())
	}
	got, err := s.finish()
	must(t, name, err)
	must(t, name, s.certify(got))
}

// forEachTrial visits seeded problems, each as a function that makes a fresh trial of it.
func forEachTrial(t *testing.T, seeds uint64, visit func(name string, begin func(paper bool) *trial)) {
	forEachProblem(seeds, []int64{1, 1, 2, 5}, func(name string, p Problem) {
		visit(name+", cold start", func(paper bool) *trial {
			s, err := newEngine(p, monitorFor(paper))
			must(t, name, err)
			must(t, name, s.coldStart())
			return &trial{inspector{engine: s}, p.certify}
		})
		if p.Kind != AnySize {
			return
		}
		// Poor duals leave far more to do, with degrees both too low and too high.
		visit(name+", random start", func(paper bool) *trial {
			s, err := newEngine(p, monitorFor(paper))
			must(t, name, err)
			must(t, name, s.load(randomDuals(rand.New(rand.NewPCG(1, 0)), p), 0, nil))
			return &trial{inspector{engine: s}, p.certify}
		})
	})
	for seed := range seeds / 3 {
		rng := rand.New(rand.NewPCG(seed, 1))
		g, name := randomGraph(rng, 1+rng.IntN(24)), fmt.Sprintf("seed %d, join", seed)
		odd, ranks := randomTerminals(rng, g), make([]uint8, g.N)
		for range seed % 5 {
			ranks[rng.IntN(g.N)] = []uint8{1, 1, 2, boundary}[rng.IntN(4)]
		}
		visit(name, func(paper bool) *trial {
			s, err := newEngine(Problem{Graph: g}, monitorFor(paper))
			must(t, name, err)
			claim := certify.JoinClaim{Odd: odd}
			for v := range int32(g.N) { // any vertex may be treated as a hub
				if s.vertices[v].rank = ranks[v]; ranks[v] == boundary {
					claim.Boundary = append(claim.Boundary, v)
				}
			}
			s.activateAll()
			must(t, name, s.takeNegativeEdges())
			for v := range s.order() {
				if odd[v] {
					s.toggle(v)
				}
			}
			return &trial{inspector{engine: s, odd: odd}, func(got *Solution) error {
				claim.Counts, claim.Duals = got.Counts, got.Duals
				return certify.Join(forChecker(g), claim)
			}}
		})
	}
}

// randomDuals underrates nothing that is unlimited, as load requires.
func randomDuals(rng *rand.Rand, p Problem) []int64 {
	y := make([]int64, p.N)
	for v := range y {
		if y[v] = rng.Int64N(21) - 10; p.Max[v] > MaxTotal {
			y[v] = min(y[v], 0)
		}
	}
	for e, w := range p.W {
		if slack := y[p.U[e]] + y[p.V[e]] - 2*w; slack < 0 && p.Capacity[e] > MaxTotal {
			y[p.U[e]] -= slack
		}
	}
	return y
}

func TestInvariantsHoldAfterEveryStep(t *testing.T) {
	forEachTrial(t, 300, func(name string, begin func(bool) *trial) {
		for _, paper := range []bool{false, true} {
			// Settling shows the inside of blossoms, but would hide a fault in their catching up later.
			for _, settle := range []bool{false, true} {
				s, name := begin(paper), fmt.Sprintf("%s, Gabow %t, settled %t", name, paper, settle)
				s.soloLimits = nil // they would leave the other searches nothing to do on graphs this small
				s.afterStep = func() { must(t, name, s.checkInvariants(settle)) }
				s.run(t, name)
			}
		}
		s := begin(false)
		s.soloLimits = []int{15, 50}
		s.afterStep = func() { must(t, name+", solo", s.checkInvariants(false)) }
		s.run(t, name+", solo")
	})
}

func TestHandOverAtAnyStepKeepsTheAnswer(t *testing.T) {
	handOvers := map[string]int{}
	forEachTrial(t, 90, func(name string, begin func(bool) *trial) {
		// Each budget is what the last run spent, so it buys exactly one more visit.
		for budget, handedOver := int64(-1), true; handedOver; {
			s, name := begin(false), fmt.Sprintf("%s, budget %d", name, budget)
			s.budget, s.soloLimits = events.Budget{Left: budget}, nil
			spent, phase, checked := int64(0), "first step", false
			s.afterStep = func() {
				if s.paper == nil {
					spent, phase = budget-s.budget.Left+int64(s.work), s.phase()
				} else if !checked {
					checked = true
					must(t, name, s.checkInvariants(true))
				}
			}
			s.run(t, name)
			if budget, handedOver = spent, s.paper != nil; handedOver {
				handOvers[phase]++
			}
		}
	})
	for _, phase := range []string{"first step", "meeting the bounds", "filling", "joining"} {
		if handOvers[phase] < 100 {
			t.Errorf("only %d hand-overs came in %s", handOvers[phase], phase)
		}
	}
}

func (s *engine) phase() string {
	switch {
	case s.parity:
		return "joining"
	case s.filling:
		return "filling"
	}
	return "meeting the bounds"
}

func TestLargerProblemsAreCertified(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 2))
		p := randomProblem(rng, 50+rng.IntN(150), Kind(seed%3), []int64{1, 3, 1e9}[rng.IntN(3)])
		for _, paper := range []bool{false, true} {
			name := fmt.Sprintf("seed %d, Gabow %t", seed, paper)
			got, err := Solve(p, monitorFor(paper))
			must(t, name, err)
			must(t, name, p.certify(got))
		}
	}
}
