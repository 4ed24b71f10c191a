package graphio

import (
	"io"

	"github.com/blossom/blossom/internal/format"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// ReadOptions settle what a file leaves open. The zero value suits most files.
type ReadOptions struct {
	// Format names the file's format: "csv" (with any delimiter), "spaces",
	// "matrix", "points", "dot", "graphml", "dimacs", "mtx" or "tsplib". If it is
	// empty, the content tells. The first two mean a list of edges.
	Format string

	// Weight picks the weight column of an edge list, by its title in any letter
	// case or by its position, counted from 1. If Weight is empty, the column is
	// the one titled "weight", or else the only column of numbers beside the two
	// ends. With no such column, every edge weighs 1.
	//
	// For DOT and GraphML, it names the edge attribute to take in place of "weight".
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
		if apply := *flat.Open(&option); apply != nil {
			apply(&all)
		}
	}
	read, err := format.Read(r, all)
	if err != nil {
		return nil, err
	}
	n := new(Network)
	*flat.Open(n) = *read
	return n, nil
}
