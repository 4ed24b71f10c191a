package weighted_test

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
)

// spoil solves a seeded triangulation, and returns a function that makes its ith matched edge dearer and solves again.
func spoil(t *testing.T, n int, unit float64) func(i int) (*weighted.Matching, workload.Instance) {
	in := workload.Matching[0].Make(rand.New(rand.NewPCG(1, 0)), n)
	for e := range in.W {
		in.W[e] *= unit
	}
	s, err := weighted.NewSolver(in.Graph(), weighted.Problem{Minimize: true, Size: blossom.Perfect})
	if err != nil {
		t.Fatal(err)
	}
	first, err := s.Solve()
	if err != nil {
		t.Fatal(err)
	}
	edges := first.Edges()
	return func(i int) (*weighted.Matching, workload.Instance) {
		e := edges[i]
		in.W[e.Line] *= 1.5
		if err := s.SetEdge(e.F.ID(), e.T.ID(), in.W[e.Line]); err != nil {
			t.Fatal(err)
		}
		m, err := s.Solve()
		if err != nil {
			t.Fatal(err)
		}
		return m, in
	}
}

func TestAnswersFirstReadAfterManyChangesStillVerify(t *testing.T) {
	next := spoil(t, 400, 2)
	var answers []*weighted.Matching
	var graphs []*blossom.Graph
	for i := range 200 {
		m, in := next(i)
		in.W = slices.Clone(in.W)
		answers, graphs = append(answers, m), append(graphs, in.Graph())
	}
	for i, m := range answers {
		if err := m.Verify(graphs[i]); err != nil {
			t.Fatalf("answer %d: %v", i, err)
		}
	}
}

func TestATypicalRepairAllocatesLessThanAByteANode(t *testing.T) {
	const n = 40_000
	for _, unit := range []float64{2, 1.0 / 3} { // whole weights, and ones that need a binary grid
		next := spoil(t, n, unit)
		var allocated []uint64
		for i := range 21 {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			next(i * 900)
			runtime.ReadMemStats(&after)
			allocated = append(allocated, after.TotalAlloc-before.TotalAlloc)
		}
		if slices.Sort(allocated); allocated[10] > n {
			t.Errorf("unit %v: the median repair allocated %d bytes", unit, allocated[10])
		}
	}
}
