package weighted_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph/simple"
)

// rowers are four people, and a score for each pair that can share a boat.
func rowers() *simple.WeightedUndirectedGraph {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range [][3]int{{1, 2, 4}, {2, 3, 9}, {3, 4, 3}, {1, 3, 2}, {2, 4, 1}} {
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(e[0]), simple.Node(e[1]), float64(e[2])))
	}
	return g
}

// One strong pair outscores any two, so rowers 1 and 4 stay ashore.
func ExampleMaxWeightMatching() {
	g := rowers()
	m, err := weighted.MaxWeightMatching(g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Weight(), m.Mate(2), m.Mate(1), m.Verify(g))
	// Output: 9 3 <nil> <nil>
}

// If everyone must row, the strongest pair is split.
func ExampleMaxWeightPerfectMatching() {
	m, err := weighted.MaxWeightPerfectMatching(rowers())
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range m.Edges() {
		fmt.Println(e.F, "with", e.T, "scores", e.W)
	}
	// Output:
	// 1 with 2 scores 4
	// 3 with 4 scores 3
}

// Wire four pins in pairs. Joining the nearest two first would take 12 units of wire.
func ExampleMinWeightPerfectMatching() {
	pins, err := blossom.NewPoints([][]float64{{0}, {4}, {6}, {10}}, nil)
	if err != nil {
		log.Fatal(err)
	}
	m, err := weighted.MinWeightPerfectMatching(pins)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Weight(), m.Mate(0), m.Mate(2))
	// Output: 8 1 3
}

// Fill as many boats as possible, and only then look at the scores. With five
// rowers, no matching is perfect.
func ExampleSolve() {
	g := rowers()
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(3), simple.Node(5), 4))
	m, err := weighted.Solve(g, weighted.Problem{Size: blossom.MaxSize})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(m.Edges()), "boats score", m.Weight())
	// Output: 2 boats score 8
}

// When a pair improves, the solver repairs its last matching.
func ExampleNewSolver() {
	s, err := weighted.NewSolver(rowers(), weighted.Problem{})
	if err != nil {
		log.Fatal(err)
	}
	for _, score := range []float64{5, 7} {
		if err := s.SetEdge(1, 2, score); err != nil {
			log.Fatal(err)
		}
		m, err := s.Solve()
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println("2 rows with", m.Mate(2), "for a total of", m.Weight())
	}
	// Output:
	// 2 rows with 3 for a total of 9
	// 2 rows with 1 for a total of 10
}

// Four rowers cannot fill three boats, and the error proves it.
func ExampleInfeasibleError() {
	g := rowers()
	_, err := weighted.Solve(g, weighted.Problem{Size: blossom.Exactly(3)})

	var proof *weighted.InfeasibleError
	if errors.As(err, &proof) {
		fmt.Println("at most", proof.Largest, proof.Verify(g))
	}
	// Output: at most 2 <nil>
}
