package input

import (
	"fmt"
	"reflect"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

var errNilGraph = fmt.Errorf("%w: the graph is nil", blossom.ErrInvalidInput)

// HowToUndirect is the advice for a directed graph that was given to a solver for undirected ones.
const HowToUndirect = "wrap it in graph.Undirect if it has no weights, and otherwise in graph.UndirectWeighted " +
	"with a Merge function, since the default halves the weight of a one-way arc"

func checkUndirected(g graph.Graph, monitor *control.Monitor) error {
	switch {
	case isNil(g):
		return errNilGraph
	case OnlyDirected(g):
		return fmt.Errorf("%w: the graph is directed; %s", blossom.ErrInvalidInput, HowToUndirect)
	}
	return monitor.Err()
}

// OnlyDirected reports whether g says that it is directed, and not that it is undirected.
func OnlyDirected(g graph.Graph) bool { return isDirected(g) && !isUndirected(g) }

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

// isKnownConsistent reports whether g's exact type rules out that its methods contradict each other.
func isKnownConsistent(g graph.Graph) bool {
	switch g := g.(type) {
	case *simple.UndirectedGraph, *simple.WeightedUndirectedGraph, *multi.UndirectedGraph:
		return true
	case *multi.WeightedUndirectedGraph:
		return g.EdgeWeightFunc == nil
	case *multi.WeightedDirectedGraph:
		return g.EdgeWeightFunc == nil
	}
	return false
}
