// Package blossomdata holds the data structures that let a search of Edmonds'
// algorithm run in O(m + n log n) time, from H. N. Gabow, "Data Structures for
// Weighted Matching and Extensions to b-matching and f-factors",
// arXiv:1611.07541. Section numbers refer to that paper.
//
//   - [Forest] is the family of blossoms, with the alternating paths through them.
//   - [SupportingTree] mirrors the search tree in a form that only grows, and finds common ancestors.
//   - [Merging] finds the next edge that closes a blossom.
//   - [Frontier] finds the next edge that grows the search tree, however often blossoms enter and leave it.
//
// They serve the search for a matching (section 3) and the search for an f-factor
// (section 5) alike, and so also b-matchings, T-joins and shortest paths. The page
// docs/gabow.md shows how they work together.
//
// Each comes from its New function: a zero value is not ready to use, and as in
// package container/list, a nil receiver or argument may panic.
//
// They are building blocks for solvers. To solve a problem, use package weighted,
// degree, tjoin or gsp.
package blossomdata
