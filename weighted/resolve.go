package weighted

import (
	"errors"
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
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
	solution, err := s.editor.Solve(monitor)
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
	m, weights := s.matching(solution)
	if !s.gridStillSuits(weights, m.gap) {
		return nil, nil
	}
	monitor.Finish()
	return m, nil
}

// gridStillSuits reports whether a fresh solve would be no more exact than an
// answer with these weights. To stay clear of the other edges, it judges by a
// sample. More weights never allow a finer grid, so it can only err towards no.
func (s *Solver) gridStillSuits(taken []float64, gap float64) bool {
	if gap == 0 && s.grid.IsDecimal() {
		return true
	}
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
	s.pairs = slices.Repeat([]pair{{mate: -1}}, in.N+vacant)
	for _, e := range p.edges {
		s.pairs[min(in.U[e], in.V[e])] = pair{max(in.U[e], in.V[e]), input.Line{ID: in.Line(e), W: in.W[e]}}
	}
	m, _ := s.matching(p.solution)
	return m, nil
}

// matching copies what it needs from the Solver now, and leaves the rest until it is wanted.
// It also returns the weights taken.
func (s *Solver) matching(solution *matching.Solution) (*Matching, []float64) {
	size := s.graph.Slots()/2 + len(s.extremes)
	weights, lines := make([]float64, 0, size), make([]int64, 0, size)
	for u, v := range solution.Mate {
		if int(v) <= u {
			continue
		}
		if s.pairs[u].mate != v {
			s.pairs[u] = pair{v, s.graph.Best(int32(u), v)}
		}
		weights, lines = append(weights, s.pairs[u].line.W), append(lines, s.pairs[u].line.ID)
	}

	m, grid, goal, numbering := new(Matching), s.grid, s.problem.Size, s.graph.Numbering()
	m.weight, m.gap = grid.Total(weights, nil)
	m.content = sync.OnceValue(func() *content {
		n := numbering()
		taken, mate := n.NewGraph(len(weights)), slices.Repeat([]int32{-1}, n.Nodes.N)
		var choice solve.Choice
		for u, v := range solution.Mate {
			if i := len(choice.Edges); int(v) > u {
				n.Add(taken, int32(u), v, input.Line{ID: lines[i], W: weights[i]})
				mate[n.Vertex[u]], mate[n.Vertex[v]] = n.Vertex[v], n.Vertex[u]
				choice.Edges = append(choice.Edges, int32(i))
			}
		}
		a := solve.NewAnswer(taken, grid, choice)
		a.AnyLine = true
		duals := func() dual.Matching { return renumberedDuals(solution.Proof.Duals(), n) }
		return &content{a, goal, mate, sync.OnceValue(duals), renumbered(solution.Barrier, n), nil}
	})
	return m, weights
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
