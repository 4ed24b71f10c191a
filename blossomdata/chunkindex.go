package blossomdata

import (
	"math"
	"math/bits"
)

// A chunkIndex finds, in O(1) time, the highest parent of any vertex in the
// chunks that lie strictly between two given chunks.
//
// The chunks, in order, are the leaves of a binary tree that exists only as each
// leaf's path from the root. Two paths part at some fork, which their first
// differing bit gives, and each leaf records for every fork above it the
// highest parent between itself and that fork's midpoint.
//
// Splitting a chunk turns its leaf into a fork over the same vertices, so no
// other leaf's records change. The tree is balanced as a scapegoat tree is: a
// split among c chunks rebuilds O(log c) leaves, amortised, at O(log c) each.
type chunkIndex struct {
	leaves []chunkLeaf // indexed by chunkID
	block  []chunkID   // scratch for rebalance
}

type chunkLeaf struct {
	path           uint64 // from the top bit down, 1 for right, then zeros
	depth          int32  // the length of path; at most 2 log₂ of the number of leaves
	previous, next chunkID
	highest        arrival // the highest parent of any vertex in the chunk

	// toMidpoint[d] is the least highest among the leaves strictly between this
	// one and the midpoint of the fork at depth d above it.
	toMidpoint [maxChunkDepth]arrival
}

const (
	// maxChunkDepth allows for 2²⁶ chunks, which hold 2³¹ vertices, and for the
	// one split that unbalances them.
	maxChunkDepth = 2*26 + 1

	// noArrival is the minimum of an empty range.
	noArrival arrival = math.MaxInt32
)

// reset leaves the first chunk as the only one.
func (ix *chunkIndex) reset() {
	if ix.leaves == nil {
		ix.leaves = make([]chunkLeaf, 1)
	}
	ix.leaves = ix.leaves[:1]
	only := &ix.leaves[0]
	only.depth, only.previous, only.next = 0, None, None
}

func (ix *chunkIndex) precedes(a, b chunkID) bool { return ix.leaves[a].path < ix.leaves[b].path }

// forkDepth returns the depth at which the paths to two different leaves part.
func (ix *chunkIndex) forkDepth(a, b chunkID) int32 {
	return int32(bits.LeadingZeros64(ix.leaves[a].path ^ ix.leaves[b].path))
}

func (ix *chunkIndex) highestBetween(a, b chunkID) arrival {
	d := ix.forkDepth(a, b)
	return min(ix.leaves[a].toMidpoint[d], ix.leaves[b].toMidpoint[d])
}

// rightTurn is the bit of a path that goes right at the given depth.
func rightTurn(depth int32) uint64 { return 1 << 63 >> depth }

// split records that the second half of a chunk has become the next chunkID,
// given the highest parent in each half. It returns the steps that it took.
func (ix *chunkIndex) split(id chunkID, leftHighest, rightHighest arrival) (steps int64) {
	added := chunkID(len(ix.leaves))
	ix.leaves = append(ix.leaves, ix.leaves[id])
	left, right := &ix.leaves[id], &ix.leaves[added]
	left.highest, right.highest = leftHighest, rightHighest
	left.next, right.previous = added, id
	if right.next != None {
		ix.leaves[right.next].previous = added
	}

	fork := left.depth
	for d := range fork {
		if left.path&rightTurn(d) == 0 {
			left.toMidpoint[d] = min(left.toMidpoint[d], rightHighest)
		} else {
			right.toMidpoint[d] = min(right.toMidpoint[d], leftHighest)
		}
	}
	left.toMidpoint[fork], right.toMidpoint[fork] = noArrival, noArrival
	left.depth, right.depth = fork+1, fork+1
	right.path |= rightTurn(fork)

	steps = int64(left.depth)
	if tooTall(left.depth, len(ix.leaves)) {
		steps += ix.rebalance(id)
	}
	return steps
}

// tooTall reports whether height exceeds 2 log₂ leaves.
func tooTall(height int32, leaves int) bool {
	return uint64(1)<<height > uint64(leaves)*uint64(leaves)
}

// rebalance rebuilds the lowest subtree above a deep leaf that is too tall for
// its size. One side of that subtree has more than 1/√2 of its leaves, so the
// splits since it was last even are in proportion to its size.
func (ix *chunkIndex) rebalance(deep chunkID) (steps int64) {
	leaves := ix.leaves
	first, last, size := deep, deep, 1
	depth := leaves[deep].depth
	for !tooTall(leaves[deep].depth-depth, size) {
		depth--
		for c := leaves[first].previous; c != None && ix.forkDepth(c, deep) >= depth; c = leaves[c].previous {
			first, size = c, size+1
		}
		for c := leaves[last].next; c != None && ix.forkDepth(c, deep) >= depth; c = leaves[c].next {
			last, size = c, size+1
		}
	}
	ix.block = ix.block[:0]
	for c := first; len(ix.block) < size; c = leaves[c].next {
		ix.block = append(ix.block, c)
	}
	// A subtree's first leaf never turns right in it, so has the subtree's path.
	return ix.rebuild(ix.block, leaves[first].path, depth)
}

// rebuild makes an even subtree of consecutive leaves, at the given place.
// It recurses only to the logarithm of their number.
func (ix *chunkIndex) rebuild(block []chunkID, path uint64, depth int32) (steps int64) {
	if len(block) == 1 {
		leaf := &ix.leaves[block[0]]
		leaf.path, leaf.depth = path, depth
		return 1
	}
	left, right := block[:len(block)/2], block[len(block)/2:]
	highest := noArrival
	for i := len(left) - 1; i >= 0; i-- {
		leaf := &ix.leaves[left[i]]
		leaf.toMidpoint[depth], highest = highest, min(highest, leaf.highest)
	}
	highest = noArrival
	for _, c := range right {
		leaf := &ix.leaves[c]
		leaf.toMidpoint[depth], highest = highest, min(highest, leaf.highest)
	}
	return int64(len(block)) + ix.rebuild(left, path, depth+1) + ix.rebuild(right, path|rightTurn(depth), depth+1)
}
