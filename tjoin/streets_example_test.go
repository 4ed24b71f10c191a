package tjoin_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph/simple"
)

// A sweeper must cover a one-way block and the lane across it, so it goes round twice.
func ExampleDirectedPostman() {
	streets := simple.NewDirectedGraph()
	for _, s := range [][2]simple.Node{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}} {
		streets.SetEdge(simple.Edge{F: s[0], T: s[1]})
	}
	depot := streets.Node(0)
	tour, err := tjoin.DirectedPostman(streets, depot, depot)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(depot)
	for _, step := range tour.Steps() {
		fmt.Print(" ", step.T)
	}
	fmt.Println("\nproven shortest:", tour.Verify(streets) == nil)

	streets.SetEdge(simple.Edge{F: simple.Node(1), T: simple.Node(4)})
	var deadEnd *tjoin.DeadEndError
	if _, err := tjoin.DirectedPostman(streets, depot, depot); errors.As(err, &deadEnd) {
		fmt.Println("no way out of", deadEnd.Trap, "proven:", deadEnd.Verify(streets) == nil)
	}
	// Output:
	// 0 1 2 3 0 2 3 0
	// proven shortest: true
	// no way out of [4] proven: true
}

// A hiker must walk the two trails, 1-2 and 2-3. The roads to the car park, 0, are optional.
func ExampleRequiredPostman() {
	park, err := blossom.NewGraph(4, []int32{1, 2, 0, 0}, []int32{2, 3, 1, 3}, []float64{4, 5, 1, 2})
	if err != nil {
		log.Fatal(err)
	}
	isTrail := func(e blossom.Edge) bool { return e.Line < 2 }
	tour, err := tjoin.RequiredPostman(park, isTrail, park.Node(0), park.Node(0))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tour.Weight(), "km in", len(tour.Steps()), "steps, proven shortest:", tour.Verify(park) == nil)
	// Output: 12 km in 4 steps, proven shortest: true
}
