package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// An arc is an entry of an adjacency list. The weight is split so that an arc
// takes 12 bytes and not 16.
type arc struct {
	head      vertex
	low, high uint32
}

// newArc doubles the weight, which keeps every dual whole.
func newArc(head vertex, w int64) arc { return arc{head, uint32(2 * w), uint32(2 * w >> 32)} }

func (a *arc) weight() int64 { return int64(uint64(a.high)<<32 | uint64(a.low)) }

// adjacency lists the edges that a matching could use. It leaves out loops,
// absent edges and, if the size is free, edges that gain nothing.
type adjacency struct {
	spans   []span // by vertex: its stretch of arcs
	arcs    []arc  // one whose head is none is free for the span before it to grow into
	useless int64  // an edge of this weight or less is left out
	unused  int    // arcs that are in no span
}

type span struct{ start, end int32 }

func (a *adjacency) from(v vertex) []arc { return a.arcs[a.spans[v].start:a.spans[v].end] }

func (a *adjacency) build(g Graph, goal Goal, monitor *control.Monitor) error {
	spans, useless := primitive.Zeroed(a.spans, g.N), goal.useless()
	err := monitor.InBatches(len(g.W), func(from, to int) {
		u, v, w := g.U[from:to], g.V[from:to], g.W[from:to]
		for e := range w {
			if u[e] != v[e] && w[e] > useless {
				spans[u[e]].end++
				spans[v[e]].end++
			}
		}
	})
	if err != nil {
		return err
	}
	*a = adjacency{spans: spans, arcs: a.arcs, useless: useless}
	return a.fill(g, numbering{}, monitor)
}

// fill lays out the arcs in the given numbering. Each span must hold its vertex's degree in end.
func (a *adjacency) fill(g Graph, n numbering, monitor *control.Monitor) error {
	spans, useless, total := a.spans, a.useless, int32(0)
	for v, counted := range spans {
		spans[v], total = span{total, total}, total+counted.end
	}
	a.arcs = primitive.Zeroed(a.arcs, int(total))
	arcs := a.arcs
	return monitor.InBatches(len(g.W), func(from, to int) {
		us, vs, w := g.U[from:to], g.V[from:to], g.W[from:to]
		for e := range w {
			if u, v := n.toOwn(us[e]), n.toOwn(vs[e]); u != v && w[e] > useless {
				atU, atV := &spans[u].end, &spans[v].end
				arcs[*atU], arcs[*atV] = newArc(v, w[e]), newArc(u, w[e])
				*atU++
				*atV++
			}
		}
	})
}

// remove drops the arcs from u to v, and returns the greatest weight among them, if there were any.
func (a *adjacency) remove(u, v vertex) (weight int64, found bool) {
	arcs := a.from(u)
	for i := 0; i < len(arcs); {
		if arcs[i].head != v {
			i++
			continue
		}
		if !found || arcs[i].weight() > weight {
			weight, found = arcs[i].weight(), true
		}
		last := len(arcs) - 1
		arcs[i] = arcs[last]
		arcs[last].head, arcs = none, arcs[:last]
		a.spans[u].end--
		a.unused++
	}
	return weight, found
}

// add gives u another arc. If the place after its span is taken, the span moves to the end, with room to grow.
func (a *adjacency) add(u vertex, added arc) {
	if end := int(a.spans[u].end); end == len(a.arcs) || a.arcs[end].head != none || a.spans[u].start == a.spans[u].end {
		a.move(u)
	}
	a.arcs[a.spans[u].end] = added
	a.spans[u].end++
	a.unused--
}

func (a *adjacency) move(u vertex) {
	if a.unused > len(a.arcs)/2+len(a.spans) {
		a.compact()
	}
	former, start := a.from(u), int32(len(a.arcs))
	room := len(former)/2 + 1
	a.arcs = append(append(a.arcs, former...), slices.Repeat([]arc{{head: none}}, room)...)
	a.spans[u] = span{start, start + int32(len(former))}
	a.unused += len(former) + room
}

func (a *adjacency) compact() {
	arcs := make([]arc, 0, len(a.arcs)-a.unused)
	for v := range a.spans {
		start := int32(len(arcs))
		arcs = append(arcs, a.from(vertex(v))...)
		a.spans[v] = span{start, int32(len(arcs))}
	}
	a.arcs, a.unused = arcs, 0
}
