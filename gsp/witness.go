package gsp

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Verify reads g again and checks that Cycle is a simple cycle in it, along the
// arcs if g is a [graph.Directed]. It checks that the costs come to Weight and,
// added exactly, to less than 0. It takes
// linear time after reading g, and does not hold the edges of a dense undirected
// graph. Any error matches [blossom.ErrNotVerified].
//
// Since e does not hold the source, Verify does not check that the cycle is in its reach.
func (e *NegativeCycleError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	return solve.NotVerified(e.check(g))
}

func (e *NegativeCycleError) check(g graph.Graph) error {
	in, directed, err := reread(g)
	if err != nil {
		return err
	}
	onward, err := stepsOnward(in, e.Cycle)
	if err != nil {
		return err
	}
	if err := findSteps(in, directed, e.Cycle, onward); err != nil {
		return err
	}
	switch weight := weightOf(e.Cycle); {
	case weight >= 0:
		return errors.New("the cycle's cost is not negative")
	case weight != e.Weight:
		return fmt.Errorf("the cycle costs %v, not %v", weight, e.Weight)
	}
	return nil
}

// reread takes a graph that is of both kinds as directed, since its arcs have every cycle that its edges do.
func reread(g graph.Graph) (_ solve.Reading, directed bool, _ error) {
	if _, directed = g.(graph.Directed); !directed {
		in, err := solve.Reread(g, true)
		return in, false, err
	}
	in, err := reader(input.Directed).costs(g, new(control.Monitor))
	if err != nil {
		return solve.Reading{}, true, err
	}
	return solve.ReadingOf(in), true, nil
}

// stepsOnward checks that the steps form a simple cycle, and returns by vertex the index of the one that leaves it, or none.
func stepsOnward(in solve.Reading, cycle []blossom.Edge) ([]int, error) {
	onward, ends := slices.Repeat([]int{none}, in.N), make([]int32, len(cycle))
	for i, step := range cycle {
		v, err := in.Vertices(step.F, step.T)
		switch {
		case err != nil:
			return nil, err
		case onward[v[0]] != none || step.Count != 1:
			return nil, fmt.Errorf("the cycle does not leave node %s exactly once", message.Node(step.F))
		}
		onward[v[0]], ends[i] = i, v[1]
	}
	for i, v := range ends {
		if onward[v] != (i+1)%len(cycle) {
			return nil, fmt.Errorf("the cycle breaks off at node %s", in.Name(v))
		}
	}
	return onward, nil
}

// findSteps checks that each step has an edge of its own in the graph.
func findSteps(in solve.Reading, directed bool, cycle []blossom.Edge, onward []int) error {
	found := make([]bool, len(cycle))
	take := func(batch *input.Graph, e, from, to int32) bool {
		i := onward[from]
		if i == none || found[i] || onward[to] != (i+1)%len(cycle) {
			return false
		}
		found[i] = cycle[i].W == batch.W[e] && cycle[i].Line == batch.Line(e) && !math.IsInf(batch.W[e], 1)
		return found[i]
	}
	err := in.Each(func(batch *input.Graph) error {
		for e := range int32(len(batch.W)) {
			if u, v := batch.U[e], batch.V[e]; !take(batch, e, u, v) && !directed {
				take(batch, e, v, u)
			}
		}
		return nil
	})
	if i := slices.Index(found, false); err == nil && i >= 0 {
		step := cycle[i]
		err = fmt.Errorf("the graph lacks the cycle's edge from %s to %s with line ID %d and weight %v", message.Node(step.F), message.Node(step.T), step.Line, step.W)
	}
	return err
}
