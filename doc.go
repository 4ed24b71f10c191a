// Package blossom gives gonum users exact weighted matching, with answers that
// prove themselves optimal.
//
// The solvers are in package [github.com/blossom/blossom/weighted], and
// take the gonum graph that you already have. This package is what they share:
// the [Edge] of an answer, the [Size] of one, each [Option], the errors, and a
// compact [Graph] for when you have no graph yet or want the most speed.
// [Points] is the complete graph on coordinates, and stores no edges.
//
// Weights may be negative, zero, decimal or huge. Solvers work in whole
// numbers, with no tolerance. Whole weights up to 2⁵³, and decimals such as
// 12.35, are solved exactly as long as the duals fit in 64 bits. Otherwise the
// weights are rounded, and the answer's Gap method bounds the loss.
//
// Every answer carries the duals of its linear program. Its Verify method reads
// the graph again and checks them, using none of the solver's code.
//
// Calls on different goroutines are safe, provided that any graph they share is
// safe for concurrent reads. A solver reads its graph on the calling goroutine only,
// but may call the weight function of a [Points] from several.
package blossom
