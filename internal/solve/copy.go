package solve

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"gonum.org/v1/gonum/graph"
)

// CopyTo gives dst the graph's nodes, and for each pair of nodes one edge with
// the total weight taken between them. If the answer has a loop it changes nothing.
func (a *Answer) CopyTo(dst graph.WeightedBuilder) error {
	switch {
	case a == None:
		return ErrNone
	case primitive.IsNil(dst):
		return fmt.Errorf("%w: the graph to copy to is nil", blossom.ErrInvalidInput)
	}
	for _, k := range a.keys {
		if k.U == k.V {
			return fmt.Errorf("%w: the answer has a loop at node %s, which a simple graph cannot hold; use CopyLinesTo", blossom.ErrInvalidInput, a.Nodes.Name(k.U))
		}
	}
	a.copyNodes(dst)
	total := 0.0
	for i, k := range a.keys {
		total += a.weights[i] * float64(a.count(i))
		if i+1 == len(a.keys) || a.keys[i+1].U != k.U || a.keys[i+1].V != k.V {
			dst.SetWeightedEdge(dst.NewWeightedEdge(a.Nodes.Node(k.U), a.Nodes.Node(k.V), total))
			total = 0
		}
	}
	return nil
}

// CopyLinesTo gives dst the graph's nodes, and a new line for each edge with the total weight of its copies.
func (a *Answer) CopyLinesTo(dst graph.WeightedMultigraphBuilder) {
	if primitive.IsNil(dst) {
		return
	}
	a.copyNodes(dst)
	for _, e := range a.Edges() {
		dst.SetWeightedLine(dst.NewWeightedLine(e.F, e.T, e.W*float64(e.Count)))
	}
}

// copyNodes skips the IDs that dst has, since gonum's builders panic on those.
func (a *Answer) copyNodes(dst graph.NodeAdder) {
	existing, canAsk := dst.(interface{ Node(id int64) graph.Node })
	for v := range int32(a.Nodes.N) {
		if !canAsk || existing.Node(a.Nodes.ID(v)) == nil {
			dst.AddNode(a.Nodes.Node(v))
		}
	}
}
