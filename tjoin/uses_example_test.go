package tjoin_test

import (
	"fmt"
	"log"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
)

// In a surface code, each edge of a grid is a bit and each node checks the
// parity of its edges. Noise flips a few bits. The decoder sees only the checks
// that fire, and must work out the flips.
func ExampleTJoin_surfaceCode() {
	const width, height = 7, 4
	grid := simple.NewUndirectedGraph()
	for check := range simple.Node(width * height) {
		if check%width > 0 {
			grid.SetEdge(grid.NewEdge(check-1, check))
		}
		if check >= width {
			grid.SetEdge(grid.NewEdge(check-width, check))
		}
	}

	// A check fires if an odd number of its bits have flipped, so a chain of
	// flips shows only at its two ends.
	flips := [][2]int64{{5, 12}, {8, 9}, {9, 10}, {12, 19}, {21, 22}}
	var odd [width * height]bool
	for _, bit := range flips {
		odd[bit[0]], odd[bit[1]] = !odd[bit[0]], !odd[bit[1]]
	}
	var fired []graph.Node
	for check, fires := range odd {
		if fires {
			fired = append(fired, simple.Node(check))
		}
	}
	fmt.Println("fired:", fired)

	// The likeliest cause is the smallest set of edges that is odd at just those
	// checks: a T-join. Where bits differ in their chance p of flipping, weigh
	// each by log((1−p)/p).
	cause := must(tjoin.TJoin(grid, fired))
	for _, bit := range cause.Edges() {
		fmt.Println("flip back", bit.F, bit.T)
	}
	// Output:
	// fired: [5 8 10 19 21 22]
	// flip back 5 12
	// flip back 8 9
	// flip back 9 10
	// flip back 12 19
	// flip back 21 22
}

// A drill has twelve holes to visit. The shortest round trip is hard to find,
// but a spanning tree and a matching give one that is at most half as long again.
func ExamplePostman_christofides() {
	// [blossom.Points] is the complete graph on some coordinates, here with the
	// distances rounded up. Gonum's [path.Prim] finds its lightest spanning tree.
	holes := [][]float64{{3, 27}, {12, 41}, {17, 7}, {26, 33}, {34, 16}, {47, 29},
		{48, 3}, {58, 43}, {70, 30}, {76, 15}, {81, 42}, {92, 28}}
	board := must(blossom.NewPoints(holes, math.Ceil))
	tree := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	fmt.Println("tree:", path.Prim(tree, board))

	// A round trip leaves each hole as often as it arrives, so the holes with an
	// odd number of tree edges need one more. Match them up as cheaply as possible.
	var odd []graph.Node
	var oddHoles [][]float64
	for id, hole := range holes {
		if tree.From(int64(id)).Len()%2 == 1 {
			odd, oddHoles = append(odd, simple.Node(id)), append(oddHoles, hole)
		}
	}
	pairs := must(weighted.MinWeightPerfectMatching(must(blossom.NewPoints(oddHoles, math.Ceil))))
	fmt.Println("matching:", pairs.Weight())
	extra := pairs.Edges()
	for i, e := range extra {
		extra[i].F, extra[i].T = odd[e.F.ID()], odd[e.T.ID()]
	}

	// With both sets of edges every degree is even, and a postman walks each edge
	// exactly once. Skipping the holes already drilled can only shorten that walk.
	both := multi.NewWeightedUndirectedGraph()
	for _, e := range graph.WeightedEdgesOf(tree.WeightedEdges()) {
		both.SetWeightedLine(both.NewWeightedLine(e.From(), e.To(), e.Weight()))
	}
	for _, e := range extra {
		both.SetWeightedLine(both.NewWeightedLine(e.F, e.T, e.W))
	}
	var order []int64
	for _, step := range must(tjoin.Postman(both, board.Node(0), board.Node(0))).Steps() {
		if !slices.Contains(order, step.F.ID()) {
			order = append(order, step.F.ID())
		}
	}
	length := 0.0
	for i, hole := range order {
		length += board.WeightedEdge(hole, order[(i+1)%len(order)]).Weight()
	}
	fmt.Println("tour:", length, order)
	// Output:
	// tree: 200
	// matching: 79
	// tour: 252 [0 2 4 6 9 8 11 10 7 5 3 1]
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
