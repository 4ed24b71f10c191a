package graphio

import (
	"cmp"
	"errors"
	"io"

	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/table"
	"github.com/blossom/blossom/internal/format/text"
	"gonum.org/v1/gonum/graph"
)

// ReadBounds reads the least and greatest degree of each of n's nodes from a CSV
// file. A row holds a node's name and either its exact degree, or its minimum
// and maximum, of which an empty one is no limit. A header may title the columns
// "degree", or "min", "max" or both.
//
// Every node needs exactly one row, unless a row named "*" stands for those that
// have none. A fault in the file, such as an unknown, repeated or missing node,
// gives an error that matches [blossom.ErrInvalidInput].
func ReadBounds(r io.Reader, n *Network) (lo, hi degree.Bound, err error) {
	file, err := n.openAbout(r)
	if err != nil {
		return nil, nil, err
	}
	return table.ReadBounds(file, n.contents(), nil)
}

// ReadRowBounds is [ReadBounds] for a file about the rows of a two-sided graph. The columns get no bounds.
func ReadRowBounds(r io.Reader, n *Network) (lo, hi degree.Bound, err error) {
	return n.readSideBounds(r, network.Rows)
}

// ReadColumnBounds is [ReadBounds] for a file about the columns of a two-sided graph. The rows get no bounds.
func ReadColumnBounds(r io.Reader, n *Network) (lo, hi degree.Bound, err error) {
	return n.readSideBounds(r, network.Columns)
}

func (n *Network) readSideBounds(r io.Reader, side network.Side) (lo, hi degree.Bound, err error) {
	if err := n.checkTwoSided(); err != nil {
		return nil, nil, err
	}
	file, err := n.openAbout(r)
	if err != nil {
		return nil, nil, err
	}
	return table.ReadBounds(file, n.contents(), &side)
}

// ReadNodes reads a list of n's nodes by name, which may be empty. A line is one
// name or, failing that, several that are separated by commas and quoted as in
// CSV. A first line that is a title such as "node", and no node, is skipped.
//
// An unknown or repeated name gives an error that matches [blossom.ErrInvalidInput].
func ReadNodes(r io.Reader, n *Network) ([]graph.Node, error) {
	file, err := n.openAbout(r)
	switch {
	case errors.Is(err, text.ErrEmpty):
		return nil, nil
	case err != nil:
		return nil, err
	}
	return table.ReadNodes(file, n.contents())
}

// openAbout opens a file about n's nodes.
func (n *Network) openAbout(r io.Reader) (*text.File, error) {
	if err := cmp.Or(n.check(), required("reader", r)); err != nil {
		return nil, err
	}
	return text.Open(r)
}
