package factor

import (
	"fmt"
	"slices"
	"testing"
)

// forEachLargeProblem visits seeded problems whose size, if they have one, calls for a flow.
func forEachLargeProblem(seeds uint64, visit func(name string, p Problem, paper bool)) {
	forEachProblem(seeds, []int64{2, 7, 1000, 1e9, 1e15}, func(name string, p Problem) {
		for _, paper := range []bool{false, true} {
			if p.Kind != Exact || p.Edges > repairMargin(p.N) {
				visit(fmt.Sprintf("%s, Gabow %t", name, paper), p, paper)
			}
		}
	})
}

// limitAugmentations returns a step hook that fails if the searches move more
// than so many units. An augmentation moves at least one, whatever luck it has.
func limitAugmentations(t *testing.T, name string, s *engine, most int) func() {
	left := func() (units int64) {
		if s.filling {
			return s.wanted
		}
		for _, need := range s.need {
			units += max(need, -need)
		}
		return units
	}
	moved, before, filling := int64(0), left(), false
	return func() {
		if filling == s.filling {
			moved += before - left()
		}
		if before, filling = left(), s.filling; moved > int64(most) {
			t.Fatalf("%s: %d units have moved, more than %d", name, moved, most)
		}
	}
}

// repair finishes from a rounded flow, which by sections 4.4 and 5.4 takes O(n)
// augmentations whatever the bounds. It returns the kind of outcome.
func repair(t *testing.T, name string, s *engine) (outcome string) {
	p := s.problem
	most := p.N
	if p.Kind == Exact {
		most += 2 * int(repairMargin(p.N))
	}
	search := trial{inspector{engine: s}, func(got *Solution) error {
		outcome = fmt.Sprintf("sized %t, feasible %t", p.Kind == Exact, got.Feasible)
		return p.certify(got)
	}}
	limit := limitAugmentations(t, name, s, most)
	s.afterStep = func() {
		limit()
		must(t, name, search.checkInvariants(true))
	}
	search.run(t, name)
	return outcome
}

func wantOutcomes(t *testing.T, outcomes map[string]int) {
	t.Helper()
	for _, outcome := range []string{"refused", "sized false, feasible true", "sized false, feasible false", "sized true, feasible true", "sized true, feasible false"} {
		if outcomes[outcome] < 4 {
			t.Errorf("too few outcomes are %q among %v", outcome, outcomes)
		}
	}
}

func TestFlowStartLeavesLittleToDo(t *testing.T) {
	outcomes := map[string]int{}
	forEachLargeProblem(450, func(name string, p Problem, paper bool) {
		s, err := newEngine(p, monitorFor(paper))
		must(t, name, err)
		must(t, name, s.coldStart())
		refusal, err := s.flowStart()
		if must(t, name, err); refusal == nil {
			outcomes[repair(t, name, s)]++
			return
		}
		outcomes["refused"]++
		must(t, name, p.certify(refusal))
	})
	wantOutcomes(t, outcomes)
}

func TestRoundingMovesDegreesByAtMostNInAll(t *testing.T) {
	const n = 20
	p := Problem{Graph: Graph{N: n}, Min: make([]int64, n), Max: make([]int64, n)}
	for v := range int32(n) {
		for u := range v + 1 {
			p.U, p.V, p.W = append(p.U, u), append(p.V, v), append(p.W, 0)
		}
	}
	s, err := newEngine(p, monitorFor(false))
	must(t, "complete graph", err)
	halvesOff, sum := make([]int64, n), int64(0)
	for e, count := range s.roundHalves(slices.Repeat([]int64{1}, len(p.W))) {
		halvesOff[p.U[e]] += 2*count - 1
		halvesOff[p.V[e]] += 2*count - 1
	}
	for _, off := range halvesOff {
		sum += max(off, -off)
	}
	if sum > 2*n {
		t.Errorf("the degrees are off by %v halves", halvesOff)
	}
}
