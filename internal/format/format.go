// Package format tells a file's format and hands it to the package for that format.
// Each of those turns a [text.File] into a [network.Network], and knows no other.
package format

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/blossom/blossom/internal/format/dimacs"
	"github.com/blossom/blossom/internal/format/dot"
	"github.com/blossom/blossom/internal/format/graphml"
	"github.com/blossom/blossom/internal/format/matrixmarket"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/table"
	"github.com/blossom/blossom/internal/format/text"
	"github.com/blossom/blossom/internal/format/tsplib"
)

// Read reads a graph file in any format.
func Read(r io.Reader, opts network.Options) (*network.Network, error) {
	format, err := namedFormat(opts.Format)
	if err != nil && opts.Format != "" {
		return nil, err
	}
	file, err := text.Open(r)
	if err == nil && opts.Format == "" {
		format, err = detectFormat(file)
	}
	if err == nil {
		err = format.accepts(opts)
	}
	if err != nil {
		return nil, err
	}
	n, err := format.read(file, opts)
	if err = cmp.Or(file.Err(), err); err != nil { // a broken stream explains whatever else went wrong
		return nil, err
	}
	n.Format, n.Room = cmp.Or(n.Format, format.key), opts.Room
	return n, nil
}

// inputFormat is a kind of graph file.
type inputFormat struct {
	key, name     string // for Options.Format, and for messages
	read          func(file *text.File, opts network.Options) (*network.Network, error)
	hasColumns    bool
	hasAttributes bool // edges have values by name
}

var (
	csvFormat     = inputFormat{key: "csv", name: "CSV", read: table.ReadCSV, hasColumns: true, hasAttributes: true}
	spacedFormat  = inputFormat{key: "spaces", name: "space-separated", read: table.ReadSpaced, hasColumns: true, hasAttributes: true}
	matrixFormat  = inputFormat{key: "matrix", name: "matrix", read: table.ReadMatrix}
	pointsFormat  = inputFormat{key: "points", name: "points", read: table.ReadPoints, hasColumns: true, hasAttributes: true}
	dotFormat     = inputFormat{key: "dot", name: "DOT", read: dot.Read, hasAttributes: true}
	graphmlFormat = inputFormat{key: "graphml", name: "GraphML", read: graphml.Read, hasAttributes: true}
	dimacsFormat  = inputFormat{key: "dimacs", name: "DIMACS", read: dimacs.Read}
	marketFormat  = inputFormat{key: "mtx", name: "Matrix Market", read: matrixmarket.Read}
	tsplibFormat  = inputFormat{key: "tsplib", name: "TSPLIB", read: tsplib.Read}
)

// accepts refuses options that the format would have to ignore.
func (f inputFormat) accepts(opts network.Options) error {
	lack := fmt.Sprintf("a %s file has no columns", f.name)
	if f.key == matrixFormat.key {
		lack = "every column of a matrix holds weights"
	}
	switch {
	case opts.Weight != "" && !f.hasAttributes:
		return text.Errorf("%s, so the weight %q cannot be chosen", lack, opts.Weight)
	case opts.Attributes != nil && !f.hasAttributes:
		return text.Errorf("%s, so %q cannot be chosen", lack, opts.Attributes[0])
	case opts.Nodes != nil && !f.hasColumns:
		return text.Errorf("%s, so WithNodes cannot choose any", lack)
	case opts.Coordinates != nil && !f.hasColumns:
		return text.Errorf("%s, so WithCoordinates cannot choose any", lack)
	case opts.BothWays == network.MergeBothWays && (opts.Directed || opts.Sides == network.TwoSides):
		return text.Errorf("WithBothWays(true) makes one edge of two, so it cannot go with directions or with two sides")
	}
	return nil
}

func namedFormat(key string) (inputFormat, error) {
	var keys []string
	for _, format := range []inputFormat{csvFormat, spacedFormat, matrixFormat, pointsFormat, dotFormat, graphmlFormat, dimacsFormat, marketFormat, tsplibFormat} {
		if strings.EqualFold(format.key, key) {
			return format, nil
		}
		keys = append(keys, format.key)
	}
	return inputFormat{}, text.Errorf("the input format %s is not one of %s", text.Excerpt(key), strings.Join(keys, ", "))
}
