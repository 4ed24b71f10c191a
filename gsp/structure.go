package gsp

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// GeneralizedShortestPaths returns a shortest simple path from u to every node
// of the undirected graph g. Costs may be negative, and cycles may cost 0. An
// edge of cost +Inf is left out, and a graph without weights counts 1 per edge.
// With k negative edges it takes O((k + 1)(m + n log n)) time after reading g.
// With none it is one run of Dijkstra's algorithm, and the blossoms wait until they are asked for.
//
// If u can reach a negative cycle, the error is a [*NegativeCycleError]. A nil or
// directed graph, a cost that is NaN or -Inf, and a nil or unknown u give an
// error that matches [blossom.ErrInvalidInput].
func GeneralizedShortestPaths(u graph.Node, g graph.Graph, opts ...blossom.Option) (*Structure, error) {
	s, err := engine[shape](searchEdges).solve(u, g, readUndirected, opts)
	if err != nil {
		return nil, err
	}
	return &Structure{s, *s.labels, g}, nil
}

func readUndirected(g graph.Graph, monitor *control.Monitor) (*input.Graph, error) {
	if input.OnlyDirected(g) {
		return nil, fmt.Errorf("%w: the graph is directed; use DirectedShortestPaths, or %s", blossom.ErrInvalidInput, input.HowToUndirect)
	}
	return input.Undirected(g, monitor)
}

// Structure holds the shortest simple paths from one node of an undirected graph,
// with the labels that prove them shortest. It never changes, and is safe for concurrent use.
type Structure struct {
	solved *solution[shape]
	shape
	given graph.Graph // only for its DOT attributes
}

// From returns the source.
func (s *Structure) From() graph.Node { return primitive.OrZero(s).solved.from() }

// WeightTo returns the distance to the node with the given ID, its label d, or
// +Inf if there is no path. It takes O(1) time if the graph's IDs are
// consecutive, and otherwise a binary search.
func (s *Structure) WeightTo(vid int64) float64 { return primitive.OrZero(s).solved.weightTo(vid) }

// To returns a shortest simple path from the source to the node with the given
// ID, and its cost, or nil and +Inf. Beyond WeightTo, it takes time proportional to the path's length.
func (s *Structure) To(vid int64) (path []graph.Node, weight float64) {
	return primitive.OrZero(s).solved.nodesTo(vid, s.route), s.WeightTo(vid)
}

// EdgesTo returns the edges of the path that To gives, each running from F to T.
// It is nil if there is no path, and for the source.
func (s *Structure) EdgesTo(vid int64) []blossom.Edge {
	return primitive.OrZero(s).solved.edgesTo(vid, s.route)
}

// Gap is 0, and every answer exact, unless the costs had to be rounded up. Then
// the cost of each path lies between the true distance and WeightTo, which are at most Gap apart.
func (s *Structure) Gap() float64 { return primitive.OrZero(s).solved.Gap() }

// Verify reads g again and checks that the blossoms and their edges are in it,
// and that they hold all that the source can reach. It proves that every path
// from To and EdgesTo is a simple path of g, costs what WeightTo says, and is
// shortest, the last two to within Gap. It uses exact arithmetic and none of the
// solver's search, in O((n + m) log n) time however long the paths are. Any error
// matches [blossom.ErrNotVerified].
func (s *Structure) Verify(g graph.Graph) error {
	if s.From() == nil {
		return solve.NotVerified(solve.ErrNone)
	}
	paths := *s.blossoms()
	return s.solved.verify(g, readUndirected, edgesOf(&paths), func(whole certify.Graph, wide *certify.WideLabels, moved func(int32) int32) error {
		paths.Nodes = slices.Clone(paths.Nodes)
		for i := range paths.Nodes {
			n := &paths.Nodes[i]
			n.BaseEdge, n.Link = moved(n.BaseEdge), moved(n.Link)
		}
		claim := certify.RouteClaim{Distance: s.solved.distance, Exits: make([]certify.Exit, len(s.exits)), Wide: wide}
		for v, x := range s.exits {
			claim.Exits[v] = certify.Exit{Base: moved(x.base), Other: moved(x.other), Inner: x.inner}
		}
		return certify.Routes(whole, s.solved.source, paths, claim)
	})
}
