package heap_test

import (
	"fmt"

	"github.com/blossom/blossom/heap"
)

// Dijkstra's algorithm keeps one item for each town, and lowers its key when it
// finds a shorter route.
func Example() {
	type road struct {
		to string
		km int
	}
	roads := map[string][]road{
		"Ash":   {{"Birch", 7}, {"Cedar", 2}},
		"Birch": {{"Elm", 1}},
		"Cedar": {{"Birch", 3}, {"Elm", 8}},
	}

	var arena heap.Arena[int, string]
	queue := arena.NewHeap()
	handles := map[string]heap.Handle{"Ash": queue.Insert(0, "Ash")}
	for queue.Len() > 0 {
		km, town, _ := queue.ExtractMin()
		fmt.Println(town, km)
		for _, r := range roads[town] {
			if h, seen := handles[r.to]; seen {
				// This does nothing if the route is longer or the town has left the queue.
				queue.DecreaseKey(h, km+r.km)
			} else {
				handles[r.to] = queue.Insert(km+r.km, r.to)
			}
		}
	}
	// Output:
	// Ash 0
	// Cedar 2
	// Birch 5
	// Elm 6
}

// When one counter closes, its queue joins another's. A ticket stays valid.
func ExampleFibonacci_Meld() {
	var arena heap.Arena[int, string]
	open, closing := arena.NewHeap(), arena.NewHeap()
	open.Insert(2, "parcel")
	ticket := closing.Insert(3, "passport")

	open.Meld(&closing)
	open.DecreaseKey(ticket, 1)
	first, _ := open.Min()
	fmt.Println(arena.Value(first), open.Len(), closing.Len())
	// Output: passport 2 0
}

// A handle cancels a timer that has not yet fired.
func ExampleArena_NewHeap() {
	var arena heap.Arena[int, string]
	timers := arena.NewHeap()
	retry := timers.Insert(5, "retry")
	timers.Insert(30, "give up")

	timers.Delete(retry)
	fmt.Println(timers.ExtractMin())
	// Output: 30 give up true
}
