package blossomdata

import "math/bits"

// chunkCapacity is the number of bits in an ancestor mask.
const chunkCapacity = 64

// A preorder finds common ancestors in a growing tree by keeping its vertices
// in preorder, cut into chunks. [SupportingTree] gives the argument.
type preorder struct {
	entries []preorderEntry // indexed by arrival
	chunks  []chunk         // indexed by chunkID
	index   chunkIndex
	steps   int64
}

type preorderEntry struct {
	// ancestors has the bit of each member of the chunk that is an ancestor of
	// this vertex, its own bit included.
	ancestors uint64
	chunk     chunkID
	parent    arrival
	next      arrival // the following vertex in preorder
}

type chunkID int32

// A chunk is a run of consecutive vertices of the preorder.
type chunk struct {
	size int32   // below chunkCapacity and, unless this is the only chunk, at least half of it
	last arrival // the end of the run

	// members maps bits to vertices. The run starts at members[0], and an
	// ancestor has a lower bit than its descendants.
	members [chunkCapacity]arrival
}

// reset leaves aboveRoots as the only vertex.
func (o *preorder) reset() {
	if o.chunks == nil {
		o.chunks = make([]chunk, 1)
	}
	o.chunks = o.chunks[:1]
	o.chunks[0].size, o.chunks[0].last = 1, aboveRoots
	o.entries = append(o.entries[:0], preorderEntry{ancestors: 1})
	o.index.reset()
}

// addLeaf adds the next arrival as the first child of parent.
func (o *preorder) addLeaf(parent arrival) {
	x := arrival(len(o.entries))
	o.entries = append(o.entries, preorderEntry{parent: parent, next: o.entries[parent].next})
	o.entries[parent].next = x

	id := o.entries[parent].chunk
	o.enrol(x, id)
	c := &o.chunks[id]
	if c.last == parent {
		c.last = x
	}
	if c.size == chunkCapacity {
		o.split(id)
	}
}

// enrol gives x the next bit of a chunk. If x's parent belongs in that chunk,
// it must have been enrolled.
func (o *preorder) enrol(x arrival, id chunkID) {
	o.steps++
	c, e := &o.chunks[id], &o.entries[x]
	ancestors := uint64(1) << c.size
	if parent := &o.entries[e.parent]; parent.chunk == id {
		ancestors |= parent.ancestors
	}
	e.ancestors, e.chunk = ancestors, id
	c.members[c.size] = x
	c.size++
}

// split moves the second half of a full chunk into a new one.
func (o *preorder) split(left chunkID) {
	right := chunkID(len(o.chunks))
	o.chunks = append(o.chunks, chunk{})
	x := o.chunks[left].members[0]
	o.chunks[left].size = 0
	for _, id := range [...]chunkID{left, right} {
		for range chunkCapacity / 2 {
			o.enrol(x, id)
			o.chunks[id].last = x
			x = o.entries[x].next
		}
	}
	o.steps += o.index.split(left, o.aboveChunk(o.chunks[left].last), o.aboveChunk(o.chunks[right].last))
}

// aboveChunk returns the nearest ancestor of x outside its chunk. No vertex from
// the start of the chunk to x has a higher parent.
func (o *preorder) aboveChunk(x arrival) arrival {
	e := &o.entries[x]
	highest := o.chunks[e.chunk].members[bits.TrailingZeros64(e.ancestors)]
	return o.entries[highest].parent
}

// commonAncestor returns the nearest common ancestor of x and y.
func (o *preorder) commonAncestor(x, y arrival) arrival {
	o.steps++
	first, second := o.entries[x].chunk, o.entries[y].chunk
	if first == second {
		return o.commonAncestorInChunk(x, y)
	}
	if o.index.precedes(second, first) {
		x, y, first, second = y, x, second, first
	}
	// The answer is one of these three and an ancestor of the other two.
	return min(
		o.commonAncestorInChunk(x, o.chunks[first].last),
		o.index.highestBetween(first, second),
		o.aboveChunk(y),
	)
}

// commonAncestorInChunk is commonAncestor for two members of one chunk.
func (o *preorder) commonAncestorInChunk(x, y arrival) arrival {
	e := &o.entries[x]
	if common := e.ancestors & o.entries[y].ancestors; common != 0 {
		return o.chunks[e.chunk].members[bits.Len64(common)-1]
	}
	// Both paths leave the chunk for ancestors of the vertex just before it.
	return min(o.aboveChunk(x), o.aboveChunk(y))
}
