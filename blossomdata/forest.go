package blossomdata

import (
	"iter"

	"github.com/blossom/blossom/internal/primitive"
)

// A Vertex is a vertex of the given graph, counted from 0.
type Vertex int32

// A Node of a [Forest] is a vertex or, from the number of vertices up, a blossom.
type Node int32

// None stands for no vertex, node or edge.
const None = -1

// A Link is one copy of an edge, seen from one of its ends.
type Link struct {
	From, To Vertex
	Edge     int32 // the caller's name for the edge
	Matched  bool
}

// Reversed returns the link as seen from its other end.
func (l Link) Reversed() Link {
	l.From, l.To = l.To, l.From
	return l
}

// Flipped returns the link with the opposite matched state.
func (l Link) Flipped() Link {
	l.Matched = !l.Matched
	return l
}

// Forest is a laminar family of blossoms, for matchings (section 2.2) and for
// f-factors (section 5.1). It takes O(n) space and never recurses.
//
// The children of a blossom form a cycle of links, and one child holds the
// base. The links alternate at every other child that is a vertex. A blossom
// leaves its base by its base edge, which for a child blossom without the base
// is one of its two links. In a matching the base edge is the matched one, and
// an unmatched base counts as having a matched link to None.
//
// When an augmentation changes the base edge of a maximal blossom, the caller
// may do nothing and [Forest.Turn] it just before it is split, so that
// augmentations never look inside blossoms. Or it may keep the blossom settled,
// right at every level, with [Forest.Rebase]. Only settled blossoms have paths.
//
// A forest trusts its caller, and checks neither cycles nor indices.
type Forest struct {
	places    []place   // by node
	blossoms  []blossom // by node - n
	unused    Node      // a list of blossoms to reuse, linked by place.next
	following []Vertex  // the vertices of a blossom are consecutive in this list
	anchors   []Node    // by vertex, if settled: the largest node that has it as its base
	looped    bool
	jobs      []job
	hops      []hop
	steps     int64
}

// A place is where a node sits in the cycle of its parent.
type place struct {
	parent, prev, next Node
	from, to           Vertex // the link to next, spelt out so that a place packs well
	edge               int32
	matched            bool
	exit               Direction // of a blossom without its parent's base: the side of its base edge
}

// split is the prev of a blossom that no longer exists.
const split = -2

type blossom struct {
	base        Node   // the child that held the base when the cycle was last turned
	largest     Node   // a child with the most vertices
	baseVertex  Vertex // if settled
	leader      Vertex
	first, last Vertex // its stretch of Forest.following
	size        int32
	settled     bool // it is known to be right at every level, for baseVertex and heavy
	heavy       bool // the base edge was unmatched when the cycle was last turned
}

// A Direction is one of the two ways round a cycle.
type Direction bool

// The directions. Forward is the order in which children were given to Join.
const (
	Forward  Direction = false
	Backward Direction = true
)

// NewForest returns a forest of n lone vertices. It reserves room for so many
// blossoms, and grows past that if it must. A matching never has more than n/2.
func NewForest(n, blossoms int) *Forest {
	f := new(Forest)
	f.Reset(n, blossoms)
	return f
}

// Reset makes f what NewForest returns, in the memory that it has if that is enough.
func (f *Forest) Reset(n, blossoms int) {
	*f = Forest{
		places: primitive.Zeroed(f.places, n+blossoms)[:n], blossoms: primitive.Zeroed(f.blossoms, blossoms)[:0], unused: None,
		following: primitive.Zeroed(f.following, n), anchors: primitive.Zeroed(f.anchors, n), jobs: f.jobs, hops: f.hops,
	}
	for v := range Node(n) {
		f.places[v].parent, f.anchors[v] = None, v
	}
}

// ImplyLoops makes every vertex act as a blossom around a loop, as in the search
// for a T-join (section 5.4), at no cost in space. Call it before the first Join.
func (f *Forest) ImplyLoops() { f.looped = true }

// HasBaseEdge reports whether b is a blossom, or acts as one.
func (f *Forest) HasBaseEdge(b Node) bool { return f.looped || f.IsBlossom(b) }

// Nodes returns a bound on the nodes: every node so far is below it.
func (f *Forest) Nodes() int { return len(f.places) }

// Steps returns the number of elementary operations so far.
func (f *Forest) Steps() int64 { return f.steps }

// IsBlossom reports whether b is a blossom and not a vertex.
func (f *Forest) IsBlossom(b Node) bool { return int(b) >= len(f.following) }

func (f *Forest) blossom(b Node) *blossom { return &f.blossoms[int(b)-len(f.following)] }

// Parent returns the blossom whose cycle holds c, or None if c is maximal.
func (f *Forest) Parent(c Node) Node { return f.places[c].parent }

// IsMaximal reports whether b is a node with no parent, and not a blossom that has been split.
func (f *Forest) IsMaximal(b Node) bool {
	return f.places[b].parent == None && f.places[b].prev != split
}

// BaseChild returns the child of the blossom b that holds its base.
func (f *Forest) BaseChild(b Node) Node { return f.blossom(b).base }

// Size returns the number of vertices in b.
func (f *Forest) Size(b Node) int {
	if f.IsBlossom(b) {
		return int(f.blossom(b).size)
	}
	return 1
}

// Leader returns a vertex by which to know b: b itself, or the leader of its
// largest child. A vertex that has a new leader after a join or a split is in
// a part of at most half the size, so keeping leaders costs O(log n) a vertex.
func (f *Forest) Leader(b Node) Vertex {
	if f.IsBlossom(b) {
		return f.blossom(b).leader
	}
	return Vertex(b)
}

func (f *Forest) baseVertex(b Node) Vertex {
	if f.IsBlossom(b) {
		return f.blossom(b).baseVertex
	}
	return Vertex(b)
}

func (f *Forest) stretch(b Node) (first, last Vertex) {
	if f.IsBlossom(b) {
		return f.blossom(b).first, f.blossom(b).last
	}
	return Vertex(b), Vertex(b)
}

// Vertices yields the vertices of b, with those of each blossom inside it side by side.
func (f *Forest) Vertices(b Node) iter.Seq[Vertex] {
	return func(yield func(Vertex) bool) {
		v, last := f.stretch(b)
		for yield(v) && v != last {
			v = f.following[v]
		}
	}
}

// Children yields the cycle of the blossom b forwards, from the child that
// holds the base. It works on a blossom that has been split until the next Join.
func (f *Forest) Children(b Node) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		base := f.blossom(b).base
		for c := base; yield(c); {
			if c = f.places[c].next; c == base {
				return
			}
		}
	}
}

// Step returns the neighbour of c in its cycle, and the link from c to it.
func (f *Forest) Step(c Node, d Direction) (Node, Link) {
	p := &f.places[c]
	if d == Forward {
		return p.next, Link{p.from, p.to, p.edge, p.matched}
	}
	before := &f.places[p.prev]
	return p.prev, Link{before.to, before.from, before.edge, before.matched}
}

// A Member is a maximal node that is about to join a cycle.
type Member struct {
	Node Node
	Link Link      // to the next member, or from the last to the first
	Exit Direction // for a blossom other than the first: the link that is its base edge
}

// Join makes a blossom of a cycle whose first member holds the base, in time
// proportional to the cycle. The blossom is settled if its members were. A
// single vertex with a loop is a cycle.
func (f *Forest) Join(cycle []Member) Node {
	b := f.unused
	if b == None {
		b = Node(len(f.places))
		f.places, f.blossoms = append(f.places, place{}), append(f.blossoms, blossom{})
	} else {
		f.unused = f.places[b].next
	}
	f.places[b] = place{parent: None}

	base := cycle[0].Node
	whole := blossom{base: base, largest: base, baseVertex: Vertex(base), heavy: cycle[0].Link.Matched}
	if f.IsBlossom(base) {
		whole.baseVertex, whole.heavy = f.blossom(base).baseVertex, f.blossom(base).heavy
	}
	prev := cycle[len(cycle)-1].Node
	for i, m := range cycle {
		next := base
		if i+1 < len(cycle) {
			next = cycle[i+1].Node
		}
		f.places[m.Node] = place{b, prev, next, m.Link.From, m.Link.To, m.Link.Edge, m.Link.Matched, m.Exit}
		first, last := f.stretch(m.Node)
		if i == 0 {
			whole.first = first
		} else {
			f.following[whole.last] = first
		}
		if f.Size(m.Node) > f.Size(whole.largest) {
			whole.largest = m.Node
		}
		whole.last, whole.size, prev = last, whole.size+int32(f.Size(m.Node)), m.Node
	}
	whole.leader = f.Leader(whole.largest)
	*f.blossom(b) = whole
	f.anchors[whole.baseVertex] = b
	f.steps += int64(len(cycle))
	return b
}

// Split removes the maximal blossom b, in time proportional to its cycle. Its
// children become maximal, and keep their links until they next join a cycle.
func (f *Forest) Split(b Node) {
	for c := range f.Children(b) {
		f.places[c].parent, f.anchors[f.baseVertex(c)] = None, c
		f.steps++
	}
	f.places[b].prev, f.places[b].next, f.unused = split, f.unused, b
}
