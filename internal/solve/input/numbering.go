package input

import (
	"cmp"
	"math"
	"slices"
	"sync"
)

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

// NewGraph returns a graph of these nodes, with room for so many edges.
func (n Numbering) NewGraph(edges int) *Graph {
	return &Graph{Nodes: n.Nodes, U: make([]int32, 0, edges), V: make([]int32, 0, edges), W: make([]float64, 0, edges), lines: make([]int64, 0, edges)}
}

// Add adds to g a line between two slots, unless it or one of them has been removed.
func (n Numbering) Add(g *Graph, u, v int32, l Line) {
	if u, v = n.Vertex[u], n.Vertex[v]; u >= 0 && v >= 0 && !math.IsInf(l.W, 0) {
		g.Append(u, v, l)
	}
}
