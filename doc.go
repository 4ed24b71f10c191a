// Package blossom gives gonum users exact weighted matching, and the problems
// that the same method solves, with answers that prove themselves optimal.
//
// The solvers take the gonum graph or matrix that you already have:
//
//   - [github.com/blossom/blossom/weighted] finds matchings, and keeps one optimal as its graph changes.
//   - [github.com/blossom/blossom/assign] pairs the rows and columns of a cost matrix.
//   - [github.com/blossom/blossom/degree] finds b-matchings, f-factors, bounded subgraphs and edge covers.
//   - [github.com/blossom/blossom/tjoin] finds T-joins and postman tours.
//   - [github.com/blossom/blossom/gsp] finds shortest paths where edges may be negative.
//
// Package [github.com/blossom/blossom/graphio] reads graph files, and
// writes answers as tables and pictures. This package is what they all share: the
// [Edge] of an answer, its [Size] and [Duals], each [Option], and the errors.
//
// # Graphs
//
// Any undirected gonum graph or multigraph will do, and one without weights
// counts 1 per edge. [Graph] is a compact one, for when you have no graph yet or
// want the most speed. [Points] is the complete graph on coordinates, and stores no edges.
//
// A multigraph is read by its lines, each an edge of its own, so an
// EdgeWeightFunc never merges them. A graph that contradicts itself is refused
// with [ErrInvalidInput], which names the edge: one that lists an edge from one
// end only or weighs it differently from the two, and one whose Weight method
// or EdgeWeightFunc disagrees with the only line between two nodes.
//
// For speed, solvers read the private edge table of gonum's simple weighted graphs,
// through an unsafe pointer. With gonum's build tag safe, they use the public methods.
//
// Only gsp.DirectedShortestPaths takes a directed graph. For the other solvers,
// wrap it in gonum's graph.Undirect or, to keep its weights, graph.UndirectWeighted.
// By default the latter averages the two directions and counts a missing one as
// 0, which halves the weight of a one-way arc. This Merge keeps that weight, and
// takes the lesser where there are two:
//
//	graph.UndirectWeighted{G: g, Absent: math.Inf(1), Merge: func(x, y float64, _, _ graph.Edge) float64 {
//		return min(x, y)
//	}}
//
// # Numbers and proofs
//
// Weights may be negative, zero, decimal or huge. Solvers work in whole
// numbers, with no tolerance. Whole weights up to 2⁵³, and decimals such as
// 12.35, are solved exactly as long as the duals fit in 64 bits. Otherwise the
// weights are rounded, and the answer's Gap method bounds the loss. An answer
// that is too rough is refined, and [WithExact] refines any until it is exact.
//
// Every answer carries the duals of its linear program. Its Verify method reads
// the graph again and checks them, using none of the solver's search. An error
// that says there is no answer carries a witness, and has a Verify method too.
//
// # Nil and zero values
//
// A function that returns an error refuses a nil argument that it needs, and a
// result or Solver that no solver made. Otherwise a nil or zero graph or result
// reads as an empty one, and a copy into a nil destination does nothing.
//
// # Concurrency
//
// Calls on different goroutines are safe, provided that any graph they share is
// safe for concurrent reads. A graph must not change during a call.
//
// The methods of your own graph, node and edge types are called on the calling
// goroutine only. gonum's simple.WeightedUndirectedGraph and
// simple.WeightedDirectedGraph may be read on two goroutines, and the weight
// function of a [Points] may be called on several at once. If it panics on
// any of them, the others stop and the panic goes on in the calling goroutine.
package blossom
