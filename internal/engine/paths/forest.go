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
	base, size     int32
	nested         int32 // its place in the nest, or none
	up, upFrom     int32 // the edge to its parent in the tree, and the end in this node
	link, linkFrom int32
	child, next    int32 // the first of its own cycle, and the one after it in its parent's; or none
}

func newForest(g dual.Graph) forest {
	return forest{
		Graph: g, vertices: slices.Repeat([]vertexState{{distance: dual.Unlimited, base: none, leaf: none}}, g.N),
		nodes: slices.Grow(slices.Repeat([]node{{nested: none}}, g.N), min(g.N, len(g.W)/4)),
		sets:  primitive.NewUnionFind(g.N), top: slices.Repeat([]int32{none}, g.N), climber: events.NewClimber(g.N),
	}
}

func (f *forest) across(e, v int32) int32 { return f.U[e] ^ f.V[e] ^ v }

// place puts in the tree a vertex, or the node of the nest that is based there.
func (f *forest) place(base, nested, up, upFrom int32) {
	n := &f.nodes[base]
	*n = node{base: base, size: 1, nested: nested, up: up, upFrom: upFrom, link: none, linkFrom: none, child: none, next: none}
	if f.top[base] = base; nested != none {
		n.size = f.nest[nested].End - f.nest[nested].Start
	}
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
	b := node{level: level, base: apex.base, nested: none, up: apex.up, upFrom: apex.upFrom, link: none, linkFrom: none, child: none, next: none}
	for _, c := range slices.Backward(cycle) {
		n := &f.nodes[c]
		n.next, b.child, b.size = b.child, c, b.size+n.size
		f.sets.Join(b.base, n.base)
	}
	f.top[f.sets.Root(b.base)], f.nodes = int32(len(f.nodes)), append(f.nodes, b)
}

// flatten lists the nodes in preorder, given the level of the whole graph.
func (f *forest) flatten(whole int64) *dual.Paths {
	type child struct {
		node, parent int32
		parentLevel  int64
	}
	p := &dual.Paths{Distance: make([]int64, f.N), Whole: whole, Order: make([]int32, 0, f.N), Nodes: make([]dual.PathNode, 0, len(f.nodes)+len(f.nest)/2)}
	var pending []child
	for v := range int32(f.N) {
		if p.Distance[v] = f.vertices[v].distance; f.vertices[v].status == outer && f.nodes[f.around(v)].base == v {
			pending = append(pending, child{f.around(v), none, whole})
		}
		for len(pending) > 0 {
			c := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			n, start, index := &f.nodes[c.node], int32(len(p.Order)), int32(len(p.Nodes))
			p.Nodes = append(p.Nodes, dual.PathNode{
				Parent: c.parent, Start: start, End: start + n.size, Z: n.level - c.parentLevel,
				Base: n.base, BaseEdge: f.vertices[n.base].base, Link: n.link, LinkFrom: n.linkFrom,
			})
			if n.next != none {
				pending = append(pending, child{n.next, c.parent, c.parentLevel})
			}
			switch {
			case n.child != none:
				pending = append(pending, child{n.child, index, n.level})
			case n.size == 1:
				p.Order = append(p.Order, n.base)
			default:
				f.copyInside(p, n.nested)
			}
		}
	}
	return p
}

// copyInside adds what the blossom b of the nest holds, after b itself.
func (f *forest) copyInside(p *dual.Paths, b int32) {
	index, position := int32(len(p.Nodes))-1-b, int32(len(p.Order))-f.nest[b].Start
	for i := b + 1; i < f.nest[b].after; i++ {
		n := f.nest[i].PathNode
		n.Parent, n.Start, n.End = n.Parent+index, n.Start+position, n.End+position
		if p.Nodes = append(p.Nodes, n); f.nest[i].isVertex() {
			p.Order = append(p.Order, n.Base)
		}
	}
}
