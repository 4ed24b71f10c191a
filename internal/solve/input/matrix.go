package input

import (
	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

func denseMatrix(g *blossom.Bipartite) *Dense {
	m := flat.Open(g)
	return &Dense{Nodes: Nodes{N: m.Rows + m.Columns}, Matrix: m}
}

// walkMatrix is walk for a matrix.
func walkMatrix(read *Graph, m *flat.Matrix, afterNode func() error) error {
	columns := make([]int32, m.Columns)
	for j := range columns {
		columns[j] = int32(m.Rows + j)
	}
	for i := range m.Rows {
		for range columns {
			read.U = append(read.U, int32(i))
		}
		read.V, read.W = append(read.V, columns...), m.AppendRow(read.W, i)
		if err := afterNode(); err != nil {
			return err
		}
	}
	return nil
}
