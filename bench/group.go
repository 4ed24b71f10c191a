package main

import (
	"errors"
	"regexp"
	"slices"

	"github.com/blossom/blossom/internal/testkit/workload"
)

// A group is the workloads of one solver. It has a table and a mean of its own.
type group struct {
	name         string
	kinds        []workload.Kind
	solve        libraryCall
	reduce       func(workload.Instance) reduction // what LEMON solves
	repeats      int                               // calls in one timing after the first, for graphs too small to time singly
	hasAllowance bool                              // for memory
}

var groups = []group{
	{name: "matching", kinds: workload.Matching, solve: solveMatching, reduce: unreduced, hasAllowance: true},
	{name: "small", kinds: workload.Small, solve: solveMatching, reduce: unreduced, repeats: 2000},
	{name: "dense", kinds: workload.Dense, solve: solveMatching, reduce: unreduced},
	{name: "degree", kinds: workload.Degree, solve: solveDegree, reduce: reduceDegree},
	{name: "two-sided", kinds: workload.TwoSided, solve: solveTwoSided, reduce: reduceToFlow},
	{name: "tjoin", kinds: workload.Join, solve: solveJoin, reduce: reduceJoin},
	{name: "decode", kinds: workload.Decode},
	{name: "paths", kinds: workload.Paths(cheapestJoin), solve: solvePaths, reduce: reduceJoin},
}

func (g group) fullName(kind workload.Kind) string { return g.name + "/" + kind.Name }

// sides returns the two solvers that race on one of the group's instances.
func (g group) sides(cfg config, in workload.Instance, lemon lemonProgram) (library, peer solver) {
	given, algorithm := graphTypes[cfg.graphType](in), algorithms[cfg.algorithm]
	if in.Shots != nil {
		return libraryDecoder(in, given, algorithm), lemon.decoder(in)
	}
	return librarySolver(repeated(g.solve, g.repeats), in, given, algorithm), lemon.solver(g.reduce(in), g.repeats)
}

// chooseWorkloads returns the groups, cut down to the workloads whose full names match.
func chooseWorkloads(pattern string) ([]group, error) {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return nil, err
	}
	var chosen []group
	for _, g := range groups {
		g.kinds = slices.DeleteFunc(slices.Clone(g.kinds), func(kind workload.Kind) bool {
			return !wanted.MatchString(g.fullName(kind))
		})
		if len(g.kinds) > 0 {
			chosen = append(chosen, g)
		}
	}
	if chosen == nil {
		return nil, errors.New("no workload matches")
	}
	return chosen, nil
}

func workloadNames() []string {
	var names []string
	for _, g := range groups {
		for _, kind := range g.kinds {
			names = append(names, g.fullName(kind))
		}
	}
	return names
}
