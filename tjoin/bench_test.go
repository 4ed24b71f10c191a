package tjoin_test

import (
	"testing"

	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
)

// BenchmarkSolver shares one solver among all goroutines. Run it with -cpu 1,2,… to see it scale.
func BenchmarkSolver(b *testing.B) {
	for _, kind := range workload.Decode {
		in := kind.Make(seeded(1), kind.Nodes)
		g, shots := in.Graph(), make([][]graph.Node, len(in.Shots))
		for i, shot := range in.Shots {
			for _, v := range shot {
				shots[i] = append(shots[i], g.Node(int64(v)))
			}
		}
		s, err := tjoin.NewSolver(g, nodes(in.N-1))
		if err != nil {
			b.Fatal(err)
		}
		b.Run(kind.Name, func(b *testing.B) {
			b.ReportAllocs()
			b.RunParallel(func(pb *testing.PB) {
				for i := 0; pb.Next(); i++ {
					j, err := s.Solve(shots[i%len(shots)])
					if err != nil {
						b.Error(err)
					}
					j.Edges()
				}
			})
		})
	}
}
