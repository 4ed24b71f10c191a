package tjoin_test

import (
	"math"
	"math/big"
	"testing"

	"gonum.org/v1/gonum/graph/simple"
)

// triangle offers two ways from node 0 to node 2: by the costs a and b, or by c.
func triangle(a, b, c float64) network { return network{3, []edge{{0, 1, a}, {1, 2, b}, {0, 2, c}}} }

func TestExactCosts(t *testing.T) {
	for name, test := range map[string]struct {
		net       network
		terminals []int
		want      float64
	}{
		"decimals add as decimals":   {triangle(0.1, 0.2, 0.31), []int{0, 2}, 0.3},
		"a cycle of decimal zero":    {triangle(-0.1, -0.2, 0.3), nil, 0},
		"a unit beside 1e15":         {triangle(1e15, 1, 1e15+2), []int{0, 2}, 1e15 + 1},
		"the largest whole numbers":  {triangle(1<<53, -(1 << 53), -1), nil, -1},
		"huge":                       {triangle(1e300, 1e300, 3e300), []int{0, 2}, 2e300},
		"tiny":                       {triangle(5e-324, 5e-324, 1.5e-323), []int{0, 2}, 1e-323},
		"+Inf forbids":               {triangle(inf, -9, 5), []int{0, 2}, 5},
		"MaxFloat64 as forbidden":    {triangle(0.1, 0.2, math.MaxFloat64), []int{0, 2}, 0.3},
		"forbidden, and a detour":    {network{3, append(triangle(1, 2, 4).edges, edge{0, 2, 1e30})}, []int{0, 2}, 3},
		"forbidden, with a negative": {network{3, append(triangle(1, 2, -4).edges, edge{0, 2, 1e30})}, nil, -1},
	} {
		t.Run(name, func(t *testing.T) {
			for _, opt := range algorithms {
				if j := test.net.join(t, nodes(test.terminals...), opt); j.Weight() != test.want || j.Gap() != 0 {
					t.Errorf("cost %v with gap %v, want exactly %v", j.Weight(), j.Gap(), test.want)
				}
			}
		})
	}
}

func TestTourAddsDecimalsExactly(t *testing.T) {
	if tour := triangle(0.1, 0.2, 0.7).tour(t, simple.Node(0), simple.Node(2), nil); tour.Weight() != 1.3 || tour.Gap() != 0 {
		t.Errorf("length %v with gap %v, want exactly 1.3", tour.Weight(), tour.Gap())
	}
}

func TestGapBoundsTheLossFromRounding(t *testing.T) {
	eachSeed(t, 300, func(seed int) {
		rng := seeded(seed)
		net := connectedNetwork(rng, 4, 4, func() float64 { return math.Ldexp(rng.Float64()-0.2, rng.IntN(120)-60) })
		costOf := func(edges int) (cost *big.Rat, odd uint) {
			cost = new(big.Rat)
			for i, e := range net.edges {
				if edges>>i&1 == 1 {
					cost, odd = cost.Add(cost, new(big.Rat).SetFloat64(e.cost)), odd^1<<e.u^1<<e.v
				}
			}
			return cost, odd
		}
		j, taken := net.join(t, nodes(0, 3), algorithms[seed%2]), 0
		for _, e := range j.Edges() {
			taken |= 1 << e.Line
		}
		floor, _ := costOf(taken)
		floor.Sub(floor, new(big.Rat).SetFloat64(j.Gap()))
		for edges := range 1 << len(net.edges) {
			if cost, odd := costOf(edges); odd == 0b1001 && cost.Cmp(floor) < 0 {
				t.Fatalf("the edges %b beat %b by more than the gap %v", edges, taken, j.Gap())
			}
		}
	})
}

// The duals at the ends of a long, dear path do not fit on the exact grid.
func TestDualsThatOverflow(t *testing.T) {
	const n, dear = 4000, 1<<53 - 1
	path := network{n: n}
	for v := range int32(n - 1) {
		path.edges = append(path.edges, edge{v, v + 1, dear})
	}
	for _, opt := range algorithms {
		if j := path.join(t, nodes(0, n-1), opt); j.Weight() != (n-1)*dear || j.Gap() == 0 || j.Gap() > 1024*n {
			t.Errorf("cost %v with gap %v, want the whole path and a small gap", j.Weight(), j.Gap())
		}
		if tour := path.tour(t, simple.Node(0), simple.Node(0), opt); tour.Weight() != 2*(n-1)*dear {
			t.Errorf("length %v, want the path twice", tour.Weight())
		}
	}
}
