package table

import (
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// ReadCSV reads edges, a matrix or points, with a delimiter between the cells.
func ReadCSV(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitCSV(file, opts)
	if err != nil {
		return nil, err
	}
	return t.read(opts, csvSeparators)
}

// ReadSpaced is ReadCSV for cells with any white space between them.
func ReadSpaced(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitSpaced(file, opts)
	if err != nil {
		return nil, err
	}
	return t.read(opts, "a comma, semicolon, tab or space")
}

// ReadMatrix reads a table that is known to be a matrix, with either kind of separator.
func ReadMatrix(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitNumbers(file, opts)
	if err != nil {
		return nil, err
	}
	return t.wholeMatrix(opts)
}

// ReadPoints is ReadMatrix for a table of points.
func ReadPoints(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitNumbers(file, opts)
	if err != nil {
		return nil, err
	}
	return t.points(opts)
}

// splitNumbers has none of the doubts of IsSpaced, which are about names.
func splitNumbers(file *text.File, opts network.Options) (*table, error) {
	if isSpaced, err := IsSpaced(file); isSpaced || err != nil {
		return splitSpaced(file, opts)
	}
	return splitCSV(file, opts)
}
