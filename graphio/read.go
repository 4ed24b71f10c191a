package graphio

import (
	"io"

	"github.com/blossom/blossom/internal/format"
	"github.com/blossom/blossom/internal/format/network"
)

// ReadOptions settle what a file leaves open. The zero value suits most files.
type ReadOptions struct {
	// Format names the file's format: "csv" (with any delimiter), "spaces",
	// "matrix", "dot", "dimacs", "mtx" or "tsplib". If it is empty, the content
	// tells. The first two mean a list of edges.
	Format string

	// Weight picks the weight column of an edge list, by its title in any letter
	// case or by its position, counted from 1. If Weight is empty, the column is
	// the one titled "weight", or else the only column of numbers beside the two
	// ends. With no such column, every edge weighs 1.
	//
	// For DOT, it names the edge attribute to take in place of "weight".
	Weight string

	// Header says whether a table has a row of column titles.
	Header Header

	// Directed keeps each edge as an arc from its first node to its second: a row
	// of an edge list from source to target, and a matrix entry from row to column.
	// A file whose edges have no direction, such as a symmetric matrix, is then refused.
	Directed bool
}

// Header says whether a table has a row of column titles.
type Header int

const (
	DetectHeader Header = iota // tell from the content, or fail with [ErrHeader]
	WithHeader                 // the first row holds titles
	NoHeader                   // the first row is data
)

// Read reads a graph file, which may be compressed with gzip.
//
// If the file is malformed, ambiguous or over a limit, the error matches
// [blossom.ErrInvalidInput]. It also matches [ErrFormat], [ErrWeightColumn],
// [ErrHeader] or [ErrDirected] if an option would settle it. An error of r is
// returned as it is.
func Read(r io.Reader, opts ReadOptions) (*Network, error) { return ReadWith(r, opts) }

// ReadWith is [Read] with further options. Later ones override earlier ones.
func ReadWith(r io.Reader, opts ReadOptions, more ...ReadOption) (*Network, error) {
	if err := required("reader", r); err != nil {
		return nil, err
	}
	all := network.Options{Format: opts.Format, Weight: opts.Weight, Header: network.Header(opts.Header), Directed: opts.Directed}
	for _, option := range more {
		if option.apply != nil {
			option.apply(&all)
		}
	}
	n, err := format.Read(r, all)
	if err != nil {
		return nil, err
	}
	return &Network{*n}, nil
}

// A ReadOption settles something for [ReadWith] that [ReadOptions] does not. The zero value settles nothing.
type ReadOption struct{ apply func(*network.Options) }

// WithBipartite says whether the two ends of the edges are two sides, rows and
// columns, so that student 1 and project 1 are different nodes. A matrix is then
// rows against columns even if it is symmetric, or has the same titles on both.
//
// Without this option an edge list has one set of nodes, and gets a warning if it
// looks two-sided. A file that is two-sided by its form is always read so.
func WithBipartite(twoSided bool) ReadOption {
	return ReadOption{func(o *network.Options) {
		if o.Sides, o.PreferMatrix = network.OneSide, false; twoSided {
			o.Sides = network.TwoSides
		}
	}}
}

// AsAssignment is WithBipartite(true) for a caller who expects a matrix of costs.
// A table of numbers that could also be a list of edges is read as the likelier
// of the two, with a warning.
func AsAssignment() ReadOption {
	return ReadOption{func(o *network.Options) { o.Sides, o.PreferMatrix = network.TwoSides, true }}
}
