package main

import (
	"errors"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
)

// libraryDecoder times Solve and Edges for each shot, and reports their total
// weight and the cost of one. It prepares the graph and verifies off the clock.
func libraryDecoder(in workload.Instance, g graph.Graph, algorithm blossom.Algorithm) solver {
	var shots [][]graph.Node
	for _, in.Terminals = range in.Shots {
		shots = append(shots, terminals(in))
	}
	return func() (measurement, error) {
		s, err := tjoin.NewSolver(g, []graph.Node{g.Node(int64(in.N - 1))}, blossom.WithAlgorithm(algorithm))
		joins, edges := make([]*tjoin.Join, len(shots)), make([][]blossom.Edge, len(shots))
		cost := measure(func() {
			for i := 0; i < len(shots) && err == nil; i++ {
				joins[i], err = s.Solve(shots[i])
				edges[i] = joins[i].Edges()
			}
		})
		if err != nil {
			return cost, err
		}
		for i, j := range joins {
			for _, e := range edges[i] {
				cost.optimum += e.W
			}
			err = errors.Join(err, j.Verify(g))
		}
		return cost.perCall(len(shots) - 1), err
	}
}

// decoder solves each shot afresh, with the boundary as a terminal if their number is odd.
func (p lemonProgram) decoder(in workload.Instance) solver {
	return func() (total measurement, err error) {
		for _, in.Terminals = range in.Shots {
			if len(in.Terminals)%2 == 1 {
				in.Terminals = append(slices.Clip(in.Terminals), int32(in.N-1))
			}
			one, err := p.solver(reduceJoin(in), 0)()
			if err != nil {
				return total, err
			}
			total.optimum, total.elapsed = total.optimum+one.optimum, total.elapsed+one.elapsed
		}
		return total.perCall(len(in.Shots) - 1), nil
	}
}
