package matching

import (
	"errors"

	"github.com/blossom/blossom/internal/control"
)

// An Editor is an engine that outlives its solve. A change to the graph leaves
// its duals feasible and O(1) vertices unmatched, so the next solve takes O(1)
// searches for each change. After an error, an Editor must not be used again.
type Editor struct {
	engine *engine
	floor  int64 // for a Largest or Exact goal: the dual of the unmatched vertices
}

// ErrStartOver means that a repair has left more edges than an Exact goal allows, which no search can undo.
var ErrStartOver = errors.New("the matching must be solved afresh")

// NewEditor solves g. The last so many of its vertices have no edges, and are vacant until AddVertex.
func NewEditor(g Graph, vacant int, goal Goal, monitor *control.Monitor) (*Editor, *Solution, error) {
	s, err := newEngine(g, goal, monitor)
	if err != nil {
		return nil, nil, err
	}
	e := &Editor{engine: s}
	for v := g.N - vacant; v < g.N; v++ {
		e.RemoveVertex(int32(v))
	}
	solution, err := s.solve()
	e.noteFloor()
	return e, solution, err
}

func (e *Editor) vertex(given int32) vertex { return e.engine.numbering.toOwn(given) }

func (e *Editor) noteFloor() {
	if kind := e.engine.goal.Kind; kind == Largest || kind == Exact {
		e.floor = e.engine.leastDual()
	}
}

// Solve repairs the matching after changes.
func (e *Editor) Solve(monitor *control.Monitor) (*Solution, error) {
	return e.engine.read(e.Repair(monitor))
}

// Repair is Solve, but leaves the mates and the proof to Update.
func (e *Editor) Repair(monitor *control.Monitor) (*Solution, error) {
	s := e.engine
	s.monitor = monitor
	s.beginSolve()
	if s.goal.Kind == Exact {
		// Make the unmatched vertices level again, whatever that does to the size.
		s.floor = e.floor
		if err := s.complete(); err != nil {
			return nil, err
		}
		if s.clearTrees(); s.size() > s.goal.Edges {
			return nil, ErrStartOver
		}
	}
	solution, err := s.finish()
	e.noteFloor()
	return solution, err
}

// SetEdge replaces any edges between two vertices by one of the given weight, or by none if that is dual.Absent.
// If they were mates, the next Update reports them.
func (e *Editor) SetEdge(u, v int32, w int64) {
	s, a, b := e.engine, e.vertex(u), e.vertex(v)
	if a == b {
		return
	}
	s.remove(b, a)
	former, found := s.remove(a, b)
	// An edge that was tight may be matched, or hold a blossom together.
	if tight := found && s.cover(a, b) == former; tight && (w <= s.useless || former != 2*w) {
		s.isolate(a)
	} else if tight {
		s.journal.touch(a)
		s.journal.touch(b)
		s.journal.expectUnseen()
	}
	e.AddEdge(u, v, w)
}

// AddEdge adds an edge beside any that there are.
func (e *Editor) AddEdge(u, v int32, w int64) {
	s, a, b := e.engine, e.vertex(u), e.vertex(v)
	if a == b || w <= s.useless {
		return
	}
	s.add(a, newArc(b, w))
	s.add(b, newArc(a, w))
	if s.cover(a, b) >= 2*w {
		return
	}
	if s.forest.Size(s.maximalOf(b).node) < s.forest.Size(s.maximalOf(a).node) {
		a, b = b, a
	}
	s.isolate(a)
	s.vertices[a].y = max(s.vertices[a].y, 2*w-s.dual(b))
	s.watch(s.vertices[a].y)
}

// AddVertex brings a vacant vertex into the graph.
func (e *Editor) AddVertex(v int32) {
	s, a := e.engine, e.vertex(v)
	s.maximal[a].mate.to, s.vertices[a].y = none, e.floor
	s.journal.touch(a)
	s.unmatched++
	s.vacancies--
}

// RemoveVertex removes a vertex and its edges, and leaves it vacant.
func (e *Editor) RemoveVertex(v int32) {
	s, a := e.engine, e.vertex(v)
	s.isolate(a)
	for len(s.from(a)) > 0 {
		b := s.from(a)[0].head
		s.remove(a, b)
		s.remove(b, a)
	}
	s.maximal[a].mate.to = a
	s.unmatched--
	s.vacancies++
}

// cover returns the duals that count for an edge, in time proportional to the depth of its ends.
func (s *engine) cover(u, v vertex) int64 {
	cover, outermost := s.dual(u)+s.dual(v), s.maximalOf(u).node
	if s.leader(u) != s.leader(v) {
		return cover
	}
	a, b := node(u), node(v)
	for a != b {
		if s.forest.Size(a) > s.forest.Size(b) {
			a, b = b, a
		}
		a = s.forest.Parent(a)
	}
	for ; a != outermost; a = s.forest.Parent(a) {
		cover += *s.storedZ(a)
	}
	return cover + s.maximalDual(outermost)
}

// isolate leaves v unmatched and in no blossom, and unmatches at most one other vertex.
//
// A blossom that is unmatched can be based anywhere, so at v. Its dual can then
// pass to its vertices, half to each, which changes the cover of no edge inside
// it and raises that of those that leave. Its child at v is unmatched in turn.
func (s *engine) isolate(v vertex) {
	s.journal.touch(v)
	if mate := s.maximalOf(v).mate.to; mate != none {
		s.journal.touch(mate)
		s.maximalOf(mate).mate.to = none
		s.unmatched += 2
	}
	for s.maximalOf(v).mate = (link{v, none}); s.maximalOf(v).node != node(v); {
		leader := s.leader(v)
		s.vertices[leader].y += s.maximalDual(s.maximal[leader].node) / 2
		s.watch(s.vertices[leader].y)
		s.open(leader)
	}
}
