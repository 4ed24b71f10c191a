package blossomdata

import (
	"math/rand/v2"
	"slices"
)

// A naiveForest follows the paper's recursive definitions of blossoms and their
// trails (sections 2.1, 4.1 and 5.1). It rematches by flipping a whole trail.
type naiveForest struct {
	maximal  []Node
	cycles   map[Node][]Member // Link.Matched and Exit are as at the join
	matched  []bool            // by edge
	baseEdge map[Node]Link     // of each blossom, from its base
	crossed  map[Node]Link     // the blossoms on the last trail, each with its other edge on it
}

func newNaiveForest(n int) *naiveForest {
	nf := &naiveForest{cycles: map[Node][]Member{}, baseEdge: map[Node]Link{}, crossed: map[Node]Link{}}
	for v := range Node(n) {
		nf.maximal = append(nf.maximal, v)
	}
	return nf
}

func (nf *naiveForest) isBlossom(b Node) bool { return nf.cycles[b] != nil }

func (nf *naiveForest) vertices(b Node) (all []Vertex) {
	if !nf.isBlossom(b) {
		return []Vertex{Vertex(b)}
	}
	for _, m := range nf.cycles[b] {
		all = append(all, nf.vertices(m.Node)...)
	}
	return all
}

func pick[T any](rng *rand.Rand, from []T) T { return from[rng.IntN(len(from))] }

// position returns the place in b's cycle of the child that holds v.
func (nf *naiveForest) position(b Node, v Vertex) int {
	return slices.IndexFunc(nf.cycles[b], func(m Member) bool { return slices.Contains(nf.vertices(m.Node), v) })
}

// step returns the place next to i in b's cycle, and the link to it.
func (nf *naiveForest) step(b Node, i int, d Direction) (int, Link) {
	cycle := nf.cycles[b]
	next, l := (i+1)%len(cycle), cycle[i].Link
	if d == Backward {
		next = (i + len(cycle) - 1) % len(cycle)
		l = cycle[next].Link.Reversed()
	}
	l.Matched = nf.matched[l.Edge]
	return next, l
}

// trail returns the alternating trail from the edge in, which leaves b, to b's base edge.
func (nf *naiveForest) trail(b Node, in Link, detours bool) []Link {
	if !nf.isBlossom(b) {
		return nil
	}
	nf.crossed[b] = in
	i, base := nf.position(b, in.From), nf.position(b, nf.baseEdge[b].From)
	c := nf.cycles[b][i].Node
	trail := nf.trail(c, in, detours)
	if i == base && (nf.isBlossom(c) || !detours || in.Matched != nf.baseEdge[b].Matched) {
		return trail
	}
	_, l := nf.step(b, i, Forward)
	d := Direction(l.Matched == in.Matched)
	if nf.isBlossom(c) {
		d = l.Edge != nf.baseEdge[c].Edge
	}
	for {
		i, l = nf.step(b, i, d)
		c, trail = nf.cycles[b][i].Node, append(trail, l)
		if i == base || !nf.isBlossom(c) || nf.baseEdge[c].Edge != l.Edge {
			if trail = append(trail, nf.trail(c, l.Reversed(), detours)...); i == base {
				return trail
			}
			continue
		}
		_, out := nf.step(b, i, d)
		for _, back := range slices.Backward(nf.trail(c, out, detours)) {
			trail = append(trail, back.Reversed())
		}
	}
}

func (nf *naiveForest) rebase(b Node, base Link) {
	clear(nf.crossed)
	for _, l := range nf.trail(b, base.Flipped(), true) {
		nf.matched[l.Edge] = !l.Matched
	}
	for c, l := range nf.crossed {
		nf.baseEdge[c] = l.Flipped()
	}
}

// randomCycle returns a cycle of maximal nodes, or nil. Its blossoms have yet to be given their exits as base edges.
func (nf *naiveForest) randomCycle(rng *rand.Rand, factor bool) []Member {
	size := 3 + 2*rng.IntN(2)
	if factor {
		size = 1 + rng.IntN(5)
	}
	if size > len(nf.maximal) {
		return nil
	}
	cycle := make([]Member, size)
	for i, at := range rng.Perm(len(nf.maximal))[:size] {
		cycle[i].Node = nf.maximal[at]
	}
	for i := range cycle {
		m, matched := &cycle[i], i%2 == 1
		m.Exit = Direction(!matched)
		if factor {
			matched, m.Exit = rng.IntN(2) == 0, rng.IntN(2) == 0
		}
		if i > 0 && !nf.isBlossom(m.Node) {
			matched = !cycle[i-1].Link.Matched
		}
		from, to := pick(rng, nf.vertices(m.Node)), pick(rng, nf.vertices(cycle[(i+1)%size].Node))
		m.Link = Link{from, to, int32(len(nf.matched) + i), matched}
	}
	first := cycle[0]
	if nf.isBlossom(first.Node) && size == 1 || !nf.isBlossom(first.Node) && first.Link.Matched != cycle[size-1].Link.Matched {
		return nil
	}
	return cycle
}

func (nf *naiveForest) join(b Node, cycle []Member) {
	first := cycle[0]
	nf.baseEdge[b] = Link{Vertex(first.Node), None, None, !first.Link.Matched}
	if nf.isBlossom(first.Node) {
		nf.baseEdge[b] = nf.baseEdge[first.Node]
	}
	for _, m := range cycle {
		nf.matched = append(nf.matched, m.Link.Matched)
		nf.maximal = slices.DeleteFunc(nf.maximal, func(c Node) bool { return c == m.Node })
	}
	nf.cycles[b], nf.maximal = cycle, append(nf.maximal, b)
}

func (nf *naiveForest) split(b Node) (children []Node) {
	for _, m := range nf.cycles[b] {
		children = append(children, m.Node)
	}
	nf.maximal = append(slices.DeleteFunc(nf.maximal, func(c Node) bool { return c == b }), children...)
	delete(nf.cycles, b)
	return children
}
