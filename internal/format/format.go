// Package format tells a file's format and hands it to the package for that format.
// Each of those turns a [text.File] into a [network.Network], and knows no other.
package format

import (
	"io"
	"strings"

	"github.com/blossom/blossom/internal/format/dimacs"
	"github.com/blossom/blossom/internal/format/dot"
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
	switch {
	case err != nil:
		return nil, err
	case opts.Weight != "" && format.key == matrixFormat.key:
		return nil, text.Errorf("every column of a matrix holds weights, so the weight %q cannot be chosen", opts.Weight)
	case opts.Weight != "" && !format.choosesWeights:
		return nil, text.Errorf("a %s file has no columns, so the weight %q cannot be chosen", format.name, opts.Weight)
	}
	return format.read(file, opts)
}

// inputFormat is a kind of graph file.
type inputFormat struct {
	key, name      string // for Options.Format, and for messages
	read           func(file *text.File, opts network.Options) (*network.Network, error)
	choosesWeights bool
}

var (
	csvFormat    = inputFormat{key: "csv", name: "CSV", read: table.ReadCSV, choosesWeights: true}
	spacedFormat = inputFormat{key: "spaces", name: "space-separated", read: table.ReadSpaced, choosesWeights: true}
	matrixFormat = inputFormat{key: "matrix", name: "matrix", read: table.ReadMatrix}
	dotFormat    = inputFormat{key: "dot", name: "DOT", read: dot.Read, choosesWeights: true}
	dimacsFormat = inputFormat{key: "dimacs", name: "DIMACS", read: dimacs.Read}
	marketFormat = inputFormat{key: "mtx", name: "Matrix Market", read: matrixmarket.Read}
	tsplibFormat = inputFormat{key: "tsplib", name: "TSPLIB", read: tsplib.Read}
)

func namedFormat(key string) (inputFormat, error) {
	var keys []string
	for _, format := range []inputFormat{csvFormat, spacedFormat, matrixFormat, dotFormat, dimacsFormat, marketFormat, tsplibFormat} {
		if strings.EqualFold(format.key, key) {
			return format, nil
		}
		keys = append(keys, format.key)
	}
	return inputFormat{}, text.Errorf("the input format %s is not one of %s", text.Excerpt(key), strings.Join(keys, ", "))
}
