package dual

// Layers is a solution to the dual of a matching or an f-factor whose weights are
// too wide for int64. It is a sum of ordinary solutions, each with blossoms of its own.
type Layers struct {
	List []Layer // by falling Shift

	// The copies of an f-factor's edge come in pieces, within which every layer gives them one cover.
	Edge   []int32 // by piece
	Copies []int64 // by piece; may be Unlimited
}

// A Layer is worth its duals times 2^Shift, less the Passed ones times 2^Shift of the next layer.
type Layer struct {
	Factor          // its base edges are pieces of one copy; a matching has none
	Shift  int      // at least 0
	Passed Matching // with the same blossoms; empty in the last layer
	Taken  []bool   // by piece: an f-factor, which defines the blossoms' sets I
}
