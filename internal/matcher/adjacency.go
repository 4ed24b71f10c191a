package matcher

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/dual"
)

// An arc is an entry of an adjacency list. The weight is split so that an arc
// takes 12 bytes and not 16.
type arc struct {
	head vertex
	low  uint32
	high int32
}

// weight is twice the edge's weight, which keeps every dual whole.
func (a *arc) weight() int64 { return int64(a.high)<<32 | int64(a.low) }

// adjacency lists the edges that a matching could use.
type adjacency struct {
	start []int32 // the arcs of v are arcs[start[v]:start[v+1]]
	arcs  []arc
}

func (a *adjacency) from(v vertex) []arc { return a.arcs[a.start[v]:a.start[v+1]] }

// newAdjacency leaves out loops, absent edges and, if the size is free, edges that gain nothing.
func newAdjacency(g Graph, goal Goal, monitor *control.Monitor) (adjacency, error) {
	useless := int64(dual.Absent)
	if goal.Kind == AnySize {
		useless = 0
	}
	// Counts go two places up, so that filling the lists leaves each start in its place.
	next := make([]int32, g.N+2)
	for e, w := range g.W {
		if u, v := g.U[e], g.V[e]; u != v && w > useless {
			next[u+2]++
			next[v+2]++
		}
		if err := monitor.Spend(1); err != nil {
			return adjacency{}, err
		}
	}
	for v := range g.N {
		next[v+2] += next[v+1]
	}
	arcs := make([]arc, next[g.N+1])
	for e, w := range g.W {
		if u, v := g.U[e], g.V[e]; u != v && w > useless {
			low, high := uint32(2*w), int32(2*w>>32)
			arcs[next[u+1]], arcs[next[v+1]] = arc{vertex(v), low, high}, arc{vertex(u), low, high}
			next[u+1]++
			next[v+1]++
		}
		if err := monitor.Spend(1); err != nil {
			return adjacency{}, err
		}
	}
	return adjacency{next[:g.N+1], arcs}, nil
}
