// Package degree finds optimal subgraphs whose nodes have given degrees:
// b-matchings, f-factors, bounded subgraphs and edge covers.
//
//	Each node has      Each edge is taken   Call
//	exactly b edges    any number of times  BMatching
//	exactly f edges    at most once         FFactor
//	lo to hi edges     at most once         BoundedSubgraph
//	at least lo edges  at most once         EdgeCover, for the least weight
//
// [Solve] takes any mix of bounds, capacities and sizes. Much of the literature
// says "b-matching" for at most b edges at each node, each taken once. That is
// [BoundedSubgraph] with a nil lower bound.
//
// Any undirected gonum graph will do. Parallel lines are separate edges, a loop
// adds 2 to its node's degree, and a graph without weights counts 1 per edge.
//
// The method is that of H. N. Gabow, "Data Structures for Weighted Matching and
// Extensions to b-matching and f-factors", arXiv:1611.07541, sections 4 and 5.
// It works on the graph itself, in O(n + m) space whatever the bounds. Its time
// is counted in searches of O(m + n log n) each, for each grid of weights tried,
// which is usually one. Small bounds take a search for each unit of degree, and
// large ones a minimum-cost flow and then O(n) searches. The flow falls back on
// Orlin's algorithm, so the time does not grow with the bounds; each function
// states its own. A graph with two sides, such as a [blossom.Bipartite], is
// solved as a flow alone where that is faster, within the same bounds.
//
// A dense graph, whether stored, implicit or a [blossom.Points], is solved on a
// sparse core, which grows until the duals cover every other edge. That usually
// takes a few such solves, of the core alone, and O(log m) at worst.
package degree
