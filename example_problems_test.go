package blossom_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// The heaviest matching need not be the largest. Say which one you want.
func ExampleSize() {
	path, err := blossom.NewGraph(4, []int32{0, 1, 2}, []int32{1, 2, 3}, []float64{0.1, 0.5, 0.2})
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range []weighted.Problem{
		{},
		{Size: blossom.MaxSize},
		{Size: blossom.Exactly(1), Minimize: true},
	} {
		m, err := weighted.Solve(path, p)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println("edges:", len(m.Edges()), "weight:", m.Weight())
	}
	// Output:
	// edges: 1 weight: 0.5
	// edges: 2 weight: 0.3
	// edges: 1 weight: 0.1
}

// When there is no answer, the error proves it. Here three nodes all depend on node 0.
func Example_infeasible() {
	star, err := blossom.NewGraph(4, []int32{0, 0, 0}, []int32{1, 2, 3}, nil)
	if err != nil {
		log.Fatal(err)
	}
	_, err = weighted.MinWeightPerfectMatching(star)

	var proof *weighted.InfeasibleError
	if errors.As(err, &proof) {
		fmt.Println("without", proof.Barrier, "there are", proof.OddComponents, "odd components")
	}
	// Output:
	// without [0] there are 3 odd components
}
