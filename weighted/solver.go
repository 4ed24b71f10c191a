package weighted

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// Solver keeps a matching optimal as its graph changes. It holds its own copy of
// all the edges, and never changes the graph that it was given, or a [Matching]
// that it has returned. It is not safe for concurrent use.
//
// After a change, Solve starts from the last duals and blossoms, and takes O(1)
// searches, which usually stay near the change. Answers share what did not change,
// so Weight costs nothing more, and the first call of another method O(n) time. With
// MaxSize, Exactly or [blossom.Gabow], each solve also makes a pass over the nodes.
//
// An answer is as exact as one from [Solve]. The Solver starts afresh only when
// the weights may need a different grid, when the nodes added outnumber an eighth
// of the rest, when the duals overflow or a repair is cancelled, or when the Size
// is Exactly and the repair ends with an edge too many.
type Solver struct {
	problem Problem
	goal    matching.Goal
	opts    []blossom.Option
	graph   *input.Editable

	editor   *matching.Editor // nil if the next solve must start afresh
	grid     scale.Grid
	extremes []input.Identity         // the edges that set the grid's range, for as long as they are unchanged
	pairs    *primitive.History[pair] // by slot, for as many as the editor has vertices
	tally    *scale.Tally             // of the pairs
}

// A pair is the line to a slot's mate, kept at the lesser of the two.
type pair struct {
	mate int32
	line input.Line
}

var noPair = pair{mate: -1}

// NewSolver reads g and returns a solver for the problem p. The options apply to
// every call of Solve. It refuses what [Solve] refuses, but does not yet solve.
func NewSolver(g graph.Graph, p Problem, opts ...blossom.Option) (*Solver, error) {
	goal, err := p.goal()
	if err != nil {
		return nil, err
	}
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := input.Weighted(g, p.Minimize, monitor)
	if err != nil {
		return nil, err
	}
	return &Solver{problem: p, goal: goal, opts: slices.Clone(opts), graph: input.NewEditable(in, p.Minimize)}, nil
}

// SetEdge makes w the weight of the only edge between two nodes of the graph.
// An edge that was there keeps its line ID, and a new one has the line ID 0.
// An error matches [blossom.ErrInvalidInput], and leaves the Solver as it was.
func (s *Solver) SetEdge(uid, vid int64, w float64) error {
	u, v, err := s.slots(uid, vid)
	if err != nil {
		return err
	}
	if math.IsNaN(w) || w == -s.graph.NoEdge() {
		return &blossom.WeightError{Edge: blossom.Edge{F: s.graph.Node(u), T: s.graph.Node(v), W: w, Count: 1}}
	}
	s.graph.SetEdge(u, v, w)
	s.extremes = slices.DeleteFunc(s.extremes, func(e input.Identity) bool { return e.U == min(u, v) && e.V == max(u, v) })
	if units := s.grid.Units(w); s.editor == nil || units > scale.Limit {
		s.editor = nil
	} else {
		s.editor.SetEdge(u, v, units)
		if s.pairs.Now()[min(u, v)].mate == max(u, v) {
			s.setPair(min(u, v), noPair) // so that its line is looked up again
		}
	}
	return nil
}

// RemoveEdge removes every edge between two nodes of the graph, if there is any.
// An unknown node gives an error that matches [blossom.ErrInvalidInput].
func (s *Solver) RemoveEdge(uid, vid int64) error {
	if err := s.check(); err != nil {
		return err
	}
	return s.SetEdge(uid, vid, s.graph.NoEdge())
}

// AddNode adds a node with no edges. A nil node, or an ID that the graph has,
// gives an error that matches [blossom.ErrInvalidInput].
func (s *Solver) AddNode(n graph.Node) error {
	if err := s.check(); err != nil {
		return err
	}
	if input.IsNilNode(n) {
		return fmt.Errorf("%w: the node to add is nil", blossom.ErrInvalidInput)
	}
	if _, exists := s.graph.Slot(n.ID()); exists {
		return fmt.Errorf("%w: the graph already has a node %d", blossom.ErrInvalidInput, n.ID())
	}
	if slot := s.graph.AddNode(n); s.editor != nil && int(slot) < len(s.pairs.Now()) {
		s.editor.AddVertex(slot)
	} else {
		s.editor = nil
	}
	return nil
}

// RemoveNode removes a node of the graph, and its edges. An unknown node gives an
// error that matches [blossom.ErrInvalidInput].
func (s *Solver) RemoveNode(id int64) error {
	slot, _, err := s.slots(id, id)
	if err != nil {
		return err
	}
	s.extremes = slices.DeleteFunc(s.extremes, func(e input.Identity) bool { return e.U == slot || e.V == slot })
	if s.graph.RemoveNode(slot); s.editor != nil {
		s.editor.RemoveVertex(slot)
	}
	return nil
}

// check refuses a nil or zero Solver.
func (s *Solver) check() error {
	if s == nil || s.graph == nil {
		return fmt.Errorf("%w: the Solver is nil or zero; NewSolver makes one", blossom.ErrInvalidInput)
	}
	return nil
}

func (s *Solver) slots(uid, vid int64) (u, v int32, err error) {
	if err := s.check(); err != nil {
		return 0, 0, err
	}
	u, hasU := s.graph.Slot(uid)
	v, hasV := s.graph.Slot(vid)
	if hasU {
		uid = vid
	}
	if !hasU || !hasV {
		return 0, 0, fmt.Errorf("%w: the graph has no node %d; AddNode adds one", blossom.ErrInvalidInput, uid)
	}
	return u, v, nil
}
