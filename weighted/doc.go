// Package weighted finds optimal matchings in general graphs: sets of edges of
// which no two share a node, with the greatest or least total weight.
//
// [MaxWeightMatching], [MaxWeightPerfectMatching] and [MinWeightPerfectMatching]
// answer the usual questions, and [Solve] takes any [Problem]. A [Solver] keeps a
// matching optimal as edges and nodes change, by repairing the last one.
//
// Any undirected gonum graph will do. Parallel lines are separate edges, loops
// are never matched, and a graph without weights counts 1 per edge. An infinite
// weight on the losing side forbids its edge. The same graph always gives the
// same edges.
//
// The method is Edmonds' primal-dual algorithm, as set out in H. N. Gabow, "Data
// Structures for Weighted Matching and Extensions to b-matching and f-factors",
// arXiv:1611.07541. Every solve takes O(n(m + n log n)) time and O(n + m) space
// for each grid of weights that it tries, which is usually one. On typical sparse
// graphs the time is close to linear. A graph with two sides and many edges for
// each node is solved as a minimum-cost flow, within the same bounds.
//
// A dense graph, whether stored, implicit or a [blossom.Points], is solved on a
// sparse core. The other edges are priced against the core's duals, and it grows
// until those cover them all. That is as exact, and usually takes a few rounds and
// memory near O(n). At worst it takes O(log m) rounds, each within the bounds
// above. A Solver does no pricing, and holds every edge.
package weighted
