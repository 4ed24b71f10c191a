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
// has an odd number of terminals, and no node of a boundary. It matches [blossom.ErrInfeasible].
type OddComponentError struct {
	Component []graph.Node // sorted by ID
	Terminals []graph.Node // those in the component, sorted by ID
}

func (e *OddComponentError) Error() string {
	if e == nil || len(e.Component) == 0 || primitive.IsNil(e.Component[0]) {
		return blossom.ErrInfeasible.Error()
	}
	return fmt.Sprintf("%v: the component of node %s has an odd number of terminals, %s, so they cannot all be paired",
		blossom.ErrInfeasible, message.Node(e.Component[0]), message.Nodes(e.Terminals))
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
	return fmt.Sprintf("%v: a tour must visit the nodes %s and %s, which are in different components; solve each component on its own",
		blossom.ErrInfeasible, message.Node(e.A), message.Node(e.B))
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

// A partition is the components in which the terminals must be even in number.
type partition struct {
	nodes *input.Nodes
	least []int32 // by vertex: the first of its component, or none if that meets the boundary
	next  []int32 // by vertex: the next of its component, or none
}

const none = -1

func newPartition(in *input.Graph, boundary []int32) partition {
	sets := components(in)
	p := partition{&in.Nodes, slices.Repeat([]int32{none}, in.N), make([]int32, in.N)}
	for v := int32(in.N) - 1; v >= 0; v-- {
		root := sets.Root(v)
		p.next[v], p.least[root] = p.least[root], v
	}
	for _, v := range boundary {
		p.least[sets.Root(v)] = none
	}
	for v := range int32(in.N) {
		p.least[v] = p.least[sets.Root(v)]
	}
	return p
}

// checkEven takes sorted terminals, and memory to work in. It looks at no component that is even.
func (p partition) checkEven(terminals []int32, spare *[]int32) error {
	homes := (*spare)[:0]
	for _, v := range terminals {
		if last := len(homes) - 1; last >= 0 && homes[last] == p.least[v] {
			homes = homes[:last]
		} else if p.least[v] != none {
			homes = append(homes, p.least[v])
		}
	}
	*spare = homes
	for slices.Sort(homes); len(homes) > 0; homes = homes[2:] {
		if len(homes) == 1 || homes[0] != homes[1] {
			return p.witness(homes[0], terminals)
		}
	}
	return nil
}

func (p partition) witness(least int32, terminals []int32) error {
	var odd OddComponentError
	for v := least; v != none; v = p.next[v] {
		odd.Component = append(odd.Component, p.nodes.Node(v))
	}
	for _, v := range terminals {
		if p.least[v] == least {
			odd.Terminals = append(odd.Terminals, p.nodes.Node(v))
		}
	}
	return &odd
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
