package blossom

import "gonum.org/v1/gonum/graph"

// Duals is an optimal solution to the dual of an answer's linear program (Gabow,
// appendices A and B), in the units of the caller's weights. The values are
// rounded to float64; Verify works on the exact ones.
//
// The cover of an edge uv is the sum of Node[u], Node[v], Size and the Value of
// every blossom that holds both u and v, or that has the edge in its set I.
// When maximising, every blossom's Value is positive, an edge that is not taken
// weighs at most its cover, and one that is taken weighs at least its cover.
// When minimising, the signs and the comparisons are reversed. Each answer's
// Duals method adds what holds for its own problem.
type Duals struct {
	Node     map[int64]float64 // by node ID
	Blossoms []Blossom         // nested or disjoint, each before those that it contains
	Size     float64           // 0 unless the problem's Size is MaxSize or Exactly
}

// Blossom is a set of nodes with a dual of its own.
type Blossom struct {
	Nodes []graph.Node // nested blossoms share this memory, which keeps Duals linear in size
	Value float64

	// Base is one copy of an edge that leaves the blossom from Base.F. Its Count
	// is 1 if that copy is taken and 0 if not. The blossom's set I is every taken
	// copy that leaves it, but with Base added if untaken and removed if taken.
	//
	// If Base.T is nil, the copy is a unit of the freedom in Base.F's degree: taken
	// if the degree could rise, and untaken if it could fall. In a matching, I
	// is always empty and Base is the zero Edge.
	Base Edge
}
