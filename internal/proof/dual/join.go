package dual

// Join is a T-join of least length, where an edge's length is the magnitude of
// its weight, and the moats that prove it. Its size follows the moats, not the graph.
//
// A moat surrounds a set of vertices, none of them on the boundary. A change to
// the join pays the width of each moat that it crosses, except that by the base
// edge it earns as much. A cycle crosses a moat evenly often, and so earns
// nothing; and no edge costs less to change than it pays.
type Join struct {
	Edges []int32
	Moats []Moat // nested or disjoint, each followed by those that it contains
	C     int64  // as in Matching, if some terminals may be left out
}

// A Moat is a blossom of a Factor, in brief. Its vertices are those of the next
// Size moats of size 1, counting itself. These may have no width.
type Moat struct {
	Z      int64 // four times the width
	Size   int32
	Vertex int32 // the base
	Edge   int32 // the base edge, or HalfEdge
}
