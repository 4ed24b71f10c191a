// Package factor is the degree engine. It finds a subgraph of maximum weight
// within degree bounds, and its duals, by the f-factor algorithm of Gabow's
// section 5, on the graph as given: an edge with many copies is one edge with a
// count. b-matchings, T-joins and shortest paths are special cases.
// docs/engine.md tells how the parts fit together.
//
// The words are those of the paper and of package matching, and these:
//
//	loose      a vertex whose degree is not yet right, whether too low or too high
//	half-edge  an edge to the sink, which stands for the freedom in a degree
//	absorb     to be the end of any number of trails, as the sink and a join's boundary do
//	filling    the last phase for a given size, which adds edges
//
// The files, with the paper's sections:
//
//	solve.go, state.go, edges.go, copies.go       the way in, and the state (5.1)
//	tree.go, shrink.go, expand.go, augment.go     the steps of a search (5.2)
//	paper.go                                      the paper's search (5.3)
//	tuned.go, scan.go, solo.go                    the tuned search
//	start.go, load.go                             a start from any duals
//	flow.go, restart.go                           a start from a flow (4.4, 5.4), at once or when the searches stall
//	twosided.go                                   a graph with no odd cycle, as a flow alone
//	market.go, shortlist.go, narrow.go            its prices, and the few edges that the flow needs
//	konig.go                                      its largest subgraphs
//	sized.go                                      a size together with lower bounds (5.4)
//	join.go, paths.go, trifles.go                 T-joins and shortest paths (5.4)
//	greedy.go, hubs.go                            a start for those, and their vertices of high degree
//	solution.go                                   the edges, duals and barrier (5.3, appendix B)
package factor
