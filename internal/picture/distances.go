package picture

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/graph"
)

// Paths are the shortest paths from one node.
type Paths interface {
	From() graph.Node
	EdgesTo(id int64) []blossom.Edge // nil if there is no path
	WeightTo(id int64) float64       // +Inf if there is no path
}

// ChoosePaths makes the scene show a shortest path to each of the nodes 0..nodes-1,
// of which the given number can be reached.
func (s *Scene) ChoosePaths(paths Paths, nodes, reached int) (err error) {
	if err := checkDrawable(reached - 1); err != nil {
		return err
	}
	s.Marked = append([]graph.Node{paths.From()}, s.Marked...)
	s.Chosen, err = pathEdges(paths, nodes, input.OnlyDirected(s.Graph))
	return err
}

// pathEdges returns the edges of a shortest path to each node. Far nodes go
// first, since their paths serve most of the nodes along the way.
func pathEdges(paths Paths, nodes int, directed bool) (edges []blossom.Edge, err error) {
	const tolerance = 1e-12 // for the rounding of a running sum
	farFirst := make([]int64, nodes)
	for id := range farFirst {
		farFirst[id] = int64(id)
	}
	slices.SortStableFunc(farFirst, func(a, b int64) int { return cmp.Compare(paths.WeightTo(b), paths.WeightTo(a)) })

	served, listed := make([]bool, len(farFirst)), make(map[lineKey]bool)
	for _, id := range farFirst {
		if served[id] {
			continue
		}
		path, length := paths.EdgesTo(id), 0.0
		if err := CheckEnds(path); err != nil {
			return nil, err
		}
		for _, e := range path {
			length += e.W
			if at := e.T.ID(); scalar.EqualWithinRel(length, paths.WeightTo(at), tolerance) {
				served[at] = true
			}
			if key := keyOf(e, directed); !listed[key] {
				listed[key] = true
				edges = append(edges, e)
			}
		}
	}
	return edges, nil
}
