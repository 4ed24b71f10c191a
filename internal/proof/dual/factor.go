package dual

// Unlimited is a capacity or a degree bound that is no limit.
const Unlimited = 1<<63 - 1

// Factor is a solution to the dual of the linear program for an f-factor of
// maximum weight (Gabow, appendix B), with values doubled as in Matching.
//
// Every copy of an edge counts on its own. A vertex whose degree may vary has
// an imaginary half-edge of weight 0, with a taken copy for each unit by which
// its degree could rise and an untaken copy for each by which it could fall.
//
// A blossom's set I is the taken copies that leave it, except that its base
// edge is in I only if it is untaken. A copy's cover is
//
//	Y[u] + Y[v] + C + (Z of every blossom that holds both ends or has it in I).
//
// It is at most 2·weight if the copy is taken, and at least that if not.
type Factor struct {
	Matching
	Bases []Base // one for each blossom
}

// A Base is the copy of an edge by which a blossom leaves its base. Blossoms
// that name the same edge and the same Taken mean the same copy.
type Base struct {
	Vertex int32
	Edge   int32 // or HalfEdge
	Taken  bool
}

// HalfEdge stands for the half-edge of a Base's vertex.
const HalfEdge = -1

// Barrier is the pair of sets in the bound on the size of an f-factor (Gabow,
// section 5.3): the inner and outer vertices of a search that is stuck.
type Barrier struct {
	Inner, Outer []int32
}
