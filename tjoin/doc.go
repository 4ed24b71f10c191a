// Package tjoin finds cheapest T-joins, and the postman tours that they give.
//
// A T-join is a set of edges in which the terminals T, and no other nodes, have
// odd degree. With costs that are not negative, it pairs up the terminals by
// paths. [TJoin] finds the cheapest, and a [Solver] finds many in one graph, with
// a boundary if need be. [Postman] finds the shortest walk over every edge, in
// which the edges that are walked twice form a T-join. [RequiredPostman] may
// leave some edges out, and [DirectedPostman] is for one-way streets.
//
// But for that one, any undirected gonum graph will do. Parallel lines are separate edges,
// a loop adds 2 to its node's degree, and a graph without weights counts 1 per edge.
//
// The method is the f-factor algorithm of H. N. Gabow, "Data Structures for
// Weighted Matching and Extensions to b-matching and f-factors",
// arXiv:1611.07541, section 5.4. It searches the graph itself and builds no
// distance matrix. With t terminals and k negative edges it takes
// O(min(n, t + k)·(m + n log n)) time after reading the graph, and O(n + m) space.
package tjoin
