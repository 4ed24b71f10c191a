package tjoin

import (
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// OddComponentError proves that there is no T-join: a component of the graph
// has an odd number of terminals. It matches [blossom.ErrInfeasible].
type OddComponentError struct {
	Component []graph.Node // sorted by ID
	Terminals []graph.Node // those in the component, sorted by ID
}

func (e *OddComponentError) Error() string {
	if e == nil || len(e.Component) == 0 || primitive.IsNil(e.Component[0]) {
		return blossom.ErrInfeasible.Error()
	}
	return fmt.Sprintf("%v: the component of node %d has an odd number of terminals, %s, so they cannot all be paired",
		blossom.ErrInfeasible, e.Component[0].ID(), message.Nodes(e.Terminals))
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *OddComponentError) Unwrap() error { return blossom.ErrInfeasible }

// DisconnectedError proves that there is no postman tour: it would have to
// visit two nodes that no path joins. It matches [blossom.ErrInfeasible].
type DisconnectedError struct {
	A, B graph.Node // each is an end of an edge, or of the tour
}

func (e *DisconnectedError) Error() string {
	if e == nil || primitive.IsNil(e.A) || primitive.IsNil(e.B) {
		return blossom.ErrInfeasible.Error()
	}
	return fmt.Sprintf("%v: a tour must visit the nodes %d and %d, which are in different components; solve each component on its own",
		blossom.ErrInfeasible, e.A.ID(), e.B.ID())
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *DisconnectedError) Unwrap() error { return blossom.ErrInfeasible }

func components(in *input.Graph) primitive.UnionFind {
	sets := primitive.NewUnionFind(in.N)
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) {
			sets.Join(in.U[e], in.V[e])
		}
	}
	return sets
}

func checkEvenComponents(in *input.Graph, odd []bool) error {
	sets, oddTotal := components(in), make([]bool, in.N)
	for v := range int32(in.N) {
		if odd[v] {
			oddTotal[sets.Root(v)] = !oddTotal[sets.Root(v)]
		}
	}
	root := slices.Index(oddTotal, true)
	if root < 0 {
		return nil
	}
	var witness OddComponentError
	for v := range int32(in.N) {
		if sets.Root(v) != int32(root) {
			continue
		}
		if witness.Component = append(witness.Component, in.Node(v)); odd[v] {
			witness.Terminals = append(witness.Terminals, in.Node(v))
		}
	}
	return &witness
}

// checkConnected checks that the edges and the given ends are all in one component.
func checkConnected(in *input.Graph, ends []int32) error {
	sets, visited := components(in), slices.Clone(ends)
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) {
			visited = append(visited, in.U[e])
		}
	}
	for _, v := range visited {
		if sets.Root(v) != sets.Root(visited[0]) {
			return &DisconnectedError{in.Node(visited[0]), in.Node(v)}
		}
	}
	return nil
}
