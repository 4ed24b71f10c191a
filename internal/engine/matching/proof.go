package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// A Proof works out the duals of a solution, which many callers never ask for.
type Proof func() dual.Matching

// Duals takes O(n) time. A nil Proof has none.
func (p Proof) Duals() dual.Matching {
	if p == nil {
		return dual.Matching{}
	}
	return p()
}

// A layout is duals in the form that is quickest to copy out of an engine.
type layout struct {
	numbering numbering
	y         []int64 // by vertex
	c         int64
	parent    []node  // by node, or nil if there is no blossom; one that is no node's parent is not in use
	z         []int64 // by blossom
}

// outermostZ returns the dual of the maximal blossom around a given vertex, which must be in one.
func (p layout) outermostZ(given int32) *int64 {
	b := node(p.numbering.toOwn(given))
	for p.parent[b] != none {
		b = p.parent[b]
	}
	return &p.z[int(b)-len(p.y)]
}

// duals lays out the blossoms as stretches of one order.
func (p layout) duals() dual.Matching {
	n := len(p.y)
	if p.parent == nil {
		p.parent = slices.Repeat([]node{none}, n)
	}
	d := dual.Matching{Y: p.y, C: p.c, Order: make([]int32, 0, n), Blossoms: make([]dual.Blossom, 0, len(p.z))}
	if p.numbering.given != nil {
		d.Y = make([]int64, n)
		for v, y := range p.y {
			d.Y[p.numbering.given[v]] = y
		}
	}
	child, sibling := slices.Repeat([]node{none}, len(p.z)), make([]node, len(p.parent))
	for c, b := range p.parent {
		if b != none {
			sibling[c], child[int(b)-n] = child[int(b)-n], node(c)
		}
	}

	var open []int // the entry in d.Blossoms of each blossom around the node being visited
	for outermost, parent := range p.parent {
		if parent != none || outermost >= n && child[outermost-n] == none {
			continue
		}
		for c := node(outermost); ; c = sibling[c] {
			for ; int(c) >= n; c = child[int(c)-n] {
				open = append(open, len(d.Blossoms))
				d.Blossoms = append(d.Blossoms, dual.Blossom{Start: int32(len(d.Order)), Z: p.z[int(c)-n]})
			}
			d.Order = append(d.Order, p.numbering.toGiven(vertex(c)))
			for ; len(open) > 0 && sibling[c] == none; c, open = p.parent[c], open[:len(open)-1] {
				d.Blossoms[open[len(open)-1]].End = int32(len(d.Order))
			}
			if len(open) == 0 {
				break
			}
		}
	}
	d.Blossoms = slices.DeleteFunc(d.Blossoms, func(b dual.Blossom) bool { return b.Z == 0 })
	return d
}
