package factor

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestAStartFromAFlowIsCertifiedAtAnyCapacity(t *testing.T) {
	forEachProblem(1500, []int64{1, 3}, func(name string, p Problem) {
		if p.Kind == AnySize {
			got, err := solveFromFlow(p, monitorFor(false))
			must(t, name, err)
			must(t, name, p.certify(got))
		}
	})
}

// plantedWheel asks for the degrees of a random third of the edges of a wheel with two hubs.
func plantedWheel(rng *rand.Rand, n int32) Problem {
	p := Problem{Graph: Graph{N: int(n)}, Max: make([]int64, n)}
	for v := range n {
		for _, u := range [...]int32{(v + 1) % n, rng.Int32N(2)} {
			p.U, p.V, p.W = append(p.U, u), append(p.V, v), append(p.W, rng.Int64N(1e6))
			if rng.IntN(3) == 0 {
				p.Max[u]++
				p.Max[v]++
			}
		}
	}
	p.Min = p.Max
	return p
}

func TestSmallTreesStallAtHubsAndTheAnswerIsCertified(t *testing.T) {
	for seed := range uint64(4) {
		name := fmt.Sprint("seed ", seed)
		p := plantedWheel(rand.New(rand.NewPCG(seed, 3)), 3000)
		p.Max[p.N-1] += int64(seed % 2) // an odd total, which no flow can refute
		s, err := newEngine(p, monitorFor(false))
		must(t, name, err)
		must(t, name, s.coldStart())
		if stalled, err := s.growSmallTrees(); !stalled || err != nil {
			t.Errorf("%s: stalled is %t with %d loose vertices, and the error is %v", name, stalled, s.loose, err)
		}
		got, err := Solve(p, monitorFor(false))
		must(t, name, err)
		must(t, name, p.certify(got))
	}
}
