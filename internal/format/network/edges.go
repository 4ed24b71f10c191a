package network

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// Edges collects a graph's edges while a file is read.
type Edges struct {
	U, V       Column[int32]
	W          Column[float64]   // never NaN once the file is read
	Attributes []Column[float64] // one for each of Options.Attributes
	Directed   bool
}

// NewEdges returns an empty list for what the options ask.
func NewEdges(opts Options) Edges {
	return Edges{Directed: opts.Directed, Attributes: make([]Column[float64], len(opts.Attributes))}
}

// Len counts the edges.
func (l *Edges) Len() int { return l.U.Len() }

// Add appends an edge.
func (l *Edges) Add(u, v int32, w float64) {
	l.U.Append(u)
	l.V.Append(v)
	l.W.Append(w)
}

// Network returns the graph of the edges, in which edge i is line i. It takes over their arrays.
func (l *Edges) Network(nodes int, h Headings) *Network {
	g := new(blossom.Graph)
	*flat.Open(g) = flat.New(nodes, l.U.All(), l.V.All(), l.W.All())
	n := &Network{Graph: g, Order: nodes, Size: int64(l.Len()), Headings: h}
	if l.Directed {
		n.Graph = digraph{g}
	}
	for i := range l.Attributes {
		n.Attributes = append(n.Attributes, l.Attributes[i].All())
	}
	return n
}

func (l *Edges) drop(marked []bool) {
	l.U.drop(marked)
	l.V.drop(marked)
	l.W.drop(marked)
	for i := range l.Attributes {
		l.Attributes[i].drop(marked)
	}
}
