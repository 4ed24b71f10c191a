package degree_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph/simple"
)

func join(g *simple.WeightedUndirectedGraph, u, v int, w float64) {
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(u), simple.Node(v), w))
}

// Rods of 3, 4, 5 and 6 metres are to be welded in pairs into beams of 7, 9, 10
// or 11 metres, which sell for 20, 32, 35 and 36. Use up the stock for the most money.
func ExampleBMatching() {
	price := map[int]float64{7: 20, 9: 32, 10: 35, 11: 36}
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for a := 3; a <= 6; a++ {
		for b := 3; b < a; b++ {
			if p, sells := price[a+b]; sells {
				join(g, a, b, p)
			}
		}
	}
	stock := degree.FromMap(map[int64]int64{3: 500, 4: 700, 5: 400, 6: 800}, 0)
	beams, err := degree.BMatching(g, stock)
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range beams.Edges() {
		fmt.Println(e.Count, "of", e.F, "+", e.T)
	}
	fmt.Println("worth", beams.Weight())
	// Output:
	// 500 of 3 + 6
	// 400 of 4 + 5
	// 300 of 4 + 6
	// worth 39300
}

// Can knights' moves link every square of a board into closed circuits? A closed
// knight's tour would do so, so where they cannot, there is no such tour.
func ExampleFFactor() {
	for _, side := range []int{5, 6} {
		board := simple.NewUndirectedGraph()
		for a := range side * side {
			for b := range a {
				if across, down := a%side-b%side, a/side-b/side; across*across+down*down == 5 {
					board.SetEdge(simple.Edge{F: simple.Node(a), T: simple.Node(b)})
				}
			}
		}
		if circuits, err := degree.FFactor(board, degree.Constant(2)); errors.Is(err, blossom.ErrInfeasible) {
			fmt.Printf("%d×%d: impossible\n", side, side)
		} else if err != nil {
			log.Fatal(err)
		} else {
			fmt.Printf("%d×%d: %d moves\n", side, side, len(circuits.Edges()))
		}
	}
	// Output:
	// 5×5: impossible
	// 6×6: 36 moves
}

// Seven teams are rated 0 to 6, and a game is worth the product of its teams'
// ratings. Choose the best games, so that every team plays once or twice.
func ExampleBoundedSubgraph() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for a := range 7 {
		for b := range a {
			join(g, a, b, float64(a*b))
		}
	}
	games, err := degree.BoundedSubgraph(g, degree.Constant(1), degree.Constant(2))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("worth", games.Weight())
	fmt.Println("team 6 plays", games.Degree(6), "games")
	// Output:
	// worth 83
	// team 6 plays 2 games
}

// Give each of five wells along a road a pipe to another, with the least pipe.
func ExampleEdgeCover() {
	metres := []float64{0, 150, 250, 700, 780}
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for a := range metres {
		for b := range a {
			join(g, a, b, metres[a]-metres[b])
		}
	}
	pipes, err := degree.EdgeCover(g, degree.Constant(1))
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range pipes.Edges() {
		fmt.Println(e.F, "to", e.T, "is", e.W, "m")
	}
	fmt.Println("total", pipes.Weight(), "m")
	// Output:
	// 0 to 1 is 150 m
	// 1 to 2 is 100 m
	// 3 to 4 is 80 m
	// total 330 m
}

// Find the bonds of formic acid, HCOOH, from its skeleton. Each atom makes as
// many bonds as its valence, and two atoms share at most three.
func ExampleSolve() {
	atoms := []string{"H", "C", "O", "O", "H"}
	valence := map[string]int64{"H": 1, "O": 2, "C": 4}
	skeleton, err := blossom.NewGraph(len(atoms), []int32{0, 1, 1, 3}, []int32{1, 2, 3, 4}, []float64{1, 1, 1, 1})
	if err != nil {
		log.Fatal(err)
	}
	bonds, err := degree.Solve(skeleton, degree.Problem{
		Max:      func(id int64) int64 { return valence[atoms[id]] },
		Capacity: func(blossom.Edge) int64 { return 3 },
		Size:     blossom.Perfect,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range bonds.Edges() {
		fmt.Println(atoms[e.F.ID()], []string{1: "-", 2: "=", 3: "≡"}[e.Count], atoms[e.T.ID()])
	}
	fmt.Println("verified", bonds.Verify(skeleton) == nil)
	// Output:
	// H - C
	// C = O
	// C - O
	// O - H
	// verified true
}

// The same bound for all: with two edges at each corner, the cheapest choice is the square without its diagonal.
func ExampleConstant() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for corner := range 4 {
		join(g, corner, (corner+1)%4, 3)
	}
	join(g, 0, 2, 1)
	two := degree.Constant(2)
	s, err := degree.Solve(g, degree.Problem{Min: two, Max: two, Minimize: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Weight())
	// Output: 12
}

// Tutor 0 has time for two pupils, and everyone else for one lesson.
func ExampleFromMap() {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for pupil := 1; pupil <= 3; pupil++ {
		join(g, 0, pupil, float64(pupil))
	}
	s, err := degree.BoundedSubgraph(g, nil, degree.FromMap(map[int64]int64{0: 2}, 1))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Degree(0), s.Degree(1), s.Weight())
	// Output: 2 0 5
}

// Three links can reach all five stations, and two cannot.
func ExampleInfeasibleError_Smallest() {
	ring, err := blossom.NewGraph(5, []int32{0, 1, 2, 3, 4}, []int32{1, 2, 3, 4, 0}, []float64{4, 1, 3, 2, 5})
	if err != nil {
		log.Fatal(err)
	}
	p := degree.Problem{Min: degree.Constant(1), Minimize: true, Size: blossom.Exactly(2)}
	_, err = degree.Solve(ring, p)
	var tooFew *degree.InfeasibleError
	if errors.As(err, &tooFew) {
		fmt.Println(tooFew, tooFew.Verify(ring))
		p.Size = blossom.Exactly(tooFew.Smallest())
	}
	s, err := degree.Solve(ring, p)
	fmt.Println(s.Weight(), err)
	// Output:
	// infeasible: no subgraph within the bounds has 2 edges; the smallest has 3 <nil>
	// 7 <nil>
}
