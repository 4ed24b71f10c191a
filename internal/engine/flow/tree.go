package flow

import "slices"

const none = -1

// A side says where an arc's flow stands, as the sign of the change that it allows.
const (
	empty  = 1
	inTree = 0
	full   = -1
)

// A tree is a basis: a spanning tree whose arcs have reduced cost 0, and in
// which every node can send some flow up to the root. Every other arc is empty or full.
type tree struct {
	arcs       []Arc
	side       []int8
	nodes      []node
	potential  []int64
	nextPriced int
	block      int // how many arcs are priced at a time
	tooLarge   bool
	work       int
}

type node struct {
	parent, arc int32 // the arc joins it to its parent, in either direction
	size        int32 // of its subtree
	child       int32 // its first child
	prev, next  int32 // its siblings
}

// newTree starts from the given flow, and pays the penalty wherever that misses a supply.
func newTree(n *Network) *tree {
	root := int32(len(n.Supply))
	t := &tree{arcs: n.Arcs, nodes: make([]node, root+1), potential: make([]int64, root+1)}
	t.side = make([]int8, len(n.Arcs), len(n.Arcs)+2*len(n.Supply))
	excess := append(slices.Clip(n.Supply), 0)
	for i, a := range t.arcs {
		if a.Flow > 0 {
			t.side[i] = full
		} else if a.Capacity > 0 {
			t.side[i] = empty
		}
		excess[a.From] -= a.Flow
		excess[a.To] += a.Flow
	}
	t.nodes[root] = node{parent: none, size: root + 1, child: none}
	for v := range root {
		used := Arc{From: v, To: root, Cost: n.Penalty[v], Capacity: Endless}
		spare := Arc{From: root, To: v, Cost: n.Penalty[v], Capacity: Endless}
		if t.potential[v] = -n.Penalty[v]; excess[v] < 0 {
			used, spare, t.potential[v] = spare, used, n.Penalty[v]
		}
		used.Flow = max(excess[v], -excess[v])
		t.nodes[v] = node{size: 1, child: none}
		t.attach(v, root, int32(len(t.arcs)))
		t.arcs, t.side = append(t.arcs, used, spare), append(t.side, inTree, empty)
	}
	t.block = max(3*squareRoot(len(t.arcs)), 8)
	return t
}

// squareRoot rounds down.
func squareRoot(n int) (root int) {
	for root+1 <= n/(root+1) {
		root++
	}
	return root
}

func (t *tree) reducedCost(a *Arc) int64 { return a.Cost + t.potential[a.From] - t.potential[a.To] }

// room returns how much flow can move between v and its parent.
func (t *tree) room(v int32, upwards bool) int64 {
	a := &t.arcs[t.nodes[v].arc]
	if (a.From == v) == upwards {
		return a.Capacity - a.Flow
	}
	return a.Flow
}

// push sends flow up from v to its ancestor, or down if the amount is negative.
func (t *tree) push(v, ancestor int32, amount int64) {
	for ; v != ancestor; v = t.nodes[v].parent {
		if a := &t.arcs[t.nodes[v].arc]; a.From == v {
			a.Flow += amount
		} else {
			a.Flow -= amount
		}
	}
}

func (t *tree) attach(v, parent, arc int32) {
	n, first := &t.nodes[v], t.nodes[parent].child
	n.parent, n.arc, n.prev, n.next = parent, arc, none, first
	if t.nodes[parent].child = v; first != none {
		t.nodes[first].prev = v
	}
}

func (t *tree) detach(v int32) {
	n := &t.nodes[v]
	if n.prev == none {
		t.nodes[n.parent].child = n.next
	} else {
		t.nodes[n.prev].next = n.next
	}
	if n.next != none {
		t.nodes[n.next].prev = n.prev
	}
}

// rehang cuts off the subtree at top, and hangs it by its member v from the
// given parent. The old and the new parent have apex as their nearest common ancestor.
func (t *tree) rehang(v, top, parent, apex int32, entering int) {
	leaving := t.nodes[top].arc
	if t.side[leaving] = full; t.arcs[leaving].Flow == 0 {
		t.side[leaving] = empty
	}
	t.side[entering] = inTree

	size := t.nodes[top].size
	t.resize(t.nodes[top].parent, apex, -size)
	t.resize(parent, apex, size)
	t.detach(top)

	// Only differences of potentials matter, so move the smaller side.
	shift := t.reducedCost(&t.arcs[entering])
	if t.arcs[entering].From == v {
		shift = -shift
	}
	if root := t.root(); 2*size <= root {
		t.shift(top, shift)
	} else {
		t.shift(root, -shift)
	}

	for at, arc, below := v, int32(entering), int32(0); parent != top; {
		former := t.nodes[at]
		if at != top {
			t.detach(at)
		}
		t.attach(at, parent, arc)
		t.nodes[at].size = size - below
		at, parent, arc, below = former.parent, at, former.arc, former.size
	}
}

func (t *tree) root() int32 { return int32(len(t.nodes) - 1) }

func (t *tree) resize(v, ancestor, by int32) {
	for ; v != ancestor; v = t.nodes[v].parent {
		t.nodes[v].size += by
	}
}

// shift adds to the potentials in a subtree.
func (t *tree) shift(top int32, by int64) {
	nodes, potential, largest := t.nodes, t.potential, uint64(0)
	t.work += int(nodes[top].size)
	for v := top; ; {
		potential[v] += by
		largest = max(largest, uint64(potential[v]+largestPotential))
		if nodes[v].child != none {
			v = nodes[v].child
			continue
		}
		for v != top && nodes[v].next == none {
			v = nodes[v].parent
		}
		if v == top {
			break
		}
		v = nodes[v].next
	}
	t.tooLarge = largest > 2*largestPotential
}

// recentre brings the root's potential back to 0.
func (t *tree) recentre() { t.shift(t.root(), -t.potential[t.root()]) }
