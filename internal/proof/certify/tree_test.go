package certify

import (
	"math"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

func TestTreeVerdicts(t *testing.T) {
	type proof struct {
		Graph
		dual.Tree
		source int32
	}
	const far, start = dual.Unlimited, "start at the source"
	for name, test := range map[string]struct {
		tamper func(*proof)
		want   string
	}{
		"untouched":                    {func(*proof) {}, ""},
		"an absent arc":                {func(p *proof) { p.V[4], p.W[4] = 3, dual.Absent }, ""},
		"a negative loop out of reach": {func(p *proof) { p.V[3] = 3 }, ""},
		"a source before the first":    {func(p *proof) { p.source = -1 }, start},
		"a source after the last":      {func(p *proof) { p.source = 4 }, start},
		"a distance too many":          {func(p *proof) { p.Distance = append(p.Distance, 0) }, start},
		"a last arc too many":          {func(p *proof) { p.Last = append(p.Last, none) }, start},
		"every distance raised":        {func(p *proof) { p.Distance = []int64{1, 6, 4, far} }, start},
		"a short cut":                  {func(p *proof) { p.W[4] = -2 }, "arc from 0 to 20"},
		"an arc as long as no path":    {func(p *proof) { p.V[4], p.W[4] = 3, -math.MaxInt64 }, "arc from 0 to 30"},
		"a last arc to the source":     {func(p *proof) { p.Last[0] = 3 }, "node 0 is the source or"},
		"a last arc out of reach":      {func(p *proof) { p.Last[3] = 0 }, "node 30 is the source or"},
		"no last arc":                  {func(p *proof) { p.Last[2] = none }, "last arc to node 20"},
		"a last arc past the end":      {func(p *proof) { p.Last[2] = 5 }, "last arc to node 20"},
		"a last arc to another node":   {func(p *proof) { p.Last[2] = 0 }, "last arc to node 20"},
		"a slack last arc":             {func(p *proof) { p.Last[2] = 4 }, "last arc to node 20"},
		"a distance that wraps":        {func(p *proof) { p.Distance[2] = math.MinInt64 }, "arc from 20 to 10"},
		"a last arc from out of reach": {func(p *proof) { p.V[3], p.W[3], p.Last[2] = 2, far-3, 3 }, "last arc to node 20"},
		"last arcs in a circle":        {func(p *proof) { p.Last[1] = 2 }, "circle"},
	} {
		// The cycle 1 2 costs 0, the arc from 0 to 2 is a detour, and 3 is out of reach.
		p := proof{
			Graph: Graph{N: 4, U: []int32{0, 1, 2, 3, 0}, V: []int32{1, 2, 1, 0, 2}, W: []int64{-5, 2, -2, 9, -7}, Name: tenfold},
			Tree:  dual.Tree{Distance: []int64{0, 5, 3, far}, Last: []int32{none, 0, 1, none}},
		}
		test.tamper(&p)
		checkVerdict(t, name, Tree(p.Graph, p.source, p.Tree), test.want)
	}
}
