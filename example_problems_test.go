package blossom_test

import (
	"encoding/json"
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

// An edge's place in the arrays is its Line in the answer, which tells parallel edges apart.
func ExampleNewGraph() {
	g, err := blossom.NewGraph(3, []int32{0, 0, 1}, []int32{1, 1, 2}, []float64{2, 5, 4})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range must(weighted.MaxWeightMatching(g)).Edges() {
		fmt.Println("edge", e.Line, "joins", e.F, "and", e.T)
	}
	// Output: edge 1 joins 0 and 1
}

// The best two pairs need not include the best one.
func ExampleExactly() {
	path := must(blossom.NewGraph(4, []int32{0, 1, 2}, []int32{1, 2, 3}, []float64{3, 8, 4}))
	for _, k := range []int64{1, 2} {
		fmt.Println(k, must(weighted.Solve(path, weighted.Problem{Size: blossom.Exactly(k)})).Weight())
	}
	// Output:
	// 1 8
	// 2 7
}

// Only one edge of a triangle can be matched. The proof is a blossom of all three nodes.
func ExampleDuals() {
	triangle := must(blossom.NewGraph(3, []int32{0, 1, 2}, []int32{1, 2, 0}, []float64{6, 6, 6}))
	m := must(weighted.MaxWeightMatching(triangle))
	for _, b := range m.Duals().Blossoms {
		fmt.Println("weight", m.Weight(), "bound", b.Value)
	}
	// Output: weight 6 bound 6
}

// Every result prints as a summary, and marshals as the answer.
func Example_json() {
	m := must(weighted.MaxWeightMatching(must(blossom.NewGraph(3, []int32{0, 1}, []int32{1, 2}, []float64{2, 5}))))
	fmt.Println(m)
	fmt.Println(string(must(json.Marshal(m))))
	// Output:
	// matching of 1 edge, weight 5: 1–2
	// {"weight":5,"gap":0,"size":1,"edges":[{"from":1,"to":2,"weight":5,"count":1,"line":1}],"unmatched":[{"id":0}]}
}
