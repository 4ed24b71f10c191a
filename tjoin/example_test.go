package tjoin_test

import (
	"fmt"
	"log"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// Euler showed that no walk crosses each of the seven bridges of Königsberg
// exactly once. How few crossings take in all of them?
func ExamplePostman() {
	const island, north, south, east = 0, 1, 2, 3
	names := []string{"island", "north", "south", "east"}
	bridges, err := blossom.NewGraph(len(names),
		[]int32{island, island, island, island, island, north, south},
		[]int32{north, north, south, south, east, east, east}, nil)
	if err != nil {
		log.Fatal(err)
	}

	round, err := tjoin.Postman(bridges, simple.Node(island), simple.Node(island))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(round.Weight(), "crossings to come back to the island")

	oneWay, err := tjoin.Postman(bridges, simple.Node(island), nil)
	if err != nil {
		log.Fatal(err)
	}
	steps := oneWay.Steps()
	fmt.Println(len(steps), "to start from the", names[steps[0].F.ID()], "and end anywhere")
	// Output:
	// 9 crossings to come back to the island
	// 8 to start from the island and end anywhere
}

// Matchsticks form a grid of 3 by 3 squares. Which are the fewest to take away,
// so that every corner has an even number and the rest can be traced in one loop?
func ExampleTJoin() {
	const side = 4 // corners
	grid := simple.NewUndirectedGraph()
	for corner := range simple.Node(side * side) {
		if corner%side > 0 {
			grid.SetEdge(simple.Edge{F: corner - 1, T: corner})
		}
		if corner >= side {
			grid.SetEdge(simple.Edge{F: corner - side, T: corner})
		}
	}
	var odd []graph.Node
	for _, corner := range graph.NodesOf(grid.Nodes()) {
		if grid.From(corner.ID()).Len()%2 == 1 {
			odd = append(odd, corner)
		}
	}

	join, err := tjoin.TJoin(grid, odd)
	if err != nil {
		log.Fatal(err)
	}
	for _, stick := range join.Edges() {
		fmt.Println("take the stick from", stick.F, "to", stick.T)
	}
	fmt.Println("proven fewest:", join.Verify(grid) == nil)
	// Output:
	// take the stick from 1 to 2
	// take the stick from 4 to 8
	// take the stick from 7 to 11
	// take the stick from 13 to 14
	// proven fewest: true
}

// With no terminals, a join is a set of cycles. The cheapest has a negative cost
// only if the graph has a negative cycle, which one negative edge need not make.
func ExampleTJoin_negativeCycle() {
	for _, rebate := range []float64{-4, -6} {
		triangle, err := blossom.NewGraph(3, []int32{0, 1, 2}, []int32{1, 2, 0}, []float64{2, 3, rebate})
		if err != nil {
			log.Fatal(err)
		}
		cycles, err := tjoin.TJoin(triangle, nil)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("with %v: %d edges, cost %v\n", rebate, len(cycles.Edges()), cycles.Weight())
	}
	// Output:
	// with -4: 0 edges, cost 0
	// with -6: 3 edges, cost -1
}

// Both ends of a lane are the boundary. A terminal is paired with another, or with an end if that is cheaper.
func ExampleSolver() {
	lane, err := blossom.NewGraph(7, []int32{0, 1, 2, 3, 4, 5}, []int32{1, 2, 3, 4, 5, 6}, []float64{3, 2, 2, 2, 2, 1})
	if err != nil {
		log.Fatal(err)
	}
	solver, err := tjoin.NewSolver(lane, []graph.Node{lane.Node(0), lane.Node(6)})
	if err != nil {
		log.Fatal(err)
	}
	for _, terminals := range [][]graph.Node{{lane.Node(2), lane.Node(3)}, {lane.Node(4)}, {lane.Node(1), lane.Node(5)}} {
		join, err := solver.Solve(terminals)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(terminals, "cost", join.Weight(), "proven:", join.Verify(lane) == nil)
	}
	// Output:
	// [2 3] cost 2 proven: true
	// [4] cost 3 proven: true
	// [1 5] cost 4 proven: true
}
