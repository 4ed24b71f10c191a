package main

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
)

const maxListedCities = 5000

// checkEdgesFit guards a solver that holds every edge in memory from a short file of many coordinates.
func checkEdgesFit(n *graphio.Network) error {
	if points, ok := n.Graph().(*blossom.Points); ok && points.Nodes().Len() > maxListedCities {
		return fmt.Errorf("%d cities are over this command's limit of %d, since it holds their complete graph in memory", points.Nodes().Len(), maxListedCities)
	}
	return nil
}
