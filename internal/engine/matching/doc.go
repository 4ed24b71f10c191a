// Package matching is the matching engine. It finds a matching of maximum weight
// and its duals, in whole numbers, by Edmonds' primal-dual method.
// docs/engine.md tells how the parts fit together.
//
// The words are those of Gabow's paper, and these:
//
//	leader  the vertex by which a maximal blossom is known, as in union-find
//	floor   the dual at which an unmatched vertex may stay so, or "retire"
//	solo    a tree that grows on its own, before all grow together
//	tuned   the default search, as opposed to the paper's
//
// The files, with the paper's sections:
//
//	solve.go, state.go, adjacency.go              the way in, and the state (2.1)
//	tree.go, shrink.go, expand.go, augment.go     the steps of a search (2.1, 2.2)
//	equal.go, largest.go                          short cuts, by package cardinality
//	paper.go, stuck.go                            the paper's search (2.3, 3, appendix C)
//	tuned.go, scan.go, solo.go                    the tuned search
//	start.go, auction.go, fractional.go           the jump start
//	nodesums.go, exactly.go                       other starts, for sums of worths and for a given size
//	renumber.go                                   neighbours side by side in memory
//	editor.go, journal.go, guess.go               repair after a change (1), or from guessed duals
//	solution.go, proof.go                         the mates and duals (appendix A)
package matching
