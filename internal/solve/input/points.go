package input

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

func pairs(n int) int64 { return int64(n) * int64(n-1) / 2 }

func densePoints(g *blossom.Points) *Dense {
	points := flat.Open(g)
	return &Dense{Nodes: Nodes{N: points.N}, Points: points}
}

// readPoints lists every pair.
func readPoints(g *blossom.Points, monitor *control.Monitor) (*Graph, error) {
	d := densePoints(g)
	m := pairs(d.N)
	if m > flat.MaxEdges {
		return nil, errTooManyEdges
	}
	read := &Graph{Nodes: d.Nodes, U: make([]int32, 0, m), V: make([]int32, 0, m), W: make([]float64, 0, m)}
	return read, walkPoints(read, d.Points, func() error { return monitor.Spend(d.N) })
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
