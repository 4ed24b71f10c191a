package weighted_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/weighted"
)

func eachWorkload(b *testing.B, run func(b *testing.B, in workload.Instance, solve func(...blossom.Option))) {
	for _, kind := range workload.Matching {
		b.Run(kind.Name, func(b *testing.B) {
			in := kind.Make(rand.New(rand.NewPCG(1, 1)), kind.Nodes)
			g := in.Graph()
			run(b, in, func(opts ...blossom.Option) {
				if _, err := weighted.Solve(g, weighted.Problem{Minimize: in.Minimize, Size: in.Size}, opts...); err != nil {
					b.Fatal(err)
				}
			})
		})
	}
}

// BenchmarkSolve also holds a solve to its allowance of 64 bytes per edge and 256 per node.
func BenchmarkSolve(b *testing.B) {
	eachWorkload(b, func(b *testing.B, in workload.Instance, solve func(...blossom.Option)) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for b.Loop() {
			solve()
		}
		runtime.ReadMemStats(&after)
		share := float64(after.TotalAlloc-before.TotalAlloc) / float64(b.N) / float64(64*len(in.W)+256*in.N)
		if b.ReportMetric(100*share, "%allowance"); share > 1 {
			b.Errorf("a solve allocates %.0f%% of its allowance", 100*share)
		}
	})
}

// watched is a context that records the longest time between two looks at it.
type watched struct {
	context.Context
	last    time.Time
	longest time.Duration
}

func (w *watched) Err() error {
	now := time.Now()
	w.last, w.longest = now, max(w.longest, now.Sub(w.last))
	return nil
}

// BenchmarkCancellation reports the longest that a cancelled solve could run on.
func BenchmarkCancellation(b *testing.B) {
	eachWorkload(b, func(b *testing.B, _ workload.Instance, solve func(...blossom.Option)) {
		ctx := &watched{Context: b.Context()}
		for b.Loop() {
			ctx.last = time.Now()
			solve(blossom.WithContext(ctx))
			_ = ctx.Err()
		}
		b.ReportMetric(ctx.longest.Seconds()*1000, "ms-to-stop")
	})
}

// BenchmarkSmall shows the fixed cost of a call.
func BenchmarkSmall(b *testing.B) {
	for _, n := range []int{20, 200} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			in := workload.Matching[0].Make(rand.New(rand.NewPCG(1, 1)), n)
			g := in.Graph()
			b.ReportAllocs()
			for b.Loop() {
				if _, err := weighted.Solve(g, weighted.Problem{Minimize: in.Minimize, Size: in.Size}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkSolver times one change and the solve after it. The change makes a matched edge far worse, or puts it back.
func BenchmarkSolver(b *testing.B) {
	for _, kind := range workload.Matching[:3] {
		b.Run(kind.Name, func(b *testing.B) {
			rng := rand.New(rand.NewPCG(1, 1))
			in := kind.Make(rng, kind.Nodes)
			s, err := weighted.NewSolver(in.Graph(), weighted.Problem{Minimize: in.Minimize, Size: in.Size})
			if err != nil {
				b.Fatal(err)
			}
			m, err := s.Solve()
			if err != nil {
				b.Fatal(err)
			}
			matched, e := m.Edges(), blossom.Edge{}
			for i := 0; b.Loop(); i++ {
				w := e.W
				if i%2 == 0 {
					e = matched[rng.IntN(len(matched))]
					w = 10*e.W + 10
				}
				if err := s.SetEdge(e.F.ID(), e.T.ID(), w); err != nil {
					b.Fatal(err)
				}
				if _, err := s.Solve(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
