package assign_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/internal/testkit/workload"
	"gonum.org/v1/gonum/mat"
)

func BenchmarkMinCost(b *testing.B) {
	for _, shape := range [][2]int{{20, 20}, {300, 300}, {1500, 1500}, {1300, 1700}, {10000, 200}} {
		for _, kind := range workload.MatrixKinds {
			b.Run(fmt.Sprintf("%dx%d/%s", shape[0], shape[1], kind.Name), func(b *testing.B) {
				// Small matrices take turns, or the processor would learn their branches.
				rng, costs := rand.New(rand.NewPCG(1, 2)), make([]*mat.Dense, 1+200_000/(shape[0]*shape[1]))
				for i := range costs {
					costs[i] = kind.Draw(rng, shape[0], shape[1])
				}
				b.ReportAllocs()
				for i := 0; b.Loop(); i++ {
					if _, err := assign.MinCost(costs[i%len(costs)]); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
