package paths

import (
	"slices"

	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A forest is the tree of a Sweep, and the blossoms that its cycles have shrunk to.
type forest struct {
	dual.Graph
	vertices []vertexState
	nest     []nested
	nodes    []node              // by base, the vertices and nodes of the nest that are in the tree; then the new blossoms
	sets     primitive.UnionFind // the vertices of each outer node
	top      []int32             // by root of sets: the maximal node
	climber  events.Climber
	cycle    []int32
}

// A node's level is the total z′ of it and all around it.
type node struct {
	level          int64
	base           int32
	nested         int32 // its place in the nest, or none
	up, upFrom     int32 // the edge to its parent in the tree, and the end in this node
	link, linkFrom int32
	parent         int32  // the blossom around it, or none
	size           extent // 0 if it is not in the tree
	offset         extent // what comes before it in its parent, in preorder
}

type extent struct{ vertices, nodes int32 }

func (a extent) plus(b extent) extent { return extent{a.vertices + b.vertices, a.nodes + b.nodes} }

func newForest(g dual.Graph) forest {
	return forest{
		Graph: g, vertices: slices.Repeat([]vertexState{{distance: dual.Unlimited, base: none, leaf: none}}, g.N),
		nodes: make([]node, g.N, g.N+min(g.N, max(len(g.W)-g.N/2, 0))),
		sets:  primitive.NewUnionFind(g.N), top: make([]int32, g.N), climber: events.NewClimber(g.N),
	}
}

func (f *forest) across(e, v int32) int32 { return f.U[e] ^ f.V[e] ^ v }

// place puts in the tree a vertex, or the node of the nest that is based there.
func (f *forest) place(base, nested, up, upFrom int32) {
	size := extent{1, 1}
	if nested != none {
		size = extent{f.nest[nested].End - f.nest[nested].Start, f.nest[nested].after - nested}
	}
	n := &f.nodes[base]
	n.link, n.linkFrom, n.parent = none, none, none
	n.base, n.nested, n.up, n.upFrom, n.size, f.top[base] = base, nested, up, upFrom, size, base
}

// around returns the maximal node of a vertex that is outer or leading.
func (f *forest) around(v int32) int32 { return f.top[f.sets.Root(v)] }

// closeCycle links and returns the nodes from the common ancestor of e's ends down to U[e], and back up from V[e].
func (f *forest) closeCycle(e int32) []int32 {
	cycle, apex := f.cycle[:0], f.meet(e)
	for link, from := e, f.U[e]; ; {
		at := f.around(from)
		n := &f.nodes[at]
		if cycle, n.link, n.linkFrom = append(cycle, at), link, from; at == apex {
			break
		}
		link, from = n.up, f.across(n.up, n.upFrom)
	}
	slices.Reverse(cycle)
	for at := f.around(f.V[e]); at != apex; {
		n := &f.nodes[at]
		cycle, n.link, n.linkFrom = append(cycle, at), n.up, n.upFrom
		at = f.around(f.across(n.up, n.upFrom))
	}
	f.cycle = cycle
	return cycle
}

func (f *forest) meet(e int32) int32 {
	root := func(v int32) vertex { return vertex(f.sets.Root(v)) }
	return f.top[f.climber.Meet(root(f.U[e]), root(f.V[e]), func(v vertex) vertex {
		if n := &f.nodes[f.top[v]]; n.up != none {
			return root(f.across(n.up, n.upFrom))
		}
		return none
	})]
}

func (f *forest) shrink(cycle []int32, level int64) {
	apex := &f.nodes[cycle[0]]
	b := node{level: level, base: apex.base, nested: none, up: apex.up, upFrom: apex.upFrom, link: none, linkFrom: none, parent: none, size: extent{nodes: 1}}
	for _, c := range cycle {
		n := &f.nodes[c]
		n.parent, n.offset, b.size = int32(len(f.nodes)), b.size, b.size.plus(n.size)
		f.sets.Join(b.base, n.base)
	}
	f.top[f.sets.Root(b.base)], f.nodes = int32(len(f.nodes)), append(f.nodes, b)
}

// flatten lists the nodes in preorder, given the level of the whole graph.
func (f *forest) flatten(whole int64) *dual.Paths {
	var total extent
	for i := range f.nodes {
		if n := &f.nodes[i]; n.parent == none {
			n.offset, total = total, total.plus(n.size)
		}
	}
	p := &dual.Paths{Distance: make([]int64, f.N), Whole: whole, Order: make([]int32, total.vertices), Nodes: make([]dual.PathNode, total.nodes)}
	for v := range p.Distance {
		p.Distance[v] = f.vertices[v].distance
	}
	for i := len(f.nodes) - 1; i >= 0; i-- { // a parent is later than its children
		n := &f.nodes[i]
		if n.size.nodes == 0 {
			continue
		}
		parent, z := int32(none), n.level-whole
		if n.parent != none {
			around := &f.nodes[n.parent]
			parent, z, n.offset = around.offset.nodes, n.level-around.level, n.offset.plus(around.offset)
		}
		p.Nodes[n.offset.nodes] = dual.PathNode{
			Parent: parent, Start: n.offset.vertices, End: n.offset.vertices + n.size.vertices, Z: z,
			Base: n.base, BaseEdge: f.vertices[n.base].base, Link: n.link, LinkFrom: n.linkFrom,
		}
		if p.Order[n.offset.vertices] = n.base; n.nested != none {
			f.copyInside(p, n.nested, n.offset)
		}
	}
	return p
}

// copyInside fills in what the node b of the nest holds, given where b itself is listed.
func (f *forest) copyInside(p *dual.Paths, b int32, at extent) {
	index, position := at.nodes-b, at.vertices-f.nest[b].Start
	for i := b + 1; i < f.nest[b].after; i++ {
		n := f.nest[i].PathNode
		n.Parent, n.Start, n.End = n.Parent+index, n.Start+position, n.End+position
		p.Nodes[i+index], p.Order[n.Start] = n, n.Base
	}
}
