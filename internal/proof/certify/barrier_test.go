package certify

import (
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/testkit/oracle"
)

// By the Tutte–Berge formula, the least bound is the size of a largest matching.
func TestLeastSizeBoundIsTheLargestSize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		p := proof{Graph: Graph{N: 1 + rng.IntN(8)}}
		for range rng.IntN(12) {
			p.addEdge(rng.Int32N(int32(p.N)), rng.Int32N(int32(p.N)), 0)
		}
		least := p.N
		for set := range 1 << p.N {
			var barrier []int32
			for v := range int32(p.N) {
				if set>>v&1 == 1 {
					barrier = append(barrier, v)
				}
			}
			bound, odd, err := SizeBound(p.Graph, barrier)
			if err != nil || p.N-2*bound != odd-len(barrier) {
				t.Fatalf("%+v without %v: bound %d, %d odd components, error %v", p.Graph, barrier, bound, odd, err)
			}
			least = min(least, bound)
		}
		if want := len(oracle.Matchings(p.N, p.U, p.V, p.W)) - 1; least != want {
			t.Fatalf("%+v: least bound %d, want %d", p.Graph, least, want)
		}
	}
}
