package blossomdata

import "math/bits"

// A backEdge joins a vertex to one of its proper ancestors. It is the edge vw of
// section 3.1, with v the lower end and w the upper.
type backEdge struct {
	cost         int64
	id           int32 // the caller's
	lower, upper arrival
	next         backEdgeID // in its ring

	// The edge that names a packet is the packet's header too.
	nextPacket edgeRing
	packetRank rank
}

// A backEdgeID is an index into backEdges, where entry 0 is unused.
type backEdgeID int32

// An edgeRing is a circular list of back edges, named by a cheapest one.
type edgeRing = backEdgeID

const emptyRing edgeRing = 0

type backEdges []backEdge

// cheaper returns the cheaper of two edges, where emptyRing loses to any edge.
func (edges backEdges) cheaper(a, b backEdgeID) backEdgeID {
	if a == emptyRing || b != emptyRing && edges[b].cost < edges[a].cost {
		return b
	}
	return a
}

// concat joins two rings in O(1) time.
func (edges backEdges) concat(a, b edgeRing) edgeRing {
	if a != emptyRing && b != emptyRing {
		edges[a].next, edges[b].next = edges[b].next, edges[a].next
	}
	return edges.cheaper(a, b)
}

// A rank is the base 2 logarithm, rounded down, of a blossom's size or of the
// number of levels that an edge spans.
type rank uint8

// rankLimit exceeds every rank.
const rankLimit = 32

func rankOf(size int32) rank { return rank(bits.Len32(uint32(size)) - 1) }

// An edgeType is one of the three types of section 3.1.
type edgeType uint8

const (
	longEdge  edgeType = iota // ranks higher than its lower blossom
	shortEdge                 // is not long, and its upper blossom ranks no lower than the other
	downEdge                  // is not long, and its upper blossom ranks lower
)

// typeOfEdge returns the type of a back edge from its own rank and those of the
// blossoms at its ends. A down edge is held by its upper blossom and any other
// by its lower. The edge cannot fall inside the holder until that has grown to
// rank due, which is above its present rank.
func typeOfEdge(span, lower, upper rank) (kind edgeType, due rank) {
	switch {
	case span > lower:
		return longEdge, span
	case lower <= upper:
		return shortEdge, max(lower+1, upper)
	default:
		return downEdge, lower
	}
}
