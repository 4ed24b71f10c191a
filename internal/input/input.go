// Package input is the one way in for every solver: it reads any gonum graph
// into flat arrays, in an order that does not depend on how the graph iterates.
package input

import (
	"fmt"
	"math"
	"reflect"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/flat"
	"gonum.org/v1/gonum/graph"
)

// Graph is a multigraph in which edge i joins the vertices U[i] and V[i] with
// weight W[i]. The slices may be the caller's, and must not be changed.
type Graph struct {
	Nodes
	U, V []int32
	W    []float64

	lines       []int64 // each edge's line ID, for a gonum multigraph
	lineIsIndex bool
	firstLine   int64 // the index of edge 0 in the graph of which this is a batch
	directed    bool  // edge i runs from U[i] to V[i]
}

var errNilGraph = fmt.Errorf("%w: the graph is nil", blossom.ErrInvalidInput)

// Undirected reads g, which must not be nil or directed.
func Undirected(g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	if err := checkUndirected(g, monitor); err != nil {
		return nil, err
	}
	if points, ok := g.(*blossom.Points); ok {
		return readPoints(points, monitor)
	}
	if own, ok := g.(*blossom.Graph); ok {
		u, v, w := (*flat.Graph)(own).Arrays()
		return &Graph{Nodes: Nodes{N: (*flat.Graph)(own).Order()}, U: u, V: v, W: w, lineIsIndex: true}, nil
	}
	return new(Graph).read(g, monitor)
}

func checkUndirected(g graph.Graph, monitor *control.Monitor) error {
	switch {
	case isNil(g):
		return errNilGraph
	case OnlyDirected(g):
		return fmt.Errorf("%w: the graph is directed; wrap it in graph.UndirectWeighted, or graph.Undirect if it has no weights", blossom.ErrInvalidInput)
	}
	return monitor.Err()
}

// read fills in g from a gonum graph.
func (g *Graph) read(from graph.Graph, monitor *control.Monitor) (_ *Graph, err error) {
	if g.Nodes, err = readNodes(from, monitor); err != nil {
		return nil, err
	}
	if table := rowsOf(from); table != nil {
		if ok, err := g.readRows(from.(graph.Weighted), table, monitor); ok || err != nil {
			return g, err
		}
	}
	if err := walk(g, from, monitor, func() error { return nil }); err != nil {
		return nil, err
	}
	return g, nil
}

// Line returns the ID of edge e in a multigraph, and otherwise 0.
func (g *Graph) Line(e int32) int64 {
	switch {
	case g.lineIsIndex:
		return g.firstLine + int64(e)
	case g.lines != nil:
		return g.lines[e]
	}
	return 0
}

// Edge returns one copy of edge e in the caller's terms.
func (g *Graph) Edge(e int32) blossom.Edge {
	return g.Along(e, g.orient(g.U[e], g.V[e])[0])
}

// Along returns one copy of edge e, as travelled from the given end.
func (g *Graph) Along(e, from int32) blossom.Edge {
	return blossom.Edge{F: g.Node(from), T: g.Node(g.FarEnd(e, from)), W: g.W[e], Line: g.Line(e), Count: 1}
}

// FarEnd returns the end of edge e that is not v, or v for a loop.
func (g *Graph) FarEnd(e, v int32) int32 { return g.U[e] ^ g.V[e] ^ v }

// orient puts the ends of an edge in rising order, unless the graph is directed.
func (g *Graph) orient(u, v int32) [2]int32 {
	if g.directed {
		return [2]int32{u, v}
	}
	return [2]int32{min(u, v), max(u, v)}
}

// CheckWeights refuses NaN, and the infinity that would win.
func (g *Graph) CheckWeights(minimize bool) error {
	winning := math.Inf(1)
	if minimize {
		winning = math.Inf(-1)
	}
	for e, w := range g.W {
		if math.IsNaN(w) || w == winning {
			return &blossom.WeightError{Edge: g.Edge(int32(e))}
		}
	}
	return nil
}

func isNil(g graph.Graph) bool {
	switch g := g.(type) {
	case nil:
		return true
	case graph.Undirect:
		return isNil(g.G)
	case graph.UndirectWeighted:
		return isNil(g.G)
	case *graph.Undirect:
		return g == nil || isNil(g.G)
	case *graph.UndirectWeighted:
		return g == nil || isNil(g.G)
	}
	value := reflect.ValueOf(g)
	return value.Kind() == reflect.Pointer && value.IsNil()
}

func isDirected(g graph.Graph) bool {
	_, ok := g.(graph.Directed)
	return ok
}

func isUndirected(g graph.Graph) bool {
	switch g.(type) {
	case graph.Undirected, graph.WeightedUndirected, graph.UndirectedMultigraph, graph.WeightedUndirectedMultigraph:
		return true
	}
	return false
}

// Weighted reads an undirected graph and checks its weights.
func Weighted(g graph.Graph, minimize bool, monitor *control.Monitor) (*Graph, error) {
	in, err := Undirected(g, monitor)
	if err != nil {
		return nil, err
	}
	return in, in.CheckWeights(minimize)
}
