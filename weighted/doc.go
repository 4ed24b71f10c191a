// Package weighted finds optimal matchings in general graphs: sets of edges of
// which no two share a node, with the greatest or least total weight.
//
// [MaxWeightMatching], [MaxWeightPerfectMatching] and [MinWeightPerfectMatching]
// answer the usual questions, and [Solve] takes any [Problem].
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
// graphs the time is close to linear.
//
// A dense graph, an implicit one and a [blossom.Points] are solved on a sparse
// core, which grows until the duals cover every other edge. That is as exact, and
// usually takes a few rounds and memory near O(n). At worst it takes O(log m)
// rounds, each within the bounds above.
package weighted
