package paths

import (
	"slices"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/dual"
)

const (
	none = -1
	safe = 1 << 61 // there is room to add two such distances and a cost
)

type vertex = blossomdata.Vertex

type arc struct {
	head, edge int32
	cost       int64
}

// Dijkstra returns a shortest path tree, where an edge's cost is minus its weight and
// no weight is positive. Besides the monitor's errors it may return control.ErrOverflow.
func Dijkstra(g dual.Graph, source int32, monitor *control.Monitor) (dual.Tree, error) {
	t := dual.Tree{Distance: slices.Repeat([]int64{dual.Unlimited}, g.N), Last: slices.Repeat([]int32{none}, g.N)}
	first, arcs := adjacency(g)
	queue, left := events.NewQueue(g.N), int64(g.N)
	defer queue.Release()
	t.Distance[source] = 0
	for u := source; u != none; u = int32(queue.Next()) {
		if t.Distance[u] > safe {
			return t, control.ErrOverflow
		}
		for _, a := range arcs[first[u]:first[u+1]] {
			if distance := t.Distance[u] + a.cost; distance < t.Distance[a.head] {
				t.Distance[a.head], t.Last[a.head] = distance, a.edge
				queue.Push(vertex(a.head), distance)
			}
		}
		left--
		monitor.Remaining(left)
		if err := monitor.Spend(1 + int(first[u+1]-first[u])); err != nil {
			return t, err
		}
	}
	return t, nil
}

// Blossoms returns the generalized structure over the tree that Dijkstra found
// from the source. A Sweep breaks ties as it does, so the paths are the same.
func Blossoms(g dual.Graph, source int32) *dual.Paths {
	p, _ := NewSweep(g).Run(source, nil, new(control.Monitor)) // what did not overflow there cannot here
	return p
}

// adjacency returns lists in which the arcs from u are arcs[first[u]:first[u+1]].
func adjacency(g dual.Graph) (first []int32, arcs []arc) {
	first = make([]int32, g.N+1)
	for e, w := range g.W {
		if w != dual.Absent {
			first[g.U[e]]++
			first[g.V[e]]++
		}
	}
	for u := range g.N {
		first[u+1] += first[u]
	}
	arcs = make([]arc, first[g.N])
	for e, w := range g.W {
		if u, v := g.U[e], g.V[e]; w != dual.Absent {
			first[u]--
			arcs[first[u]] = arc{v, int32(e), -w}
			first[v]--
			arcs[first[v]] = arc{u, int32(e), -w}
		}
	}
	return first, arcs
}
