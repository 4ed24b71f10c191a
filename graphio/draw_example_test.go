package graphio_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/weighted"
)

func ExampleDraw() {
	posts, err := blossom.NewPoints([][]float64{{0, 0}, {9, 0}, {0, 3}, {9, 4}}, nil)
	if err != nil {
		log.Fatal(err)
	}
	m, err := weighted.MinWeightPerfectMatching(posts)
	if err != nil {
		log.Fatal(err)
	}
	var picture strings.Builder // for Graphviz: dot -Tsvg
	name := func(id int64) string { return []string{"SW", "SE", "NW", "NE"}[id] }
	if err := graphio.Draw(&picture, posts, m.Edges(), graphio.DrawOptions{Name: name}); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(picture.String()) {
		if strings.Contains(line, " -- ") {
			fmt.Println(strings.Trim(line, "\t [\n"))
		}
	}
	// Output:
	// SW -- NW
	// SE -- NE
}
