package weighted_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph/simple"
)

// A script is the choices that make up a problem and its edits, a byte for each.
type script []byte

func (s *script) choose(options int) int {
	if len(*s) == 0 {
		return 0
	}
	choice := int((*s)[0]) % options
	*s = (*s)[1:]
	return choice
}

// A model makes the same edits to a Solver and to a gonum graph.
type model struct {
	script
	problem weighted.Problem
	search  blossom.Option
	ids     int
	kinds   int // of weight that are in play
	g       *simple.WeightedUndirectedGraph
	solver  *weighted.Solver
	last    *weighted.Matching
}

func (m *model) weight() float64 {
	w, absent := float64(m.choose(256)-50), math.Inf(-1)
	if m.problem.Minimize {
		absent = -absent
	}
	usual := []float64{math.Mod(w, 3), w, w / 10, w / 3, math.Sqrt(w * w * 7)}
	rare := []float64{0, absent, w * 1e12, w * 1e20, 1 << 58, -1 << 58, w * 1e300, w * 1e-300}
	if m.choose(8) == 0 {
		return rare[m.choose(min(2*m.kinds, len(rare)))]
	}
	return usual[m.choose(m.kinds)]
}

// pair prefers neighbours and mates, where edits matter.
func (m *model) pair() (u, v int64) {
	u = int64(m.choose(m.ids))
	if m.last != nil && m.last.Mate(u) != nil && m.choose(3) == 0 {
		return u, m.last.Mate(u).ID()
	}
	return u, (u + 1 + int64(m.choose(min(6, m.ids-1)))) % int64(m.ids)
}

func (m *model) setEdge(u, v int64, w float64) {
	if m.g.RemoveEdge(u, v); !math.IsInf(w, 0) {
		m.g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: w})
	}
}

func (m *model) edit() error {
	u, v := m.pair()
	switch roll := m.choose(40); {
	case m.g.Node(u) == nil:
		m.g.AddNode(simple.Node(u))
		return m.solver.AddNode(simple.Node(u))
	case roll == 1:
		m.g.RemoveNode(u)
		return m.solver.RemoveNode(u)
	case m.g.Node(v) == nil:
		return nil
	case roll > 34:
		m.g.RemoveEdge(u, v)
		return m.solver.RemoveEdge(u, v)
	}
	w := m.weight()
	m.setEdge(u, v, w)
	return m.solver.SetEdge(u, v, w)
}

// check compares the Solver's answer with a fresh one, and reports whether there is one.
func (m *model) check(t *testing.T) (feasible bool) {
	got, err := m.solver.Solve()
	want, wantErr := weighted.Solve(m.g, m.problem, m.search)
	if m.last = got; wantErr != nil {
		if checkBarrier(t, m.g, err) != checkBarrier(t, m.g, wantErr) {
			t.Fatalf("got %v, want %v", err, wantErr)
		}
		return false
	}
	if err == nil {
		err = got.Verify(m.g)
	}
	if err != nil {
		t.Fatal(err)
	}
	allowed := 0.0
	for _, e := range got.Edges() {
		allowed += 1e-9 * math.Abs(e.W)
	}
	if got.Gap() > allowed {
		t.Fatalf("a gap of %v, where %v calls for refinement", got.Gap(), allowed)
	}
	// On one grid, two optima may differ in which of their edges are rounded, by a unit each.
	largest := 0.0
	for _, e := range want.Edges() {
		largest = max(largest, math.Abs(e.W))
	}
	for edges := m.g.WeightedEdges(); edges.Next(); {
		if w := edges.WeightedEdge().Weight(); w < 0 == m.problem.Minimize {
			largest = max(largest, math.Abs(w)) // no grid can leave out an edge that gains
		}
	}
	if got.Gap() > float64(m.ids)*(want.Gap()+largest*0x1p-44) && got.Gap() != want.Gap() {
		t.Fatalf("a gap of %v, where a fresh solve has %v", got.Gap(), want.Gap())
	}
	if math.Abs(got.Weight()-want.Weight()) > got.Gap()+want.Gap()+largest*float64(m.ids)*0x1p-52 || m.kinds <= 2 && largest < 1<<53 && want.Gap() == 0 && got.Weight() != want.Weight() {
		t.Fatalf("weight %v, want %v", got.Weight(), want.Weight())
	}
	return true
}

func runScript(t *testing.T, s script) (answers, refusals int) {
	m := &model{script: s, g: simpleGraph()}
	m.ids, m.kinds = 2+m.choose([]int{6, 20, 60}[m.choose(3)]), 1+m.choose(5)
	sizes := []blossom.Size{0, blossom.Perfect, blossom.MaxSize, blossom.Exactly(int64(max(m.ids/2-m.choose(3), 0)))}
	m.problem = weighted.Problem{Minimize: m.choose(2) == 0, Size: sizes[m.choose(len(sizes))]}
	if m.problem.Size == blossom.Perfect {
		m.ids += m.ids % 2
	}
	for range m.ids * m.choose(5) {
		u, v := m.pair()
		m.setEdge(u, v, m.weight())
	}
	var err error
	m.search = blossom.WithAlgorithm(blossom.Algorithm(m.choose(2)))
	m.solver, err = weighted.NewSolver(m.g, m.problem, m.search)
	for step := 0; err == nil && step < 60 && len(m.script) > 0; step++ {
		if m.check(t) {
			answers++
		} else {
			refusals++
		}
		for edits := 1 + m.choose(3); err == nil && edits > 0; edits-- {
			err = m.edit()
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return answers, refusals
}

func randomScript(seed byte, length int) script {
	s := make(script, length)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(s)
	return s
}

func TestSolverAgreesWithAFreshSolve(t *testing.T) {
	answers, refusals := 0, 0
	for seed := range byte(255) {
		t.Run("", func(t *testing.T) {
			a, r := runScript(t, randomScript(seed, 2500))
			answers, refusals = answers+a, refusals+r
		})
	}
	if answers < 5000 || refusals < 500 {
		t.Errorf("only %d answers and %d refusals", answers, refusals)
	}
}

func FuzzSolver(f *testing.F) {
	for seed := range byte(20) {
		f.Add([]byte(randomScript(seed, 400)))
	}
	f.Fuzz(func(t *testing.T, s []byte) { runScript(t, s) })
}
