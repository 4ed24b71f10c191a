package blossom

import (
	"fmt"
	"math"
	"reflect"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

// Points is the complete graph on some points, in which an edge's weight depends
// on the distance between its ends. Node i is point i. It stores no edges, is
// immutable, and is safe for concurrent use.
//
// The Solve functions of packages weighted and degree, and their shorthands,
// search it with a spatial index instead of visiting every pair. Other solvers
// take it as any other graph, and hold all its edges in memory.
type Points struct{ sealedPoints }

type sealedPoints = flat.Sealed[flat.Points]

var (
	_ graph.Undirected         = (*Points)(nil)
	_ graph.WeightedUndirected = (*Points)(nil)
)

// maxCoordinate keeps the square of every distance finite.
const maxCoordinate = 1e140

// NewPoints returns the complete graph on points of any one dimension. The
// coordinates are copied.
//
// An edge weighs weight(d) for the Euclidean distance d between its ends, or d
// if weight is nil. The function must be monotone: it never falls, as
// [math.Round], or never rises, as a similarity. It may forbid edges with an
// infinity. Solvers call it from several goroutines at once, and with distances
// other than those of edges.
//
// Verify searches the space too if weight is nil, [math.Round], [math.Ceil] or
// [math.Floor]. With any other function it visits every pair, so that its verdict
// holds even if the function is not monotone after all.
//
// The error matches [ErrInvalidInput] if the dimensions differ, a coordinate is
// NaN or beyond ±1e140, there are more than 2²⁹ points, or a sample of distances
// shows that weight returns NaN or is not monotone.
func NewPoints(coordinates [][]float64, weight func(distance float64) float64) (*Points, error) {
	g := new(Points)
	p := g.flat()
	p.N, p.Weigh = len(coordinates), weight
	p.Regular = weight == nil || isRounding(weight)
	if weight == nil {
		p.Weigh = func(distance float64) float64 { return distance }
	}
	if p.N > flat.MaxNodes {
		return nil, fmt.Errorf("%w: a graph has at most %d nodes, not %d", ErrInvalidInput, flat.MaxNodes, p.N)
	}
	if p.N == 0 {
		return g, nil
	}
	p.Dimension = len(coordinates[0])
	low, high := slices.Clone(coordinates[0]), slices.Clone(coordinates[0])
	for i, point := range coordinates {
		if len(point) != p.Dimension {
			return nil, fmt.Errorf("%w: point %d has %d coordinates, but point 0 has %d", ErrInvalidInput, i, len(point), p.Dimension)
		}
		for axis, x := range point {
			if !(math.Abs(x) <= maxCoordinate) {
				return nil, fmt.Errorf("%w: point %d has the coordinate %v, which is not a number within ±%g", ErrInvalidInput, i, x, maxCoordinate)
			}
			low[axis], high[axis] = min(low[axis], x), max(high[axis], x)
		}
	}
	p.Coordinates = slices.Concat(coordinates...)
	if err := findSlope(p, flat.Distance(low, high)); err != nil {
		return nil, err
	}
	return g, nil
}

func isRounding(weight func(float64) float64) bool {
	return slices.ContainsFunc([]func(float64) float64{math.Round, math.Ceil, math.Floor}, func(known func(float64) float64) bool {
		return reflect.ValueOf(known).Pointer() == reflect.ValueOf(weight).Pointer()
	})
}

// findSlope learns which way the weights go, from distances that crowd towards 0 as those of near neighbours do.
func findSlope(p *flat.Points, diameter float64) error {
	const samples = 64
	rising, last := false, 0.0
	for i := range samples + 1 {
		distance := diameter * math.Pow(float64(i)/samples, 3)
		w := p.Weigh(distance)
		if math.IsNaN(w) {
			return fmt.Errorf("%w: the weight for the distance %v is NaN", ErrInvalidInput, distance)
		}
		if i > 0 {
			rising, p.Falling = rising || w > last, p.Falling || w < last
		}
		if last = w; rising && p.Falling {
			return fmt.Errorf("%w: the weight both rises and falls by the distance %v; for a function that is not monotone, use NewGraph", ErrInvalidInput, distance)
		}
	}
	return nil
}

func (p *Points) flat() *flat.Points { return flat.Open(&primitive.OrZero(p).sealedPoints) }

func (p *Points) has(id int64) bool { return 0 <= id && id < int64(p.flat().N) }

// Node returns the node with the given ID, a [simple.Node], or nil if there is none.
func (p *Points) Node(id int64) graph.Node {
	if !p.has(id) {
		return nil
	}
	return simple.Node(id)
}

// Nodes returns all the nodes, in order.
func (p *Points) Nodes() graph.Nodes { return nodesExcept(p.flat().N, p.flat().N) }

// From returns all the other nodes, in order.
func (p *Points) From(id int64) graph.Nodes {
	if !p.has(id) {
		return graph.Empty
	}
	return nodesExcept(p.flat().N-1, int(id))
}

// nodesExcept returns the first so many nodes other than one.
func nodesExcept(count, skipped int) graph.Nodes {
	if count == 0 {
		return graph.Empty
	}
	return iterator.NewImplicitNodes(0, count, func(id int) graph.Node {
		if id >= skipped {
			id++
		}
		return simple.Node(id)
	})
}

// HasEdgeBetween reports whether x and y are two different nodes.
func (p *Points) HasEdgeBetween(xid, yid int64) bool { return xid != yid && p.has(xid) && p.has(yid) }

// Weight returns the weight of the edge between x and y. If there is none it
// returns 0, and ok is true only if x and y are the same node.
func (p *Points) Weight(xid, yid int64) (w float64, ok bool) {
	if !p.HasEdgeBetween(xid, yid) {
		return 0, xid == yid && p.has(xid)
	}
	return p.flat().Weight(int32(xid), int32(yid)), true
}

// WeightedEdge returns the edge from u to v as a [simple.WeightedEdge], or nil if there is none.
func (p *Points) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	if !p.HasEdgeBetween(uid, vid) {
		return nil
	}
	w, _ := p.Weight(uid, vid)
	return simple.WeightedEdge{F: simple.Node(uid), T: simple.Node(vid), W: w}
}

// WeightedEdgeBetween is the same as WeightedEdge.
func (p *Points) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return p.WeightedEdge(xid, yid)
}

// Edge is the same as WeightedEdge.
func (p *Points) Edge(uid, vid int64) graph.Edge { return p.WeightedEdge(uid, vid) }

// EdgeBetween is the same as WeightedEdge.
func (p *Points) EdgeBetween(xid, yid int64) graph.Edge { return p.WeightedEdge(xid, yid) }
