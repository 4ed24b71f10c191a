package graphio

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/graph"
)

func (r distanceReport) draw() ([]byte, error) {
	if err := checkDrawable(r.reached - 1); err != nil {
		return nil, err
	}
	edges, err := r.pathEdges()
	if err != nil {
		return nil, err
	}
	marked := append([]graph.Node{r.paths.From()}, r.marked...)
	s := r.network.scene(edges, DrawOptions{Marked: marked, Caption: r.summary()})
	s.note = func(id int64) string {
		if d := r.Distances[id].Distance; d != nil {
			return "d = " + picture.Number(*d)
		}
		return "unreachable"
	}
	return s.marshal()
}

// pathEdges returns the edges of a shortest path to each node. Far nodes go
// first, since their paths serve most of the nodes along the way.
func (r distanceReport) pathEdges() (edges []blossom.Edge, err error) {
	const tolerance = 1e-12 // for the rounding of a running sum
	farFirst := make([]int64, len(r.Distances))
	for id := range farFirst {
		farFirst[id] = int64(id)
	}
	slices.SortStableFunc(farFirst, func(a, b int64) int { return cmp.Compare(r.paths.WeightTo(b), r.paths.WeightTo(a)) })

	directed := input.OnlyDirected(r.network.graph)
	served, listed := make([]bool, len(farFirst)), make(map[lineKey]bool)
	for _, id := range farFirst {
		if served[id] {
			continue
		}
		path, length := r.paths.EdgesTo(id), 0.0
		if err := checkEnds(path); err != nil {
			return nil, err
		}
		for _, e := range path {
			length += e.W
			if at := e.T.ID(); scalar.EqualWithinRel(length, r.paths.WeightTo(at), tolerance) {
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
