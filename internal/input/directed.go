package input

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
)

// Directed reads g, which must be directed. Edge i runs from U[i] to V[i], and the edges are in order of U.
func Directed(g graph.Graph, monitor *control.Monitor) (*Graph, error) {
	switch {
	case isNil(g):
		return nil, errNilGraph
	case !isDirected(g):
		return nil, fmt.Errorf("%w: the graph is not directed", blossom.ErrInvalidInput)
	}
	if err := monitor.Err(); err != nil {
		return nil, err
	}
	return (&Graph{directed: true}).read(g, monitor)
}

// OnlyDirected reports whether g says that it is directed, and not that it is undirected.
func OnlyDirected(g graph.Graph) bool { return isDirected(g) && !isUndirected(g) }
