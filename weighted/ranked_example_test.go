package weighted_test

import (
	"fmt"
	"log"
	"math/big"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// Four people can share rooms in two ways that are equally quiet. Their wishes break the tie.
func ExampleSolveRanked() {
	quiet, wished := []float64{0.1, 0.2, 0.3, 0}, []float64{0, 1, 2, 0}
	g, _ := blossom.NewGraph(4, []int32{0, 2, 0, 1}, []int32{1, 3, 2, 3}, nil)
	m, err := weighted.SolveRanked(g, []func(blossom.Edge) float64{
		func(e blossom.Edge) float64 { return quiet[e.Line] },
		func(e blossom.Edge) float64 { return wished[e.Line] },
	}, weighted.Problem{Size: blossom.Perfect})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Mate(0), m.Totals(), m.Verify(g))
	// Output:
	// 2 [0.3 2] <nil>
}

// Two edges of 100 bits differ in the last.
func ExampleSolveBig() {
	g, _ := blossom.NewGraph(3, []int32{0, 1}, []int32{1, 2}, nil)
	m, err := weighted.SolveBig(g, func(e blossom.Edge) *big.Int {
		w := big.NewInt(e.Line)
		return w.SetBit(w, 99, 1)
	}, weighted.Problem{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Mate(1), m.BigWeight(), m.Verify(g))
	// Output:
	// 2 633825300114114700748351602689 <nil>
}

// Beside a weight of 1e300, the others would be rounded to one value.
func Example_exact() {
	g, _ := blossom.NewGraph(5, []int32{0, 2, 3}, []int32{1, 3, 4}, []float64{1e300, 1e-300, 2e-300})
	m, err := weighted.MaxWeightMatching(g, blossom.WithExact())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Mate(3), m.Gap(), m.Verify(g))
	// Output:
	// 4 0 <nil>
}
