package dual

// Tree is a shortest path tree in a directed graph, in whole units of cost. For
// every arc uv from a vertex that can be reached,
//
//	Distance[v] ≤ Distance[u] + cost,
//
// with equality for the arcs of the tree.
type Tree struct {
	Distance []int64 // by vertex; Unlimited if it cannot be reached
	Last     []int32 // by vertex: the last arc of its path, or -1
}
