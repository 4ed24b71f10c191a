// Package refine solves for gains of any width, in rounds of an ordinary solver.
//
// A round solves for the next bits of every gain. Its duals price each way to
// stray from its answer: an edge's slack, a node left unmatched, a blossom not
// full. An optimum differs from that answer by alternating trails of at most 2n
// edges, so the bits still to come can make up only a known amount. Any price
// above that can be cut down to it without changing the optimum, and the prices
// that are left make small weights, with room for the next bits beside them.
//
// What is cut off in each round is a [dual.Layer] of the proof.
//
//	gains.go    the gains, which may be ranked criteria
//	rounds.go   the loop
//	carry.go    from one round's duals to the next one's weights
//	pieces.go   the copies of an edge, which a blossom can tell apart
//	paths.go    the same for shortest paths
//	near.go     the edges that matter, given a rounded answer
package refine
