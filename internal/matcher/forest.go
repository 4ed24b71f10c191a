package matcher

// A node of the blossom forest is a vertex or, from n up, a blossom.
type node int32

// forest is the laminar family of blossoms (Gabow, section 2.2).
//
// It does not record which edges inside a blossom are matched. That follows
// from the vertex at which the blossom is matched from outside, so an
// augmentation never has to look inside one.
type forest struct {
	places    []place   // by node
	blossoms  []blossom // by node - n
	unused    node      // a list of blossoms to reuse, linked by place.next
	following []vertex  // the vertices of a blossom are consecutive in this list
}

// A place is where a node sits in the odd cycle of its parent.
type place struct {
	parent node // none if the node is maximal
	next   node // its successor in the cycle
	link   link // the tight edge from it to next
}

type blossom struct {
	// z is the blossom's dual while it has a parent. While it is maximal, z is
	// the dual plus twice its leader's, a sum that no dual step changes.
	z           int64
	child       node   // any member of its cycle
	leader      vertex // the leader of its largest child
	first, last vertex // its stretch of forest.following
	size        int32
}

func newForest(n int) forest {
	f := forest{
		places:    make([]place, n, n+n/2),
		blossoms:  make([]blossom, 0, n/2),
		unused:    none,
		following: make([]vertex, n),
	}
	for v := range f.places {
		f.places[v] = place{parent: none, next: none}
	}
	return f
}

func (f *forest) isBlossom(b node) bool { return int(b) >= len(f.following) }

func (f *forest) blossom(b node) *blossom { return &f.blossoms[int(b)-len(f.following)] }

// describe treats a vertex as a blossom of one.
func (f *forest) describe(b node) blossom {
	if f.isBlossom(b) {
		return *f.blossom(b)
	}
	return blossom{child: none, leader: vertex(b), first: vertex(b), last: vertex(b), size: 1}
}

// vertices yields the vertices of b.
func (f *forest) vertices(b node) func(yield func(vertex) bool) {
	return func(yield func(vertex) bool) {
		all := f.describe(b)
		for v := all.first; yield(v) && v != all.last; v = f.following[v] {
		}
	}
}

// children yields the cycle of a blossom, starting at the given member.
func (f *forest) children(start node) func(yield func(node) bool) {
	return func(yield func(node) bool) {
		for c := start; yield(c); {
			if c = f.places[c].next; c == start {
				return
			}
		}
	}
}

// join makes a blossom of the maximal nodes in the cycle through start.
func (f *forest) join(start node) node {
	b := f.unused
	if b == none {
		b = node(len(f.places))
		f.places, f.blossoms = f.places[:b+1], f.blossoms[:len(f.blossoms)+1]
	} else {
		f.unused = f.places[b].next
	}
	f.places[b] = place{parent: none, next: none}

	whole, largest := blossom{child: start}, int32(0)
	for c := range f.children(start) {
		part := f.describe(c)
		if c == start {
			whole.first = part.first
		} else {
			f.following[whole.last] = part.first
		}
		if part.size > largest {
			whole.leader, largest = part.leader, part.size
		}
		whole.last, whole.size = part.last, whole.size+part.size
		f.places[c].parent = b
	}
	*f.blossom(b) = whole
	return b
}

// split removes the maximal blossom b. Its children keep their links.
func (f *forest) split(b node) {
	for c := range f.children(f.blossom(b).child) {
		f.places[c].parent = none
	}
	f.places[b].next, f.unused = f.unused, b
}
