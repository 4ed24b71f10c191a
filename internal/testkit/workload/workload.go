// Package workload generates seeded problems for tests and benchmarks.
package workload

import (
	"math"
	"math/rand/v2"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
)

// MinNodes is the smallest size that every [Kind] can make.
const MinNodes = 20

// A Kind is a family of problems that differ only in size and seed.
type Kind struct {
	Name  string
	Nodes int // the full size, at which a benchmark runs it

	// Make returns a feasible problem on n nodes, rounded down by at most 5 to
	// suit the kind. It needs n >= MinNodes, and depends only on rng and n.
	Make func(rng *rand.Rand, n int) Instance
}

// An Instance is a problem on a simple graph with the nodes 0..N-1, in which
// edge i joins U[i] and V[i] and weighs W[i], a whole number.
type Instance struct {
	N        int
	U, V     []int32
	W        []float64
	Minimize bool
	Size     blossom.Size

	// Coordinates is set if the graph is complete, and each weight a rounded distance.
	Coordinates [][]float64

	// Degree limits the edges at each node, and is met exactly if Size is
	// Perfect. It is nil in a matching problem.
	Degree []int64
	Least  []int64 // the lower bounds; nil is 0
	Reuse  bool    // an edge may be taken any number of times

	Rows int // in a two-sided problem, the nodes of the first side

	// Terminals are the nodes of odd degree in a T-join, or a path's source and destination.
	Terminals []int32
	Tour      bool // the problem is a closed postman's tour, which repeats a T-join of Terminals

	// Shots are sets of terminals for many joins, in which the last node may have either parity.
	Shots [][]int32
}

// Graph returns the instance's graph. It panics if the fields describe none.
func (in Instance) Graph() *blossom.Graph {
	g, err := blossom.NewGraph(in.N, in.U, in.V, in.W)
	if err != nil {
		panic(err)
	}
	return g
}

// Compact returns the instance's graph as points if it has coordinates, and otherwise as Graph does.
func (in Instance) Compact() graph.Graph {
	if in.Coordinates == nil {
		return in.Graph()
	}
	g, err := blossom.NewPoints(in.Coordinates, math.Round)
	if err != nil {
		panic(err)
	}
	return g
}
