package gsp_test

import (
	"errors"
	"fmt"
	"log"
	"math"
	"regexp"
	"strings"

	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph/simple"
)

// A courier pays for each road, except for the one between 2 and 3, where a
// parcel earns more than the trip costs. The best way to 2 is then through 3,
// and the best way to 3 is through 2, so no tree could hold both.
func roads() *simple.WeightedUndirectedGraph {
	g := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	for _, road := range [][3]int{{0, 1, 2}, {1, 2, 3}, {1, 3, 4}, {2, 3, -2}, {3, 4, 5}} {
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(road[0]), simple.Node(road[1]), float64(road[2])))
	}
	return g
}

func ExampleGeneralizedShortestPaths() {
	g := roads()
	s, err := gsp.GeneralizedShortestPaths(g.Node(0), g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.To(2))
	fmt.Println(s.To(3))
	fmt.Println(s.Verify(g))
	// Output:
	// [0 1 3 2] 4
	// [0 1 2 3] 3
	// <nil>
}

func ExampleNegativeCycleError() {
	g := roads()
	g.SetWeightedEdge(g.NewWeightedEdge(g.Node(2), g.Node(4), -4))

	_, err := gsp.GeneralizedShortestPaths(g.Node(0), g)
	var negative *gsp.NegativeCycleError
	if errors.As(err, &negative) {
		for _, e := range negative.Cycle {
			fmt.Println(e.F, "to", e.T, "costs", e.W)
		}
	}
	fmt.Println(err)
	// Output:
	// 2 to 3 costs -2
	// 3 to 4 costs 5
	// 4 to 2 costs -4
	// negative cycle: the source can reach a cycle of cost -1 through the 3 nodes 2, 3, 4
}

func ExampleStructure_Root() {
	g := roads()
	s, err := gsp.GeneralizedShortestPaths(g.Node(0), g)
	if err != nil {
		log.Fatal(err)
	}
	for _, b := range s.Root().Children {
		if len(b.Children) > 0 {
			fmt.Println("paths leave a cycle of", len(b.Children), "by the edge from", b.Base.F, "to", b.Base.T)
		}
	}
	// Output:
	// paths leave a cycle of 3 by the edge from 1 to 0
}

func ExampleStructure_MarshalDOT() {
	g := roads()
	s, err := gsp.GeneralizedShortestPaths(g.Node(0), g)
	if err != nil {
		log.Fatal(err)
	}
	text, err := s.MarshalDOT("roads") // for Graphviz: dot -Tsvg
	if err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if strings.Contains(line, "on to") {
			fmt.Println(strings.TrimSpace(line))
		}
	}
	// Output:
	// label="2\nd = 4\nfrom 3, on to 1"
	// label="3\nd = 3\nfrom 2, on to 1"
}

// An electric car uses charge on the way up to a pass, and wins some back on the way down.
func ExampleDirectedShortestPaths() {
	const home, pass, lake = simple.Node(0), simple.Node(1), simple.Node(2)
	g := simple.NewWeightedDirectedGraph(0, math.Inf(1))
	g.SetWeightedEdge(g.NewWeightedEdge(home, lake, 5.5))
	g.SetWeightedEdge(g.NewWeightedEdge(home, pass, 8.2))
	g.SetWeightedEdge(g.NewWeightedEdge(pass, lake, -3.1))

	tree, err := gsp.DirectedShortestPaths(home, g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree.To(lake.ID()))
	// Output:
	// [0 1 2] 5.1
}

func ExampleStructure_MarshalView() {
	g := roads()
	s, err := gsp.GeneralizedShortestPaths(g.Node(0), g)
	if err != nil {
		log.Fatal(err)
	}
	text, err := s.MarshalView(gsp.PathsView, g.Node(4)) // for Graphviz: dot -Tsvg
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("boxes:", strings.Count(string(text), "subgraph"))
	fmt.Println(regexp.MustCompile(`0 → .* costs \d+`).FindString(string(text)))
	// Output:
	// boxes: 1
	// 0 → 1 → 2 → 3 → 4 costs 8
}
