// Package paths finds the shortest paths that need no search for blossoms.
//
//	dijkstra.go   undirected, with no negative edge
//	blossoms.go   the structure of Gabow's section 5.4 for such paths, worked out afterwards
//	directed.go   directed, with negative arcs (the end of section 5.4)
package paths
