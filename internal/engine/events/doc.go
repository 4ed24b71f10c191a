// Package events tells the blossom engines what happens next.
//
// An event is a moment in dual time: an edge becomes tight, or a dual runs out.
//
//	queue.go      the tuned searches' radix heap, with one event for each vertex
//	schedule.go   the paper's structures (sections 2.3 and 3, appendix C)
//	budget.go     when a tuned search must hand over to the paper's
//	ancestor.go   where the cycle that an edge closes has its apex
package events
