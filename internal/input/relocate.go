package input

import "fmt"

// Relocate finds some distinct edges of g in another reading of the graph, and
// returns their numbers there, by their numbers in g. It fails unless the other
// has the same nodes and each of those edges, with its weight.
func (g *Graph) Relocate(edges []int32, other *Graph) ([]int32, error) {
	if !g.Same(other.Nodes) {
		return nil, fmt.Errorf("the graph's %d nodes are not the %d that were solved for", other.N, g.N)
	}
	missing := make(map[identity][]int32, len(edges)) // only a multigraph that repeats a line ID has twins
	for _, e := range edges {
		missing[g.identity(e)] = append(missing[g.identity(e)], e)
	}
	moved := make([]int32, len(g.W))
	for e := range int32(len(other.W)) {
		if twins := missing[other.identity(e)]; len(twins) > 0 {
			moved[twins[0]], missing[other.identity(e)] = e, twins[1:]
		}
	}
	for _, e := range edges {
		if len(missing[g.identity(e)]) > 0 {
			return nil, fmt.Errorf("the graph lacks the edge between %d and %d with line ID %d and weight %v", g.ID(g.U[e]), g.ID(g.V[e]), g.Line(e), g.W[e])
		}
	}
	return moved, nil
}

// An identity names an edge whatever its place in a graph's arrays.
type identity struct {
	ends [2]int32
	line int64
	w    float64
}

func (g *Graph) identity(e int32) identity {
	return identity{g.orient(g.U[e], g.V[e]), g.Line(e), g.W[e]}
}
