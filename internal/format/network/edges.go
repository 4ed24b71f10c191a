package graphio

import (
	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
)

// edgeList collects a graph's edges while a file is read.
type edgeList struct {
	u, v     []int32
	w        []float64
	directed bool
}

func (l *edgeList) add(u, v int32, w float64) {
	l.u, l.v, l.w = append(l.u, u), append(l.v, v), append(l.w, w)
}

func (l *edgeList) network(nodes int, h headings) (*Network, error) {
	if l.directed {
		return &Network{graph: l.directedGraph(nodes), order: nodes, headings: h}, nil
	}
	g, err := blossom.NewGraph(nodes, l.u, l.v, l.w)
	if err != nil {
		return nil, err
	}
	return &Network{graph: g, order: nodes, headings: h}, nil
}

// directedGraph numbers its lines as a blossom.Graph does.
func (l *edgeList) directedGraph(nodes int) graph.Directed {
	g := multi.NewWeightedDirectedGraph()
	for id := range nodes {
		g.AddNode(multi.Node(id))
	}
	for i := range l.u {
		line := multi.WeightedLine{F: multi.Node(l.u[i]), T: multi.Node(l.v[i]), W: 1, UID: int64(i)}
		if l.w != nil {
			line.W = l.w[i]
		}
		g.SetWeightedLine(line)
	}
	return g
}
