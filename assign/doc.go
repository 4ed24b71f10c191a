// Package assign solves the assignment problem: it pairs the rows of a matrix
// with its columns, each at most once, for the least cost or the greatest weight.
//
//	To pair                                      Call
//	all of the shorter side, for the least cost  MinCost
//	the same, for the greatest weight            MaxWeight
//	only where the cost is below a limit         MinCostBelow
//
// Any gonum matrix will do, square, wide or tall, and it is never changed. An
// infinity on the losing side forbids its pair. For capacities, or a given number
// of pairs, pass [blossom.NewBipartite] to package degree or weighted.
//
// Whole numbers up to 2⁵³ and decimals of up to 15 digits are solved exactly, as
// in the other packages. [Assignment.Gap] bounds any loss to rounding.
//
// The method is shortest augmenting paths over each row's best few columns, from
// the prices of an auction where that helps. For a shorter side of n and a longer
// of m it takes O(n²m) time for each grid of weights that it tries, and typically
// a few passes over the matrix. A large *mat.Dense, or its transpose, is read in
// place, on several goroutines. Other matrices are read on the calling goroutine.
package assign
