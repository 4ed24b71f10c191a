package dual

// Graph is a multigraph with whole weights, to be maximised. Edge i joins U[i]
// and V[i]. Its weight W[i] is Absent, or at most 2⁵⁸ in magnitude.
type Graph struct {
	N    int
	U, V []int32
	W    []int64
}

// Absent, in place of an integer weight, marks an edge that may not be used.
const Absent = -1 << 63
