package graphio

import "io"

// ReadOptions settle what a file leaves open. The zero value suits most files.
type ReadOptions struct {
	// Weight picks the weight column of a CSV file, by its title in any letter
	// case or by its position, counted from 1. If Weight is empty, the column is
	// the one titled "weight", or else the only column of numbers beside the two
	// ends. With no such column, every edge weighs 1.
	Weight string

	// Header says whether a CSV file has a row of column titles.
	Header Header

	// Directed keeps each edge as an arc from its first node to its second: a CSV
	// row from source to target, and a DIMACS arc as given. A file whose edges
	// have no direction, DIMACS "p edge" or TSPLIB, is then refused.
	Directed bool
}

// Header says whether a CSV file has a row of column titles.
type Header int

const (
	DetectHeader Header = iota // tell from the content, or fail with [ErrHeader]
	WithHeader                 // the first row holds titles
	NoHeader                   // the first row is an edge
)

// Read reads a graph file, telling its format from its content.
//
// If the file is malformed, ambiguous or over a limit, the error matches
// [blossom.ErrInvalidInput]. It also matches [ErrWeightColumn] or [ErrHeader]
// if an option would settle it. An error of r is returned as it is.
func Read(r io.Reader, opts ReadOptions) (*Network, error) {
	text, err := readText(r)
	if err != nil {
		return nil, err
	}
	format := detectFormat(text)
	switch {
	case format.read == nil:
		return nil, errorf("this looks like %s, but the formats read are CSV, DIMACS and TSPLIB", format.name)
	case opts.Weight != "" && !format.hasColumns:
		return nil, errorf("a %s file has no columns, so the weight %q cannot be chosen", format.name, opts.Weight)
	}
	return format.read(text, opts)
}
