package blossom_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
)

// A solve whose context is done returns no answer. For a time limit, use context.WithTimeout.
func ExampleWithContext() {
	g := must(blossom.NewGraph(3, []int32{0, 1}, []int32{1, 2}, nil))
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := weighted.MaxWeightMatching(g, blossom.WithContext(ctx))
	fmt.Println(errors.Is(err, context.Canceled))
	// Output: true
}

// The last report of a solve that succeeds is of all the work.
func ExampleWithProgress() {
	g := must(blossom.NewGraph(3, []int32{0, 1}, []int32{1, 2}, nil))
	var percent int64
	must(weighted.MaxWeightMatching(g, blossom.WithProgress(func(done, total int64) {
		percent = 100 * done / max(total, 1)
	})))
	fmt.Println(percent)
	// Output: 100
}

// Both searches reach the same weight.
func ExampleWithAlgorithm() {
	g := must(blossom.NewGraph(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3}, []float64{5, 6, 7, 3}))
	for _, a := range []blossom.Algorithm{blossom.Auto, blossom.Gabow} {
		fmt.Println(must(weighted.MaxWeightMatching(g, blossom.WithAlgorithm(a))).Weight())
	}
	// Output:
	// 8
	// 8
}
