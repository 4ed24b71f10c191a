package input

import (
	"errors"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

// Up to so many edges are held even if the graph is dense, since asking it for them again is slow.
const heldEdges = 1 << 20

// A Density is the edges for each node beyond which a few passes over them cost less than searching them.
type Density int64

// The degree engine pays more for an edge than the matching engine, and points and matrices are not yet listed.
const (
	ForMatching Density = 128
	ForDegrees  Density = 24
	forComplete Density = 24
)

func (d Density) exceededBy(nodes int, edges int64) bool { return edges > int64(d)*int64(nodes) }

// Dense is an undirected graph with too many edges to search, and perhaps to hold.
// Exactly one of Listed, Points, Matrix and implicit is set.
type Dense struct {
	Nodes
	Minimize bool
	Listed   *Graph // its weights have not been checked
	Points   *flat.Points
	Matrix   *flat.Matrix
	implicit graph.Graph
	walked   bool // implicit has been read to its end
}

// Open is Weighted for a solver that can do without most edges of a dense
// graph. For such a graph it returns the nodes alone, and the edges apart.
func Open(g graph.Graph, minimize bool, limit Density, monitor *control.Monitor) (*Graph, *Dense, error) {
	if err := checkUndirected(g, monitor); err != nil {
		return nil, nil, err
	}
	var in *Graph
	var err error
	switch g := g.(type) {
	case *blossom.Points, *blossom.Bipartite:
		if d, edges := complete(g); forComplete.exceededBy(d.N, edges) {
			d.Minimize = minimize
			return &Graph{Nodes: d.Nodes}, d, nil
		}
		in, err = Undirected(g, monitor)
	case *blossom.Graph, *simple.WeightedUndirectedGraph, *simple.UndirectedGraph, *multi.WeightedUndirectedGraph, *multi.UndirectedGraph:
		in, err = Undirected(g, monitor) // a copy is smaller than the graph itself
	default:
		in, err = readUnlessHuge(g, limit, monitor)
	}
	switch {
	case err == errHuge:
		return &Graph{Nodes: in.Nodes}, &Dense{Nodes: in.Nodes, Minimize: minimize, implicit: g}, nil
	case err != nil:
		return nil, nil, err
	case limit.exceededBy(in.N, int64(len(in.W))):
		return &Graph{Nodes: in.Nodes}, &Dense{Nodes: in.Nodes, Minimize: minimize, Listed: in}, nil
	}
	return in, nil, in.CheckWeights(minimize)
}

// complete returns the edges of points or of a matrix, and their number. For any other graph it returns nil.
func complete(g graph.Graph) (d *Dense, edges int64) {
	switch g := g.(type) {
	case *blossom.Points:
		d = densePoints(g)
		edges = int64(d.N) * int64(d.N-1) / 2
	case *blossom.Bipartite:
		d = denseMatrix(g)
		edges = int64(d.Matrix.Rows) * int64(d.Matrix.Columns)
	}
	return d, edges
}

// list holds all the edges, of which there are m.
func (d *Dense) list(m int64, monitor *control.Monitor) (*Graph, error) {
	if m > flat.MaxEdges {
		return nil, errTooManyEdges
	}
	read := &Graph{Nodes: d.Nodes, U: make([]int32, 0, m), V: make([]int32, 0, m), W: make([]float64, 0, m)}
	return read, d.walk(read, monitor, func() error { return monitor.Spend(d.N) })
}

// walk is the function of that name, for edges that are not listed.
func (d *Dense) walk(read *Graph, monitor *control.Monitor, afterNode func() error) error {
	switch {
	case d.Points != nil:
		return walkPoints(read, d.Points, afterNode)
	case d.Matrix != nil:
		return walkMatrix(read, d.Matrix, afterNode)
	}
	err := walk(read, d.implicit, monitor, afterNode)
	d.walked = err == nil
	return err
}

var errHuge = errors.New("the graph is too large to hold")

func readUnlessHuge(g graph.Graph, limit Density, monitor *control.Monitor) (in *Graph, err error) {
	in = new(Graph)
	if in.Nodes, err = readNodes(g, monitor); err != nil {
		return nil, err
	}
	return in, walk(in, g, monitor, func() error {
		if len(in.W) > heldEdges && limit.exceededBy(in.N, int64(len(in.W))) {
			return errHuge
		}
		return nil
	})
}
