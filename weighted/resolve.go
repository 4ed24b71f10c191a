package weighted

import (
	"errors"
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
)

// Solve returns an optimal matching of the graph as it now stands. To verify it,
// pass a graph to which the same changes have been made.
//
// If there is no matching of the size asked for, the error is an
// [*InfeasibleError]. The Solver stays usable after any error.
func (s *Solver) Solve() (*Matching, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	monitor, err := input.Options(s.opts)
	if err != nil {
		return nil, err
	}
	var m *Matching
	if s.editor != nil {
		m, err = s.repair(monitor)
	}
	if m == nil && err == nil {
		m, err = s.solveAfresh(monitor)
	}
	if err != nil {
		return nil, err
	}
	return s.problem.refined(m, func() (solve.Reading, error) { return solve.ReadingOf(s.graph.Graph()), nil }, monitor)
}

// repair returns neither a matching nor an error if the solve must start afresh.
func (s *Solver) repair(monitor *control.Monitor) (*Matching, error) {
	if err := monitor.Err(); err != nil {
		return nil, err
	}
	monitor.Begin(int64(s.graph.Slots()))
	solution, err := s.editor.Repair(monitor)
	if err != nil {
		if s.editor = nil; errors.Is(err, control.ErrOverflow) || errors.Is(err, matching.ErrStartOver) {
			return nil, nil
		}
		return nil, err
	}
	if !solution.Feasible {
		in := s.graph.Graph()
		units, err := s.grid.AllUnits(in.W, monitor)
		if err != nil {
			return nil, err
		}
		return nil, newInfeasibleError(in, units, s.problem.Size, renumbered(solution.Barrier, s.graph.Numbering()()))
	}
	m := s.matching(solution.Barrier)
	if !s.gridStillSuits(m.gap) {
		return nil, nil
	}
	monitor.Finish()
	return m, nil
}

// gridStillSuits reports whether a fresh solve would be no more exact than the
// present answer. A few of its weights usually show that, if they are rounded as it is.
func (s *Solver) gridStillSuits(gap float64) bool {
	if gap == 0 && s.grid.IsDecimal() {
		return true
	}
	const few = 64
	some := s.taken(few)
	if isRounded := func(w float64) bool { return s.grid.Rounding(w) > 0 }; gap == 0 || slices.ContainsFunc(some, isRounded) {
		if s.gridSuits(some, gap) {
			return true
		}
	}
	return s.gridSuits(s.taken(s.graph.Slots()), gap)
}

// taken returns up to so many weights of the answer.
func (s *Solver) taken(most int) (weights []float64) {
	for _, p := range s.pairs.Now() {
		if len(weights) == most {
			break
		}
		if p != noPair {
			weights = append(weights, p.line.W)
		}
	}
	return weights
}

// gridSuits judges by a sample, to stay clear of the other edges. More weights
// never allow a finer grid, so it can only err towards no.
func (s *Solver) gridSuits(taken []float64, gap float64) bool {
	sample := taken
	for _, e := range s.extremes {
		sample = append(sample, e.W)
	}
	floor := max(scale.Floor(s.problem.Size == 0), s.grid.Hopeless(sample, taken, int64(s.graph.Slots()/2)))
	fresh, _ := scale.Fit(sample, s.problem.Minimize, floor, new(control.Monitor)) // only a monitor can make it fail
	return fresh == s.grid || gap == 0 && !fresh.IsDecimal()
}

func (s *Solver) solveAfresh(monitor *control.Monitor) (*Matching, error) {
	in := s.graph.Graph()
	s.editor, s.graph = nil, input.NewEditable(in, s.problem.Minimize)
	vacant := in.N/8 + 8
	type proof struct {
		editor   *matching.Editor
		solution *matching.Solution
		edges    []int32
	}
	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[proof](s.problem.task(in, monitor))
	for whole := range attempts.Scaled {
		whole.N += vacant
		editor, found, err := matching.NewEditor(whole, vacant, s.goal, monitor)
		choice, _, err := s.problem.choose(in, whole, found, err)
		attempts.Record(choice, proof{editor, found, choice.Edges}, err)
	}
	a, p, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	s.editor, s.grid, s.extremes = p.editor, a.Grid, nil
	for _, e := range s.grid.Extremes(in.W, scale.Floor(s.problem.Size == 0)) {
		s.extremes = append(s.extremes, in.Identity(e))
	}
	s.pairs, s.tally = primitive.NewHistory(slices.Repeat([]pair{noPair}, in.N+vacant)), s.grid.NewTally()
	for _, e := range p.edges {
		s.setPair(min(in.U[e], in.V[e]), pair{max(in.U[e], in.V[e]), input.Line{ID: in.Line(e), W: in.W[e]}})
	}
	return s.matching(p.solution.Barrier), nil
}

func (s *Solver) setPair(slot int32, p pair) {
	if former := s.pairs.Now()[slot]; former != noPair {
		s.tally.Add(former.line.W, -1)
	}
	if s.pairs.Set(slot, p); p != noPair {
		s.tally.Add(p.line.W, 1)
	}
}

func (s *Solver) noteMate(u, v int32) {
	switch {
	case v < u:
		s.setPair(u, noPair)
	case s.pairs.Now()[u].mate != v:
		s.setPair(u, pair{v, s.graph.Best(u, v)})
	}
}

// matching notes what the editor has changed, and leaves the rest until it is wanted.
func (s *Solver) matching(barrier []int32) *Matching {
	proof := s.editor.Update(s.noteMate)
	m, pairs, grid, size, numbering := new(Matching), s.pairs.Version(), s.grid, s.problem.Size, s.graph.Numbering()
	m.weight, m.gap = s.tally.Total()
	m.content = sync.OnceValue(func() *content {
		n := numbering()
		taken, mate := n.NewGraph(n.Nodes.N/2), slices.Repeat([]int32{-1}, n.Nodes.N)
		var choice solve.Choice
		for u, p := range pairs() {
			if p != noPair {
				n.Add(taken, int32(u), p.mate, p.line)
				mate[n.Vertex[u]], mate[n.Vertex[p.mate]] = n.Vertex[p.mate], n.Vertex[u]
				choice.Edges = append(choice.Edges, int32(len(choice.Edges)))
			}
		}
		a := solve.NewAnswer(taken, grid, choice)
		a.AnyLine = true
		duals := func() dual.Matching { return renumberedDuals(proof.Duals(), n) }
		return &content{Answer: a, size: size, mate: mate, proof: duals, barrier: renumbered(barrier, n)}
	})
	return m
}

// renumbered returns the vertices of a set of slots, in order.
func renumbered(slots []int32, n input.Numbering) []int32 {
	vertices := make([]int32, len(slots))
	for i, slot := range slots {
		vertices[i] = n.Vertex[slot]
	}
	slices.Sort(vertices)
	return vertices
}

// renumberedDuals drops the slots that hold no node, which are in no blossom.
func renumberedDuals(d dual.Matching, n input.Numbering) dual.Matching {
	out := dual.Matching{Y: make([]int64, n.Nodes.N), C: d.C, Blossoms: d.Blossoms}
	dropped := make([]int32, len(d.Order)) // by position: how many before it
	for i, slot := range d.Order {
		if dropped[i] = int32(i - len(out.Order)); int(slot) < len(n.Vertex) && n.Vertex[slot] >= 0 {
			out.Y[n.Vertex[slot]], out.Order = d.Y[slot], append(out.Order, n.Vertex[slot])
		}
	}
	for i, b := range out.Blossoms {
		out.Blossoms[i].Start, out.Blossoms[i].End = b.Start-dropped[b.Start], b.End-dropped[b.Start]
	}
	return out
}
