package tjoin

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/engine/forced"
	"github.com/blossom/blossom/internal/proof/dual"
)

// The engine goes by the magnitudes of costs. So a join begins with every
// negative edge, and the engine finds the cheapest changes that mend its parity.

// negativeEdges returns the edges of negative cost, and toggles odd at their ends.
func negativeEdges(g dual.Graph, odd []bool) (edges []int32) {
	for e, gain := range g.W {
		if gain > 0 {
			edges = append(edges, int32(e))
			odd[g.U[e]] = !odd[g.U[e]]
			odd[g.V[e]] = !odd[g.V[e]]
		}
	}
	return edges
}

// inJustOne returns in order the edges that are in one list and not the other. The first must be sorted.
func inJustOne(sorted, others []int32) []int32 {
	others = slices.Clone(others)
	slices.Sort(others)
	edges := make([]int32, 0, len(sorted)+len(others))
	for _, e := range others {
		for len(sorted) > 0 && sorted[0] < e {
			edges, sorted = append(edges, sorted[0]), sorted[1:]
		}
		if len(sorted) > 0 && sorted[0] == e {
			sorted = sorted[1:]
		} else {
			edges = append(edges, e)
		}
	}
	return append(edges, sorted...)
}

// searchOnce returns the shortest join of the odd vertices but for so many, in a graph that is used only once.
func searchOnce(g dual.Graph, odd []bool, free int, monitor *control.Monitor) (*dual.Join, error) {
	if !monitor.Gabow {
		if core := forced.Peel(g, odd, free); core != nil {
			found, err := search(core.Graph, core.Odd, free, monitor)
			if err != nil {
				return nil, err
			}
			return core.Restore(found)
		}
	}
	return search(g, odd, free, monitor)
}

func search(g dual.Graph, odd []bool, free int, monitor *control.Monitor) (*dual.Join, error) {
	joiner, err := factor.NewJoiner(g, nil, monitor)
	if err != nil {
		return nil, err
	}
	defer joiner.Release()
	found, err := joiner.Join(listed(odd), free)
	return &found, err
}

func listed(marks []bool) (vertices []int32) {
	for v, marked := range marks {
		if marked {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

func marked(n int, vertices []int32) []bool {
	marks := make([]bool, n)
	for _, v := range vertices {
		marks[v] = true
	}
	return marks
}
