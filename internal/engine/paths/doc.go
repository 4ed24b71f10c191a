// Package paths finds shortest paths by Dijkstra's algorithm and its extensions.
//
//	dijkstra.go   undirected, with no negative edge
//	sweep.go      undirected, once package factor has found the blossoms of the negative edges (Gabow, section 5.4)
//	region.go     the subgraph in which to look for those
//	nest.go       how a sweep enters and expands those
//	forest.go     the blossoms that a sweep makes, and the structure that it returns
//	directed.go   directed, with negative arcs (the end of section 5.4)
package paths
