// Package solve is the line that every solver follows: read, scale, search, answer.
//
// Package input below it reads, package scale makes the weights whole, and an
// engine searches. This package holds the loop over grids, [Attempts], and the
// [Answer] in the caller's terms, with the means to verify it. Package pricing is
// a loop around all that, for dense graphs, and package refine one around that,
// for weights that no grid holds.
package solve
