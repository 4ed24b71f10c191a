package graphio_test

import (
	"log"
	"os"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/weighted"
)

// Three nodes all depend on node 0, so the picture is of why they cannot all be matched.
func ExampleRenderSVG() {
	star, err := blossom.NewGraph(4, []int32{0, 0, 0}, []int32{1, 2, 3}, nil)
	if err != nil {
		log.Fatal(err)
	}
	var result any
	if result, err = weighted.MaxWeightPerfectMatching(star); err != nil {
		result = err
	}
	svg, err := graphio.RenderSVG(star, result, graphio.DrawOptions{})
	if err != nil {
		log.Fatal(err)
	}
	os.Stdout.WriteString(svg) // or hand it to a notebook to display
}
