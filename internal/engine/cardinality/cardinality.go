// Package cardinality finds a largest matching, whatever its weight, and the
// Gallai–Edmonds decomposition that proves it largest. It keeps no duals, and
// takes O(n(m + n log n)) time at worst.
package cardinality

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

const none = -1

// A Label is the part of the decomposition that holds a vertex.
type Label int8

// Every largest matching pairs the Unreached vertices among themselves, and each
// Inner one with a different component of the Outer ones. Such a component is a
// blossom: it can leave out any one vertex and pair the rest.
const (
	Unreached Label = iota
	Outer           // some largest matching leaves it unmatched
	Inner           // not outer, but beside an outer vertex
)

// A Decomposition is a largest matching and its proof.
type Decomposition struct {
	Mate      []int32 // by vertex; -1 if unmatched
	Unmatched int     // vertices
	Label     []Label // by vertex
	Base      []int32 // by outer vertex: the one in its blossom that has no mate there
}

func newDecomposition(n int) *Decomposition {
	return &Decomposition{Mate: slices.Repeat([]int32{none}, n), Unmatched: n, Label: mapped[Label](n), Base: mapped[int32](n)}
}

// mapped is make, but takes the page faults at once, on the goroutine that has time for them.
func mapped[T any](n int) []T {
	s := make([]T, n)
	var zero T
	for i := 0; i < n; i += 256 { // a page holds at least so many
		s[i] = zero
	}
	return s
}

// Barrier returns the inner vertices, which are a Tutte set, in order.
func (d *Decomposition) Barrier() []int32 {
	var set []int32
	for v, l := range d.Label {
		if l == Inner {
			set = append(set, int32(v))
		}
	}
	return set
}

// Solve decomposes the graph of the edges that weigh more than useless.
func Solve(g dual.Graph, useless int64, monitor *control.Monitor) (*Decomposition, error) {
	return solve(g, useless, 0, false, monitor)
}

// SolveIfLeaving is Solve, but returns nil as soon as some matching leaves fewer than so many vertices unmatched.
func SolveIfLeaving(least int, g dual.Graph, useless int64, monitor *control.Monitor) (*Decomposition, error) {
	return solve(g, useless, least, false, monitor)
}

// SolveLoosely is a quicker Solve, whose labels still prove the matching largest.
// But some pairs that every largest matching covers may be outer and inner.
func SolveLoosely(g dual.Graph, useless int64, monitor *control.Monitor) (*Decomposition, error) {
	return solve(g, useless, 0, true, monitor)
}

func solve(g dual.Graph, useless int64, least int, loosely bool, monitor *control.Monitor) (*Decomposition, error) {
	var s *search
	var a adjacency
	var err error
	control.Alongside(g.N, func() { s = newSearch(g.N, monitor) }, func() { a, err = newAdjacency(g, useless, monitor) })
	if err != nil {
		return nil, err
	}
	d := s.Decomposition
	s.adjacency = a
	if err = d.begin(&s.adjacency, monitor); !loosely {
		clear(d.Label)
	}
	if err == nil && d.Unmatched >= max(least, 1) {
		err = s.run()
	}
	if err != nil || d.Unmatched < least {
		return nil, err
	}
	return d, nil
}

// adjacency has the neighbours of v in heads[start[v]:start[v+1]].
type adjacency struct{ start, heads []int32 }

func (a *adjacency) order() int32 { return int32(len(a.start) - 1) }

func (a *adjacency) from(v int32) []int32 { return a.heads[a.start[v]:a.start[v+1]] }

func newAdjacency(g dual.Graph, useless int64, monitor *control.Monitor) (adjacency, error) {
	// The counts are two places late, so that filling the lists leaves each start where it belongs.
	next := make([]int32, g.N+2)
	err := monitor.InBatches(len(g.W), func(from, to int) {
		for e := from; e < to; e++ {
			if u, v := g.U[e], g.V[e]; u != v && g.W[e] > useless {
				next[u+2]++
				next[v+2]++
			}
		}
	})
	if err != nil {
		return adjacency{}, err
	}
	for v := range g.N {
		next[v+2] += next[v+1]
	}
	heads := make([]int32, next[g.N+1]+1) // never empty
	return adjacency{next[:g.N+1], heads}, monitor.InBatches(len(g.W), func(from, to int) {
		for e := from; e < to; e++ {
			if u, v := g.U[e], g.V[e]; u != v && g.W[e] > useless {
				heads[next[u+1]], heads[next[v+1]] = v, u
				next[u+1]++
				next[v+1]++
			}
		}
	})
}
