package picture

import (
	"cmp"
	"math"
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

// ChoosePaths makes the scene show a shortest path to each node, and its distance.
func (s *Scene) ChoosePaths(paths Paths) error {
	in, _, err := input.Glance(s.Graph, func(int) int { return 0 })
	if err != nil {
		return err
	}
	if _, err := in.Find(paths.From(), "source of the paths"); err != nil {
		return err
	}
	var reached []int64
	inReach := func(id int64) bool { return !math.IsInf(paths.WeightTo(id), 1) || paths.EdgesTo(id) != nil }
	for v := range int32(in.N) {
		if inReach(in.ID(v)) {
			reached = append(reached, in.ID(v))
		}
	}
	if err := CheckDrawable(len(reached) - 1); err != nil {
		return err
	}
	s.Marked = append([]graph.Node{paths.From()}, s.Marked...)
	s.Note = func(id int64) string {
		if inReach(id) {
			return "d = " + Number(paths.WeightTo(id))
		}
		return "unreachable"
	}
	s.Chosen, err = pathEdges(paths, reached, input.OnlyDirected(s.Graph))
	return err
}

// pathEdges returns the edges of a shortest path to each node. Far nodes go
// first, since their paths serve most of the nodes along the way.
func pathEdges(paths Paths, farFirst []int64, directed bool) (edges []blossom.Edge, err error) {
	const tolerance = 1e-12 // for the rounding of a running sum
	slices.SortStableFunc(farFirst, func(a, b int64) int { return cmp.Compare(paths.WeightTo(b), paths.WeightTo(a)) })

	served, listed := make(map[int64]bool), make(map[lineKey]bool)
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
