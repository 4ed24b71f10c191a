// Package gsp finds all the shortest paths from a source, where edges may be negative.
//
// In an undirected graph, a walk can cross a negative edge to and fro for ever,
// so the question is for the shortest simple paths, and those need not form a
// tree. [GeneralizedShortestPaths] returns them all in one [Structure] of linear
// size: a tree of nested cycles, called blossoms. [DirectedShortestPaths]
// returns an ordinary [Tree]. Both are queried like gonum's path.Shortest, and
// both return a negative cycle, if they can reach one, in a [NegativeCycleError].
//
// The structure and the bounds are from H. N. Gabow, "Data Structures for
// Weighted Matching and Extensions to b-matching and f-factors",
// arXiv:1611.07541, section 5.4.
package gsp
