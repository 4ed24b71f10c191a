package dual

// Paths is the generalized shortest path structure of a source (Gabow, section
// 5.4), in whole units of cost, not doubled.
//
// Its nodes are the vertices that the source can reach, and blossoms nested over
// them. A node covers an edge that has both ends in it, and its own base edge.
// For every edge uv, and for an imaginary loop of cost 0 at every vertex,
//
//	Distance[u] + Distance[v] + cost ≥ Whole + (Z of every node that covers it),
//
// with equality for those loops, for links and for base edges.
type Paths struct {
	Distance []int64    // by vertex; Unlimited if it cannot be reached
	Whole    int64      // the label z′ of the whole graph
	Order    []int32    // every vertex that can be reached, with each node's side by side
	Nodes    []PathNode // each blossom is followed by its children's subtrees, in the order of its cycle from the base
}

// A PathNode is the vertices Order[Start:End]: one vertex, or a cycle of smaller nodes.
type PathNode struct {
	Parent     int32 // the index of the blossom that has it as a child, or -1
	Start, End int32
	Z          int64 // the label z′, which is not positive

	// Every shortest path from within it to the source leaves it at Base, by BaseEdge.
	// That is -1 if Base is the source. A blossom's first child has the same as the
	// blossom, and each other child has one of its two links. The base edges of
	// the nodes without a parent form a tree.
	Base, BaseEdge int32

	// Link is the edge from its vertex LinkFrom to the next child of its parent, or -1 if it has no parent.
	Link, LinkFrom int32
}
