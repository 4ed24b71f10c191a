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
