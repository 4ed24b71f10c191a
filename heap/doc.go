// Package heap provides an addressable Fibonacci heap: a priority queue whose
// items can be found again by a [Handle], to lower their keys or delete them.
//
// Items live in an [Arena], which any number of heaps may share. The arena
// links them by index and reuses the slots of removed items, so it stops
// allocating once it has reached its working size, and the garbage collector
// has nothing to scan unless the keys or values hold pointers.
//
// For a heap of n items the amortised costs are:
//
//	Insert, Min, DecreaseKey, Meld   O(1)
//	ExtractMin, Delete               O(log n)
//
// DecreaseKey and Delete check that the item is in the heap. For an item that
// arrived by Meld the check is a union-find query, which adds an inverse
// Ackermann term.
//
// Misuse changes nothing and is reported by a false result or the zero Handle:
// a raised key, a NaN key, the handle of an item that is gone or is in another
// heap, or a heap that [Arena.Reset] has dropped.
//
// The zero Arena and the zero Fibonacci are valid, but a nil *Arena is not.
// An arena and its heaps are not safe for concurrent use.
//
// The structure is from Fredman and Tarjan, "Fibonacci heaps and their uses in
// improved network optimization algorithms", JACM 34(3), 1987.
package heap
