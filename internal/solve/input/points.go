package input

import (
	"slices"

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

// AppendPairs gives g the edge between each pair of different points, once however often it is listed. It reorders the pairs.
func (d *Dense) AppendPairs(g *Graph, pairs []Key) {
	slices.SortFunc(pairs, Key.Compare)
	for _, k := range slices.CompactFunc(pairs, func(a, b Key) bool { return a.U == b.U && a.V == b.V }) {
		if k.U != k.V {
			g.Append(k.U, k.V, Line{W: d.Points.Weight(k.U, k.V)})
		}
	}
}
