package main

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

const maxListedPoints = 5000

// checkEdgesFit guards a solver that holds every edge in memory from a short file of many coordinates.
func checkEdgesFit(n *graphio.Network) error {
	read := flat.Open(n)
	if _, ok := n.Graph().(*blossom.Points); !ok {
		return nil
	}
	if read.Order > maxListedPoints {
		return fmt.Errorf("%d cities are over this command's limit of %d, since it holds their complete graph in memory", read.Order, maxListedPoints)
	}
	return read.Check(network.Extent{Nodes: int64(read.Order), Edges: read.Size})
}
