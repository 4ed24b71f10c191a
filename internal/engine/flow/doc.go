// Package flow is the engine for minimum-cost flows. It solves two-sided
// problems outright, and gives package factor its start when bounds are large.
// docs/two-sided.md tells how the parts fit together.
//
// The words are the field's:
//
//	excess        what has reached a node and not left it; a deficit is a negative one
//	reduced cost  an arc's cost, plus the potential of its tail, less that of its head
//	root          the node that balances the others, so that it never has work to do
//
// The files:
//
//	solve.go      the ways in, and the plan of the tuned method
//	residual.go   the network with a flow in it
//	restore.go    a start from any flow and potentials
//	search.go     successive shortest paths, which are exact
//	auction.go    cost scaling, for the excess that those are slow to move
//	orlin.go      Orlin's strongly polynomial algorithm (Gabow, sections 4.4 and 5.4)
package flow
