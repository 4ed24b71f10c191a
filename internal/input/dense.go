package input

import (
	"errors"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

const (
	// Up to so many edges are held even if the graph is dense, since asking it for them again is slow.
	heldEdges = 1 << 20
	// BatchSize is about the number of edges in a batch.
	BatchSize = 1 << 12
)

// A Density is the edges for each node beyond which a few passes over them cost less than searching them.
type Density int64

// The degree engine pays more for an edge than the matching engine, and points need no passes at all.
const (
	ForMatching Density = 128
	ForDegrees  Density = 24
	forPoints   Density = 24
)

func (d Density) exceededBy(nodes int, edges int64) bool { return edges > int64(d)*int64(nodes) }

// Dense is an undirected graph with too many edges to search, and perhaps to hold.
// Exactly one of Listed, Points and implicit is set.
type Dense struct {
	Nodes
	Minimize bool
	Listed   *Graph // its weights have not been checked
	Points   *flat.Points
	implicit graph.Graph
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
	case *blossom.Points:
		if d := densePoints(g); forPoints.exceededBy(d.N, pairs(d.N)) {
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

// Each visits all the edges in batches, always in the same order, and checks
// their weights. A batch is valid only during its visit.
func (d *Dense) Each(monitor *control.Monitor, visit func(batch *Graph) error) error {
	checked := func(batch *Graph) error {
		if err := batch.CheckWeights(d.Minimize); err != nil {
			return err
		}
		if err := visit(batch); err != nil {
			return err
		}
		return monitor.Spend(len(batch.W))
	}
	if d.Listed != nil {
		for i := range d.Listed.Batches() {
			if err := checked(d.Listed.Batch(i)); err != nil {
				return err
			}
		}
		return nil
	}

	batch := &Graph{Nodes: d.Nodes}
	flushIfFull := func() error {
		if len(batch.W) < BatchSize {
			return nil
		}
		defer batch.clear()
		return checked(batch)
	}
	var err error
	if d.Points != nil {
		err = walkPoints(batch, d.Points, flushIfFull)
	} else {
		err = walk(batch, d.implicit, monitor, flushIfFull)
	}
	if err != nil {
		return err
	}
	return checked(batch)
}

// Batches returns the number of batches that the edges make.
func (g *Graph) Batches() int { return (len(g.W) + BatchSize - 1) / BatchSize }

// Batch returns the edges from i·BatchSize on, without copying them.
func (g *Graph) Batch(i int) *Graph {
	from, to := i*BatchSize, min((i+1)*BatchSize, len(g.W))
	batch := *g
	batch.U, batch.V, batch.W, batch.firstLine = g.U[from:to], g.V[from:to], g.W[from:to], int64(from)
	if g.lines != nil {
		batch.lines = g.lines[from:to]
	}
	return &batch
}

// Reserve makes room to Append so many edges.
func (g *Graph) Reserve(m int) {
	g.U, g.V, g.W, g.lines = slices.Grow(g.U, m), slices.Grow(g.V, m), slices.Grow(g.W, m), slices.Grow(g.lines, m)
}

// Append adds an edge to a graph that Open returned empty.
func (g *Graph) Append(u, v int32, l Line) {
	g.U, g.V, g.W, g.lines = append(g.U, u), append(g.V, v), append(g.W, l.W), append(g.lines, l.ID)
}

func (g *Graph) clear() { g.U, g.V, g.W, g.lines = g.U[:0], g.V[:0], g.W[:0], g.lines[:0] }
