// Package assignment is the engine for a dense matrix of whole weights. It gives
// each row a column of its own, for the greatest total, by shortest augmenting
// paths: the Hungarian method, which is Gabow's search with no blossoms.
//
// A column's dual is its price, and an entry's value to its row is its weight
// less that price. A row is idle if it goes without a column.
//
//	solve.go       the way in, the state, and what the two searches share
//	small.go       the search of a matrix that fits in the cache, by whole rows
//	large.go       the plan for any other, which is never held
//	reader.go      its rows, read on every core
//	shortlist.go   each row's few best columns, and a bound on the rest
//	search.go      the search over shortlists
//	auction.go     near-optimal prices, where searches would be long
//	narrow.go      a wide matrix, cut down to the columns that are wanted
//	kernels*       the loops over a row, in Go and in AVX2
package assignment
