package input

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sync"

	"github.com/blossom/blossom/internal/flat"
	"gonum.org/v1/gonum/graph"
)

// Editable is a graph as read, and the changes made to it since. Each node has a
// slot: the graph's own vertices first, then one for each node added. The slot
// of a node that is removed is not used again.
type Editable struct {
	base     *Graph
	index    *flat.Graph // finds the base's edges by their ends
	minimize bool

	// These two only grow, so a Numbering can keep them as they were.
	added   []graph.Node
	removed []int32

	slots     map[int64]int32 // of IDs added or removed; -1 if removed
	changed   map[[2]int32]Line
	numbering func() Numbering
}

// A Line is the edge that a matching would use between two nodes.
type Line struct {
	ID int64
	W  float64 // infinite if there is none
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

// Best returns the first of the best lines between two slots.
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

// A Numbering is the nodes at one time, in order of ID.
type Numbering struct {
	Nodes  Nodes
	Vertex []int32 // by slot; -1 if the node was removed
}

// Numbering returns a function that works out the present numbering, whenever it is called.
func (e *Editable) Numbering() func() Numbering { return e.numbering }

func (e *Editable) renumber() {
	then := Editable{base: e.base, added: e.added, removed: e.removed}
	e.numbering = sync.OnceValue(then.number)
}

func (e *Editable) number() Numbering {
	n := Numbering{Nodes: e.base.Nodes, Vertex: make([]int32, e.Slots())}
	for _, slot := range e.removed {
		n.Vertex[slot] = -1
	}
	var slots []int32
	for slot, v := range n.Vertex {
		if v == 0 {
			slots = append(slots, int32(slot))
		}
	}
	if len(e.added)+len(e.removed) > 0 {
		n.Nodes = e.sortSlots(slots)
	}
	for v, slot := range slots {
		n.Vertex[slot] = int32(v)
	}
	return n
}

func (e *Editable) sortSlots(slots []int32) Nodes {
	slices.SortFunc(slots, func(a, b int32) int { return cmp.Compare(e.Node(a).ID(), e.Node(b).ID()) })
	t := Nodes{N: len(slots)}
	for _, slot := range slots {
		t.nodes, t.ids = append(t.nodes, e.Node(slot)), append(t.ids, e.Node(slot).ID())
	}
	if t.N > 0 {
		if t.first = t.ids[0]; uint64(t.ids[t.N-1]-t.first) == uint64(t.N-1) {
			t.ids = nil
		}
	}
	return t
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

// NewGraph returns a graph of these nodes, with room for so many edges.
func (n Numbering) NewGraph(edges int) *Graph {
	return &Graph{Nodes: n.Nodes, U: make([]int32, 0, edges), V: make([]int32, 0, edges), W: make([]float64, 0, edges), lines: make([]int64, 0, edges)}
}

// Add adds to g a line between two slots, unless it or one of them has been removed.
func (n Numbering) Add(g *Graph, u, v int32, l Line) {
	if u, v = n.Vertex[u], n.Vertex[v]; u >= 0 && v >= 0 && !math.IsInf(l.W, 0) {
		g.U, g.V, g.W, g.lines = append(g.U, u), append(g.V, v), append(g.W, l.W), append(g.lines, l.ID)
	}
}
