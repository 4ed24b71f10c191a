package input

import (
	"math"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
)

func TestNodesKnowExactlyTheirIDs(t *testing.T) {
	const least, most = math.MinInt64, math.MaxInt64
	sets := [][]int64{{}, {0}, {0, 1}, {1, 2}, {0, 2}, {0, 1 << 32}, {most - 1, most}, {least, least + 1}, {least, most}}
	var tables []Nodes
	for _, ids := range sets {
		var nodes []graph.Node
		for _, id := range slices.Backward(ids) {
			nodes = append(nodes, own(id))
		}
		table, err := readNodes(scripted{nodes: list(nodes...)}, new(control.Monitor))
		if err != nil {
			t.Fatal(err)
		}
		tables = append(tables, table)
	}
	for i, table := range tables {
		for _, id := range slices.Concat(sets...) {
			want := slices.Index(sets[i], id)
			if v, ok := table.Vertex(id); ok != (want >= 0) || ok && (int(v) != want || table.ID(v) != id) {
				t.Errorf("among %v, Vertex(%d) = %d, %v", sets[i], id, v, ok)
			}
		}
		for j, other := range tables {
			if table.Same(other) != (i == j) {
				t.Errorf("%v same as %v: %v", sets[i], sets[j], table.Same(other))
			}
		}
	}
}
