package input

import (
	"maps"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
)

// Editable is a graph as read, and the changes made to it since. Each node has a
// slot: the graph's own vertices first, then one for each node added. The slot
// of a node that is removed is not used again.
type Editable struct {
	base     *Graph
	index    flat.Graph // finds the base's edges by their ends
	minimize bool

	// These two only grow, so a Numbering can keep them as they were.
	added   []graph.Node
	removed []int32

	slots     map[int64]int32 // of IDs added or removed; -1 if removed
	changed   map[[2]int32]Line
	numbering func() Numbering
}

// NewEditable starts to track changes to g, which stays as it is.
func NewEditable(g *Graph, minimize bool) *Editable {
	e := &Editable{base: g, index: flat.New(g.N, g.U, g.V, g.W), minimize: minimize, slots: map[int64]int32{}, changed: map[[2]int32]Line{}}
	e.renumber()
	return e
}

// Slots returns the number of slots used so far.
func (e *Editable) Slots() int { return e.base.N + len(e.added) }

// Slot returns the slot of the node with the given ID, if there is one.
func (e *Editable) Slot(id int64) (slot int32, ok bool) {
	if slot, ok := e.slots[id]; ok {
		return slot, slot >= 0
	}
	return e.base.Vertex(id)
}

// Node returns the node in a slot.
func (e *Editable) Node(slot int32) graph.Node {
	if int(slot) < e.base.N {
		return e.base.Node(slot)
	}
	return e.added[int(slot)-e.base.N]
}

// AddNode gives a slot to a node whose ID is new.
func (e *Editable) AddNode(n graph.Node) int32 {
	e.slots[n.ID()], e.added = int32(e.Slots()), append(e.added, n)
	e.renumber()
	return int32(e.Slots() - 1)
}

// RemoveNode removes the node in a slot, and so its edges.
func (e *Editable) RemoveNode(slot int32) {
	e.slots[e.Node(slot).ID()], e.removed = -1, append(e.removed, slot)
	e.renumber()
}

// NoEdge returns the weight that forbids an edge.
func (e *Editable) NoEdge() float64 {
	if e.minimize {
		return math.Inf(1)
	}
	return math.Inf(-1)
}

// Best returns the first of the best lines between two slots. If there is none, its weight is NoEdge.
func (e *Editable) Best(u, v int32) Line {
	best, ok := e.changed[[2]int32{min(u, v), max(u, v)}]
	if ok {
		return best
	}
	best.W = e.NoEdge()
	for _, i := range e.index.Between(int64(u), int64(v)) {
		if w := e.base.W[i]; w != best.W && w < best.W == e.minimize {
			best = Line{e.base.Line(i), w}
		}
	}
	return best
}

// SetEdge replaces the lines between two slots by one, which keeps the ID of the best.
func (e *Editable) SetEdge(u, v int32, w float64) {
	e.changed[[2]int32{min(u, v), max(u, v)}] = Line{e.Best(u, v).ID, w}
}

// Graph returns the graph with all the changes made.
func (e *Editable) Graph() *Graph {
	if len(e.slots)+len(e.changed) == 0 {
		return e.base
	}
	n := e.numbering()
	g := n.NewGraph(len(e.base.W) + len(e.changed))
	for i := range int32(len(e.base.W)) {
		u, v := e.base.U[i], e.base.V[i]
		if _, changed := e.changed[[2]int32{min(u, v), max(u, v)}]; !changed {
			n.Add(g, u, v, Line{e.base.Line(i), e.base.W[i]})
		}
	}
	byEnds := func(a, b [2]int32) int { return slices.Compare(a[:], b[:]) }
	for _, ends := range slices.SortedFunc(maps.Keys(e.changed), byEnds) {
		n.Add(g, ends[0], ends[1], e.changed[ends])
	}
	return g
}
