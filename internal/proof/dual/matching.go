// Package dual declares the graph that engines take, and the certificates that
// they produce and checkers read. It holds no code, so that the two sides share none.
package dual

// Matching is a solution to the dual of the linear program for a matching of
// maximum weight (Gabow, appendices A and B). Values are doubled, so that they
// are whole: each edge uv has
//
//	Y[u] + Y[v] + C + (Z of every blossom that holds both u and v) ≥ 2·weight.
type Matching struct {
	Y        []int64
	C        int64     // the dual of the constraint on the number of edges
	Order    []int32   // every vertex once, with each blossom's vertices side by side
	Blossoms []Blossom // by Start, and each before those that it contains
}

// A Blossom is the odd set of vertices Order[Start:End], and its dual.
type Blossom struct {
	Start, End int32
	Z          int64
}
