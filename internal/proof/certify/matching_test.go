package certify

import (
	"fmt"
	"math"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
)

type proof struct {
	Graph
	MatchingClaim
}

func (p *proof) addEdge(u, v int32, w int64) {
	p.U, p.V, p.W = append(p.U, u), append(p.V, v), append(p.W, w)
}

func (p *proof) addBlossom(start, end int32, z int64) {
	p.Duals.Blossoms = append(p.Duals.Blossoms, dual.Blossom{Start: start, End: end, Z: z})
}

func tenfold(v int32) string { return fmt.Sprint(10 * v) }

// nested has the triangle 0 1 2 within the blossom 0..4, and node 5 outside both.
func nested(size blossom.Size) *proof {
	return &proof{
		Graph{N: 6, U: []int32{0, 1, 2, 2, 3, 4, 2}, V: []int32{1, 2, 0, 3, 4, 0, 5}, W: []int64{6, 6, 6, 4, 4, 4, 2}, Name: tenfold},
		MatchingClaim{Size: size, Edges: []int32{0, 4, 6}, Duals: dual.Matching{
			Y:        []int64{2, 2, 2, 2, 2, 2},
			Order:    []int32{5, 3, 1, 0, 2, 4},
			Blossoms: []dual.Blossom{{Start: 1, End: 6, Z: 4}, {Start: 2, End: 5, Z: 4}},
		}},
	}
}

// star has losing edges from node 0 to three leaves, and takes the best of them.
func star(size blossom.Size) *proof {
	return &proof{
		Graph{N: 4, U: []int32{0, 0, 0}, V: []int32{1, 2, 3}, W: []int64{-1, -2, -3}, Name: tenfold},
		MatchingClaim{Size: size, Edges: []int32{0}, Barrier: []int32{0}, Duals: dual.Matching{
			Y: []int64{4, 0, 0, 0}, C: -6, Order: []int32{0, 1, 2, 3},
		}},
	}
}

// idle leaves its one edge, of weight 0, unmatched. Every sum is 0, so the duals object to nothing.
func idle() *proof {
	return &proof{
		Graph{N: 2, U: []int32{0}, V: []int32{1}, W: []int64{0}, Name: tenfold},
		MatchingClaim{Duals: dual.Matching{Y: []int64{0, 0}, Order: []int32{0, 1}}},
	}
}

func TestMatchingRejects(t *testing.T) {
	const (
		free, perfect, largest = blossom.Size(0), blossom.Perfect, blossom.MaxSize
		most, least            = math.MaxInt64, math.MinInt64
		short, uncovered       = "falls short", "do not cover"
	)
	one := blossom.Exactly(1)
	for _, test := range []struct {
		name   string
		proof  *proof
		tamper func(*proof)
		want   string
	}{
		{"a lighter matching", star(one), func(p *proof) { p.Edges[0] = 1 }, short},
		{"a smaller matching", nested(free), func(p *proof) { p.Edges = p.Edges[:2] }, short},
		{"an imperfect matching", idle(), func(p *proof) { p.Size = perfect }, "covers 0 of 2"},
		{"the wrong count", star(one), func(p *proof) { p.Size = blossom.Exactly(2) }, "1 edges, not 2"},
		{"an unknown size", idle(), func(p *proof) { p.Size = 3 }, "not a size"},
		{"a shared node", nested(free), func(p *proof) { p.Edges[2] = 1 }, "node 10 is matched twice"},
		{"a matched loop", nested(free), func(p *proof) { p.U[6] = 5 }, "node 50 is matched twice"},
		{"an edge past the end", nested(free), func(p *proof) { p.Edges[0] = 7 }, "not in the graph"},
		{"a negative edge number", nested(free), func(p *proof) { p.Edges[0] = -1 }, "not in the graph"},

		{"y raised", nested(free), func(p *proof) { p.Duals.Y[3]++ }, short},
		{"y moved", nested(perfect), func(p *proof) { p.Duals.Y[0]++; p.Duals.Y[1]-- }, "between 10 and 20"},
		{"y missing", nested(free), func(p *proof) { p.Duals.Y = p.Duals.Y[:5] }, "5 duals for 6"},
		{"y negative", star(one), func(p *proof) { p.Duals.Y[1]++; p.Duals.Y[2]-- }, "node 20 need not be matched"},
		{"y whose total wraps", nested(free), func(p *proof) { p.Duals.Y[0], p.Duals.Y[1], p.Duals.Y[2] = most, most, 8 }, short},
		{"y whose cover wraps", nested(perfect), func(p *proof) { p.Duals.Y[0], p.Duals.Y[1] = least, -100 }, "between 0 and 10"},
		{"c raised", star(one), func(p *proof) { p.Duals.C++ }, short},
		{"c lowered", star(largest), func(p *proof) { p.Duals.C-- }, uncovered},
		{"c for a free size", star(one), func(p *proof) { p.Size = free }, "size is free"},
		{"c whose product wraps", nested(perfect), func(p *proof) { p.Duals.C = 1 << 64 / 3; p.Duals.Y[0]++ }, short},
		{"z raised", nested(free), func(p *proof) { p.Duals.Blossoms[1].Z++ }, short},
		{"z moved inwards", nested(free), func(p *proof) { p.Duals.Blossoms[0].Z--; p.Duals.Blossoms[1].Z += 2 }, uncovered},
		{"z negative", nested(free), func(p *proof) { p.addBlossom(2, 3, -1) }, "negative"},
		{"z whose nested total wraps", nested(free), func(p *proof) { p.addBlossom(2, 3, most) }, "out of range"},

		{"crossing blossoms", nested(free), func(p *proof) { p.addBlossom(3, 6, 0) }, "not nested"},
		{"a blossom past the end", nested(free), func(p *proof) { p.Duals.Blossoms[0].End = 8 }, "not nested"},
		{"a backward blossom", nested(free), func(p *proof) { p.addBlossom(4, 1, 1) }, "not nested"},
		{"an empty blossom", nested(free), func(p *proof) { p.addBlossom(3, 3, 9) }, "not nested"},
		{"a blossom before the start", nested(free), func(p *proof) { p.Duals.Blossoms[0].Start = -1 }, "out of order"},
		{"a blossom after the end", nested(free), func(p *proof) { p.addBlossom(6, 9, 0) }, "out of order"},
		{"inner before outer", nested(free), func(p *proof) { b := p.Duals.Blossoms; b[0], b[1] = b[1], b[0] }, "out of order"},
		{"a short order", nested(free), func(p *proof) { p.Duals.Order = p.Duals.Order[:5] }, "every node"},
		{"a repeat in the order", nested(free), func(p *proof) { p.Duals.Order[0] = 3 }, "every node once"},
		{"a stranger in the order", nested(free), func(p *proof) { p.Duals.Order[0] = 6 }, "every node once"},
		{"a negative node in the order", nested(free), func(p *proof) { p.Duals.Order[0] = -1 }, "every node once"},
		{"another order", nested(free), func(p *proof) { o := p.Duals.Order; o[1], o[2] = o[2], o[1] }, uncovered},

		{"no barrier", star(largest), func(p *proof) { p.Barrier = nil }, "room for 2"},
		{"a false barrier", star(largest), func(p *proof) { p.Barrier[0] = 1 }, "room for 2"},
		{"a repeat in the barrier", star(largest), func(p *proof) { p.Barrier = []int32{0, 0} }, "not a set"},
		{"a negative node in the barrier", idle(), func(p *proof) { p.Size, p.Barrier = largest, []int32{-1} }, "not a set"},
		{"a stranger in the barrier", star(largest), func(p *proof) { p.Barrier[0] = 4 }, "not a set"},

		{"a heavier unmatched edge", nested(free), func(p *proof) { p.W[3]++ }, "between 20 and 30"},
		{"a lighter matched edge", nested(free), func(p *proof) { p.W[0]-- }, short},
		{"a forbidden matched edge", nested(free), func(p *proof) { p.W[0] = dual.Absent }, "not in the graph"},
		{"duals that meet a forbidden weight", idle(), func(p *proof) {
			p.Size, p.Edges, p.W[0], p.Duals.Y = perfect, []int32{0}, dual.Absent, []int64{least, least}
		}, "not in the graph"},
		{"a new edge", nested(free), func(p *proof) { p.addEdge(5, 0, 3) }, "between 50 and 0"},
		{"a weight whose double wraps", nested(free), func(p *proof) { p.W[3] = most }, uncovered},
		{"an edge round the barrier", star(largest), func(p *proof) { p.addEdge(2, 3, -99) }, "room for 2"},
	} {
		t.Run(test.name, func(t *testing.T) {
			p := test.proof
			checkVerdict(t, "before tampering", Matching(p.Graph, p.MatchingClaim), "")
			test.tamper(p)
			checkVerdict(t, "after", Matching(p.Graph, p.MatchingClaim), test.want)
		})
	}
}

func TestMatchingAccepts(t *testing.T) {
	unusable := star(blossom.MaxSize)
	unusable.addEdge(2, 2, math.MaxInt64)
	unusable.addEdge(2, 3, dual.Absent)
	negative := nested(blossom.Perfect)
	negative.Duals.Y[5], negative.W[6] = -8, -3
	for name, p := range map[string]*proof{"no nodes": {}, "loops and absent edges": unusable, "a perfect matching's negative y": negative} {
		checkVerdict(t, name, Matching(p.Graph, p.MatchingClaim), "")
	}
}
