package input

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

func densePoints(g *blossom.Points) *Dense {
	points := flat.Open(g)
	return &Dense{Nodes: Nodes{N: points.N}, Points: points}
}

// walkPoints is walk for points.
func walkPoints(read *Graph, points *flat.Points, afterNode func() error) error {
	for u := range int32(points.N) {
		for v := u + 1; int(v) < points.N; v++ {
			read.U, read.V, read.W = append(read.U, u), append(read.V, v), append(read.W, points.Weight(u, v))
		}
		if err := afterNode(); err != nil {
			return err
		}
	}
	return nil
}
