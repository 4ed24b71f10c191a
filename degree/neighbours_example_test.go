package degree_test

import (
	"cmp"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// Clustering often starts by joining each point to its three nearest neighbours.
// That makes hubs of the points that many others choose.
func ExampleSolve_balancedNeighbours() {
	random := rand.New(rand.NewPCG(1, 2))
	samples := make([][]float64, 160)
	for i := range samples {
		samples[i] = []float64{2 * random.Float64(), random.Float64()}
	}
	cloud := must(blossom.NewPoints(samples, nil))

	nearest := simple.NewUndirectedGraph()
	for _, p := range graph.NodesOf(cloud.Nodes()) {
		distance := func(q graph.Node) float64 { return cloud.WeightedEdge(p.ID(), q.ID()).Weight() }
		others := graph.NodesOf(cloud.From(p.ID()))
		slices.SortFunc(others, func(a, b graph.Node) int { return cmp.Compare(distance(a), distance(b)) })
		for _, q := range others[:3] {
			nearest.SetEdge(nearest.NewEdge(p, q))
		}
	}
	var hubs []graph.Node
	for _, p := range graph.NodesOf(cloud.Nodes()) {
		if nearest.From(p.ID()).Len() >= 5 {
			hubs = append(hubs, p)
		}
	}
	fmt.Println("nearest:", nearest.Edges().Len(), "edges, and", len(hubs), "points with five or more")

	// Ask instead for the shortest graph in which every point has exactly three.
	three := degree.Constant(3)
	balanced := must(degree.Solve(cloud, degree.Problem{Min: three, Max: three, Minimize: true}))
	fmt.Printf("balanced: %d edges, of total length %.2f\n", len(balanced.Edges()), balanced.Weight())
	// Output:
	// nearest: 305 edges, and 31 points with five or more
	// balanced: 240 edges, of total length 21.86
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
