package tjoin

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
)

// Duals returns a new copy of the duals that prove the join cheapest. Twice
// each node's dual, plus the Value of every blossom that holds it, is 0.
//
// For a join from a [Solver], no blossom holds a node of the boundary, and Node
// leaves out the nodes that no blossom holds, whose dual is 0.
//
// The exact proof of a refined join is too wide for float64, so its Duals are those of the rounded join before it.
func (j *Join) Duals() blossom.Duals {
	if j != nil && j.rounded != nil {
		j = j.rounded
	}
	a := j.answer()
	duals := blossom.Duals{Node: map[int64]float64{}, Blossoms: []blossom.Blossom{}}
	if a == solve.None {
		return duals
	}
	if !j.from.prepared {
		for v := range int32(a.Nodes.N) {
			duals.Node[a.Nodes.ID(v)] = 0
		}
	}
	taken := map[int32]bool{}
	for _, e := range j.taken() {
		taken[e] = true
	}
	d := unfold(j.moats, func(e int32) bool { return taken[e] }, func(v int32, y int64) {
		duals.Node[a.Nodes.ID(v)] = a.Grid.Half(y)
	})
	duals.Blossoms = a.Blossoms(d.Matching, d.Bases, solve.BaseEdges(j.from.in, d.Bases))
	return duals
}

// unfold turns moats into blossoms, whose Order lists only the vertices that they
// hold. It passes the dual of each of those to setDual.
func unfold(moats []dual.Moat, taken func(e int32) bool, setDual func(v int32, y int64)) (d dual.Factor) {
	around := []dual.Blossom{{End: -1}} // each with the Z of all around it, too
	for _, m := range moats {
		start := int32(len(d.Order))
		for around[len(around)-1].End == start {
			around = around[:len(around)-1]
		}
		total := around[len(around)-1].Z + m.Z
		around = append(around, dual.Blossom{End: start + m.Size, Z: total})
		if m.Z != 0 {
			d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: start + m.Size, Z: m.Z})
			d.Bases = append(d.Bases, dual.Base{Vertex: m.Vertex, Edge: m.Edge, Taken: m.Edge == dual.HalfEdge || taken(m.Edge)})
		}
		if m.Size == 1 {
			d.Order = append(d.Order, m.Vertex)
			setDual(m.Vertex, -total/2)
		}
	}
	return d
}

// inFull returns the duals of all n vertices, as the checker takes them.
func inFull(moats []dual.Moat, c int64, n int, counts []int64) dual.Factor {
	y, listed := make([]int64, n), make([]bool, n)
	taken := func(e int32) bool { return int(e) < len(counts) && counts[e] > 0 }
	d := unfold(moats, taken, func(v int32, own int64) { y[v], listed[v] = own, true })
	for v := range int32(n) {
		if y[v] -= c / 2; !listed[v] {
			d.Order = append(d.Order, v)
		}
	}
	d.Y, d.C = y, c
	return d
}
