package gsp

import (
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// none stands for no vertex, edge or blossom.
const none = -1

// A solution is what a Structure and a Tree have in common: an outcome, and the
// means to put it in the caller's terms. A nil solution has no source, and reaches nothing.
type solution[Labels any] struct {
	outcome[Labels]
	in     *input.Graph
	source int32
	grid   scale.Cautious
	gap    float64
	exact  *exactLabels // if set, the outcome has the paths, but its labels are not theirs
}

func (s *solution[Labels]) Gap() float64 { return primitive.OrZero(s).gap }

// A route returns the edges of the path from the source to a vertex in reach.
type route func(v int32) []int32

func (s *solution[Labels]) from() graph.Node {
	if s == nil {
		return nil
	}
	return s.in.Node(s.source)
}

func (s *solution[Labels]) reached(id int64) (v int32, ok bool) {
	if s == nil {
		return none, false
	}
	v, ok = s.in.Vertex(id)
	return v, ok && s.distance[v] != dual.Unlimited
}

func (s *solution[Labels]) weightTo(id int64) float64 {
	switch v, ok := s.reached(id); {
	case !ok:
		return math.Inf(1)
	case s.exact != nil:
		return s.exact.worth[v]
	default:
		return s.grid.Cost(s.distance[v])
	}
}

func (s *solution[Labels]) nodesTo(id int64, find route) []graph.Node {
	v, ok := s.reached(id)
	if !ok {
		return nil
	}
	edges, at := find(v), s.source
	nodes := append(make([]graph.Node, 0, len(edges)+1), s.in.Node(at))
	for _, e := range edges {
		at = s.in.FarEnd(e, at)
		nodes = append(nodes, s.in.Node(at))
	}
	return nodes
}

func (s *solution[Labels]) edgesTo(id int64, find route) []blossom.Edge {
	if v, ok := s.reached(id); ok {
		return travel(s.in, s.source, find(v))
	}
	return nil
}

// travel returns the edges of a walk, each in the direction of travel.
func travel(in *input.Graph, at int32, edges []int32) (steps []blossom.Edge) {
	for _, e := range edges {
		steps, at = append(steps, in.Along(e, at)), in.FarEnd(e, at)
	}
	return steps
}

// A check tests the labels against a graph that has been read again, where their edge e has the number moved(e).
type check func(g certify.Graph, wide *certify.WideLabels, moved func(e int32) int32) error

// verify reads g again, finds in it the edges that the labels name, and runs the check.
func (s *solution[Labels]) verify(g graph.Graph, read reader, edges []int32, checkLabels check) error {
	return solve.NotVerified(s.recheck(g, read, edges, checkLabels))
}

func (s *solution[Labels]) recheck(g graph.Graph, read reader, edges []int32, checkLabels check) error {
	var monitor control.Monitor
	in, err := read.costs(g, &monitor)
	if err != nil {
		return err
	}
	moved, err := s.in.Relocate(edges, in)
	if err != nil {
		return err
	}
	found := make([]bool, len(s.in.W))
	for _, e := range edges {
		found[e] = true
	}
	var whole certify.Graph
	var wide *certify.WideLabels
	if s.exact != nil {
		whole, wide, err = s.exact.forChecker(in)
	} else {
		whole, err = s.forChecker(in, edges, moved)
	}
	if err != nil {
		return err
	}
	return checkLabels(whole, wide, func(e int32) int32 {
		switch {
		case e == none:
			return none
		case e < 0 || int(e) >= len(found) || !found[e]:
			return stray
		}
		return moved[e]
	})
}

// forChecker puts a graph that has been read again on the grid, if that holds it as well as the first.
func (s *solution[Labels]) forChecker(in *input.Graph, edges, moved []int32) (whole certify.Graph, err error) {
	if gap := s.grid.Gap(in.W, in.N-1); gap > s.gap {
		return whole, fmt.Errorf("the graph's costs are rounded by up to %v in a path, more than the gap of %v", gap, s.gap)
	}
	gains, err := s.grid.Gains(in.W, new(control.Monitor))
	if err != nil {
		return whole, err
	}
	for e, gain := range gains {
		if gain >= scale.Limit {
			return whole, fmt.Errorf("the edge between %s and %s is more negative than any that was solved for", in.Name(in.U[e]), in.Name(in.V[e]))
		}
	}
	for _, e := range edges {
		if gains[moved[e]] == -scale.Limit {
			return whole, fmt.Errorf("the cost of the %s is too large for the distances to count", s.in.Describe(s.in.Identity(e)))
		}
	}
	return solve.ForChecker(in, gains), nil
}

// stray is the new number of an edge that was not looked for. Every checker refuses it.
const stray = -2
