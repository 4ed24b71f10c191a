package graphio

import (
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// A ReadOption settles something for [ReadWith] that [ReadOptions] does not. The zero value settles nothing.
type ReadOption struct{ sealedOption }

type sealedOption = flat.Sealed[func(*network.Options)]

func readOption(apply func(*network.Options)) (option ReadOption) {
	*flat.Open(&option.sealedOption) = apply
	return option
}

// WithBipartite says whether the two ends of the edges are two sides, rows and
// columns, so that student 1 and project 1 are different nodes. A matrix is then
// rows against columns even if it is symmetric, or has the same titles on both.
//
// Without this option an edge list has one set of nodes, and gets a warning if it
// looks two-sided. A file that is two-sided by its form is always read so.
func WithBipartite(twoSided bool) ReadOption {
	return readOption(func(o *network.Options) {
		if o.Sides, o.PreferMatrix = network.OneSide, false; twoSided {
			o.Sides = network.TwoSides
		}
	})
}

// AsAssignment is WithBipartite(true) for a caller who expects a matrix of costs.
// A table of numbers that could also be a list of edges is read as the likelier
// of the two, with a warning.
func AsAssignment() ReadOption {
	return readOption(func(o *network.Options) { o.Sides, o.PreferMatrix = network.TwoSides, true })
}

// WithNodes names the two columns of an edge list that hold the ends of its edges,
// each by its title in any letter case or by its position, counted from 1.
func WithNodes(from, to string) ReadOption {
	return readOption(func(o *network.Options) { o.Nodes = trimmed([]string{from, to}) })
}

// WithCoordinates reads a table as points, with their coordinates in the given columns,
// named as for [WithNodes]. The graph is the complete one, and an edge weighs its Euclidean
// length, or its kilometres over the globe if the titles are a latitude and a longitude.
func WithCoordinates(columns ...string) ReadOption {
	names := trimmed(columns)
	return readOption(func(o *network.Options) { o.Coordinates = names })
}

// WithBothWays says whether an edge that is listed in both directions, with the
// same weight, is merged into one or kept as two.
//
// Without this option, such edges are merged if all edges are listed so, or if the file
// is a DOT digraph or DIMACS "p sp". Otherwise they are kept, with a warning.
func WithBothWays(merge bool) ReadOption {
	return readOption(func(o *network.Options) {
		if o.BothWays = network.KeepBothWays; merge {
			o.BothWays = network.MergeBothWays
		}
	})
}

// WithAttributes also reads the given columns of an edge list, or attributes of the edges of
// DOT or GraphML, for [Network.Attributes]. None of them is taken for the weight unless it
// is called or chosen so, and edges that differ in one are never merged.
func WithAttributes(names ...string) ReadOption {
	names = trimmed(names)
	return readOption(func(o *network.Options) { o.Attributes = names })
}

// trimmed returns a copy, or nil for no names.
func trimmed(names []string) (list []string) {
	for _, name := range names {
		list = append(list, strings.TrimSpace(name))
	}
	return list
}
