package table

import (
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// ReadCSV reads a list of edges, or a matrix, with a delimiter between its cells.
func ReadCSV(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitTable(file.All())
	if err != nil {
		return nil, err
	}
	if err := t.checkHasColumns("two nodes", csvSeparators); err != nil {
		return nil, err
	}
	return t.read(file, opts, t.csvEdges)
}

// ReadSpaced is ReadCSV for cells with any white space between them.
func ReadSpaced(file *text.File, opts network.Options) (*network.Network, error) {
	t, err := splitSpaced(file)
	if err != nil {
		return nil, err
	}
	if err := t.checkHasColumns("two nodes", "a comma, semicolon, tab or space"); err != nil {
		return nil, err
	}
	return t.read(file, opts, t.spacedEdges)
}

// ReadMatrix reads a table that is known to be a matrix, with either kind of separator.
func ReadMatrix(file *text.File, opts network.Options) (*network.Network, error) {
	var t *table
	isSpaced, err := IsSpaced(file)
	if isSpaced || err != nil { // the doubts are about names, which a matrix has few of
		t, err = splitSpaced(file)
	} else {
		t, err = splitTable(file.All())
	}
	if err != nil {
		return nil, err
	}
	return t.matrix(t.layOut(opts.Header), opts)
}
