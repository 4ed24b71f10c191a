package tjoin

import (
	"fmt"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Verify reads g again and checks that Component is one of its components, and
// that Terminals is an odd number of its nodes. It takes almost linear time, and
// does not hold the edges of a dense graph. Any error matches [blossom.ErrNotVerified].
//
// Since e does not hold the problem, it is for the caller to see that Terminals
// are the component's share of those that were asked for, and that no node of a
// [Solver]'s boundary is in it.
func (e *OddComponentError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	return solve.NotVerified(e.check(g))
}

func (e *OddComponentError) check(g graph.Graph) error {
	if len(e.Terminals)%2 == 0 {
		return fmt.Errorf("the number of terminals, %d, is even", len(e.Terminals))
	}
	in, parts, err := rereadComponents(g)
	if err != nil {
		return err
	}
	first, err := in.Vertices(e.Terminals[0])
	if err != nil {
		return err
	}
	root := parts.Root(first[0])
	for _, nodes := range [][]graph.Node{e.Component, e.Terminals} {
		vertices, err := in.Vertices(nodes...)
		if err != nil {
			return err
		}
		listed := make([]bool, in.N)
		for _, v := range vertices {
			switch {
			case listed[v]:
				return fmt.Errorf("node %s is listed twice", in.Name(v))
			case parts.Root(v) != root:
				return fmt.Errorf("no path joins the nodes %s and %s", in.Name(first[0]), in.Name(v))
			}
			listed[v] = true
		}
	}
	if size := parts.Size(root); size != len(e.Component) {
		return fmt.Errorf("the component of node %s has %d nodes, not %d", in.Name(first[0]), size, len(e.Component))
	}
	return nil
}

// Verify reads g again and checks that A and B are in different components of
// it, whichever way any arcs run. It takes almost linear time, and does not hold
// the edges of a dense undirected graph. Any error matches [blossom.ErrNotVerified].
//
// A tour must visit every node that has an edge. Since e does not hold the
// problem, it is for the caller to see that a node with none was given as an end.
func (e *DisconnectedError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	return solve.NotVerified(e.check(g))
}

func (e *DisconnectedError) check(g graph.Graph) error {
	reread := rereadComponents
	if input.OnlyDirected(g) {
		reread = rereadArcs
	}
	in, parts, err := reread(g)
	if err != nil {
		return err
	}
	ends, err := in.Vertices(e.A, e.B)
	if err != nil {
		return err
	}
	if parts.Root(ends[0]) == parts.Root(ends[1]) {
		return fmt.Errorf("a path joins the nodes %s and %s", message.Node(e.A), message.Node(e.B))
	}
	return nil
}

func rereadComponents(g graph.Graph) (solve.Reading, primitive.UnionFind, error) {
	in, err := solve.Reread(g, true)
	if err != nil {
		return in, nil, err
	}
	skeleton, err := in.Skeleton(dual.Barrier{}, nil)
	if err != nil {
		return in, nil, err
	}
	return in, skeleton.Parts, nil
}

func rereadArcs(g graph.Graph) (solve.Reading, primitive.UnionFind, error) {
	in, err := input.Directed(g, new(control.Monitor))
	if err != nil {
		return solve.Reading{}, nil, err
	}
	return solve.ReadingOf(in), components(in), in.CheckWeights(true)
}
