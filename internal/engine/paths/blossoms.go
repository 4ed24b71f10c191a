package paths

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Blossoms returns the generalized structure that has the paths of t, in O(n + m log m) time.
//
// Call d(u) + d(v) + cost the level of an edge, and 2d(v) that of a vertex. Taken
// in rising order of level, each edge outside the tree closes a cycle in it, which
// shrinks to a blossom of that level. A node's z′ is its level less its parent's.
func Blossoms(g dual.Graph, t dual.Tree) *dual.Paths {
	f := newForest(g, t)
	for _, e := range f.closingEdges() {
		f.shrink(e)
	}
	return f.flatten()
}

// A node is a vertex, which is its own index, or a blossom.
type node struct {
	base, size     int32
	level          int64
	children       []int32
	link, linkFrom int32
}

type forest struct {
	dual.Graph
	dual.Tree
	whole   int64 // the level of the whole graph: the highest of any vertex
	nodes   []node
	sets    primitive.UnionFind
	top     []int32 // by root of sets: the maximal node
	climber events.Climber
}

func newForest(g dual.Graph, t dual.Tree) *forest {
	f := &forest{Graph: g, Tree: t, nodes: make([]node, g.N), sets: primitive.NewUnionFind(g.N), top: make([]int32, g.N), climber: events.NewClimber(g.N)}
	for v := range int32(g.N) {
		f.nodes[v], f.top[v] = node{base: v, size: 1, link: none, linkFrom: none}, v
		if f.reached(v) {
			f.nodes[v].level = 2 * t.Distance[v]
			f.whole = max(f.whole, f.nodes[v].level)
		}
	}
	return f
}

func (f *forest) reached(v int32) bool { return f.Distance[v] != dual.Unlimited }

func (f *forest) around(v int32) int32 { return f.top[f.sets.Root(v)] }

func (f *forest) level(e int32) int64 { return f.Distance[f.U[e]] + f.Distance[f.V[e]] - f.W[e] }

// above returns the maximal node at the far end of a node's base edge.
func (f *forest) above(n int32) int32 { return f.around(f.parent(f.nodes[n].base)) }

func (f *forest) parent(v int32) int32 { return f.U[f.Last[v]] ^ f.V[f.Last[v]] ^ v }

// closingEdges returns the edges outside the tree that the whole graph's label does not fit, by level.
func (f *forest) closingEdges() (edges []int32) {
	for e := range int32(len(f.W)) {
		if u, v := f.U[e], f.V[e]; f.W[e] != dual.Absent && f.reached(u) && f.Last[u] != e && f.Last[v] != e && f.level(e) < f.whole {
			edges = append(edges, e)
		}
	}
	slices.SortFunc(edges, func(a, b int32) int { return cmp.Or(cmp.Compare(f.level(a), f.level(b)), cmp.Compare(a, b)) })
	return edges
}

// meet returns the maximal node that is the nearest common ancestor of an edge's ends.
func (f *forest) meet(e int32) int32 {
	base := func(v int32) vertex { return vertex(f.nodes[f.around(v)].base) }
	return f.around(int32(f.climber.Meet(base(f.U[e]), base(f.V[e]), func(v vertex) vertex {
		if f.Last[v] == none {
			return none
		}
		return base(f.parent(int32(v)))
	})))
}

// shrink makes a blossom of the cycle from the ends' common ancestor down to U[e], and back up from V[e].
func (f *forest) shrink(e int32) {
	if f.around(f.U[e]) == f.around(f.V[e]) {
		return
	}
	var cycle []int32
	apex := f.meet(e)
	for n, link, from := f.around(f.U[e]), e, f.U[e]; ; n = f.above(n) {
		if cycle, f.nodes[n].link, f.nodes[n].linkFrom = append(cycle, n), link, from; n == apex {
			break
		}
		link, from = f.Last[f.nodes[n].base], f.parent(f.nodes[n].base)
	}
	slices.Reverse(cycle)
	for n := f.around(f.V[e]); n != apex; n = f.above(n) {
		cycle, f.nodes[n].link, f.nodes[n].linkFrom = append(cycle, n), f.Last[f.nodes[n].base], f.nodes[n].base
	}

	b := node{base: f.nodes[apex].base, level: f.level(e), children: cycle, link: none, linkFrom: none}
	for _, n := range cycle {
		b.size += f.nodes[n].size
		f.sets.Join(b.base, f.nodes[n].base)
	}
	f.top[f.sets.Root(b.base)], f.nodes = int32(len(f.nodes)), append(f.nodes, b)
}

// flatten lists the nodes in preorder.
func (f *forest) flatten() *dual.Paths {
	type child struct {
		node, parent int32
		parentLevel  int64
	}
	var pending []child
	for v := int32(f.N) - 1; v >= 0; v-- {
		if f.reached(v) && f.nodes[f.around(v)].base == v {
			pending = append(pending, child{f.around(v), none, f.whole})
		}
	}
	p := &dual.Paths{Distance: f.Distance, Whole: f.whole, Nodes: make([]dual.PathNode, 0, len(f.nodes))}
	for len(pending) > 0 {
		c := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		n, start := f.nodes[c.node], int32(len(p.Order))
		if n.children == nil {
			p.Order = append(p.Order, n.base)
		}
		for _, inner := range slices.Backward(n.children) {
			pending = append(pending, child{inner, int32(len(p.Nodes)), n.level})
		}
		p.Nodes = append(p.Nodes, dual.PathNode{
			Parent: c.parent, Start: start, End: start + n.size, Z: n.level - c.parentLevel,
			Base: n.base, BaseEdge: f.Last[n.base], Link: n.link, LinkFrom: n.linkFrom,
		})
	}
	return p
}
