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
// It works on the graph itself, in O(n + m) space whatever the bounds. With
// each edge taken at most once it makes O(n + m) searches of O(m + n log n) time
// each. With large capacities it starts from a minimum-cost flow, and then makes
// O(n) searches. The flow is by network simplex, whose speed hardly depends on the
// bounds. If that has not finished in O(n + m) pivots, capacity scaling takes over,
// with O((n + m) log B) searches for a largest bound or size B. So the worst case is
// polynomial, but not strongly so.
//
// A dense graph, whether stored, implicit or a [blossom.Points], is solved on a
// sparse core, which grows until the duals cover every other edge. That usually
// takes a few such solves, of the core alone, and O(log m) at worst.
package degree
