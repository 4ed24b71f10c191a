package network

import (
	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
)

// Edges collects a graph's edges while a file is read.
type Edges struct {
	U, V     []int32
	W        []float64 // nil if every edge weighs 1
	Directed bool
}

// Add appends an edge.
func (l *Edges) Add(u, v int32, w float64) {
	l.U, l.V, l.W = append(l.U, u), append(l.V, v), append(l.W, w)
}

// Network returns the graph of the edges, in which edge i is line i.
func (l *Edges) Network(nodes int, h Headings) (*Network, error) {
	if l.Directed {
		return &Network{Graph: l.directedGraph(nodes), Order: nodes, Headings: h}, nil
	}
	g, err := blossom.NewGraph(nodes, l.U, l.V, l.W)
	if err != nil {
		return nil, err
	}
	return &Network{Graph: g, Order: nodes, Headings: h}, nil
}

// directedGraph numbers its lines as a blossom.Graph does.
func (l *Edges) directedGraph(nodes int) graph.Directed {
	g := multi.NewWeightedDirectedGraph()
	for id := range nodes {
		g.AddNode(multi.Node(id))
	}
	for i := range l.U {
		line := multi.WeightedLine{F: multi.Node(l.U[i]), T: multi.Node(l.V[i]), W: 1, UID: int64(i)}
		if l.W != nil {
			line.W = l.W[i]
		}
		g.SetWeightedLine(line)
	}
	return g
}
