package gsp_test

import (
	"errors"
	"math"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
)

// ring returns a cycle from the source, with one more edge from its last node to a node of its own.
func ring(directed bool, tail float64, costs ...float64) instance {
	n := int64(len(costs))
	in := instance{n: len(costs) + 1, directed: directed, edges: []edge{{n - 1, n, tail}}}
	for v := range n {
		in.edges = append(in.edges, edge{v, (v + 1) % n, costs[v]})
	}
	return in
}

func TestExactNumbers(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		for name, c := range map[string]struct {
			edges []edge
			want  float64 // the distance to node 2
		}{
			"decimals":                   {[]edge{{0, 1, 0.1}, {1, 2, 0.2}}, 0.3},
			"decimal zero cycle":         {[]edge{{0, 1, -0.1}, {1, 2, -0.2}, {2, 0, 0.3}}, -0.3},
			"zero edges":                 {[]edge{{0, 1, 0}, {1, 2, 0}, {2, 0, 0}, {2, 2, 0}, {1, 2, 0}}, 0},
			"1 breaks a tie beside 1e15": {[]edge{{0, 2, 1e15}, {0, 1, 1e15}, {1, 2, -1}}, 1e15 - 1},
			"huge but round":             {[]edge{{0, 1, 3e300}, {1, 2, -1e300}}, 2e300},
			"tiny":                       {[]edge{{0, 1, 3e-300}, {1, 2, -1e-300}}, 2e-300},
			"stand-in for no edge":       {[]edge{{0, 2, 1e30}, {0, 1, 1}, {1, 2, 0.5}}, 1.5},
			"stand-in by a zero cycle":   {[]edge{{0, 2, math.MaxFloat64}, {0, 1, -1}, {1, 2, -2}, {2, 0, 3}}, -3},
			"negative cycle beyond +Inf": {[]edge{{0, 2, 7}, {2, 1, math.Inf(1)}, {1, 1, -1}}, 7},
		} {
			if p := verified(t, instance{3, c.edges, directed}.multigraph(), algorithm); p.WeightTo(2) != c.want || p.Gap() != 0 {
				t.Errorf("%s: the distance is %v with a gap of %v, want exactly %v", name, p.WeightTo(2), p.Gap(), c.want)
			}
		}
	})
}

func TestRoundingInventsNoNegativeCycle(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		// Each tail rules out a decimal grid. In binary, -0.1 - 0.2 + 0.3 is below 0.
		for _, tail := range []float64{1e-3 / 3, 0x1p-55, 1e20 / 3, -1e300, 5e-324} {
			in := ring(directed, tail, -0.1, -0.2, 0.3)
			p := verified(t, in.multigraph(), algorithm)
			if excess := p.WeightTo(2) + 0.3; p.Gap() == 0 || excess < 0 || excess > p.Gap() || p.Gap() > 1e-12*max(1, math.Abs(tail)) {
				t.Errorf("tail %v: the distance is %v with a gap of %v, want -0.3", tail, p.WeightTo(2), p.Gap())
			}
		}
	})
}

func TestSlightNegativeCycleIsFound(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		for want, in := range map[float64]instance{
			-1e-12: ring(directed, 1, -0.1, -0.2, 0.299999999999),
			-1:     ring(directed, 1, 1e15, -1e15, -1),
			-2:     ring(directed, 1, 1, -3),
			-4:     {4, []edge{{0, 1, 1}, {1, 2, 1}, {2, 0, -6}, {0, 3, 1}, {1, 3, 1e30}}, directed},
			-3:     ring(directed, 1, -3),
		} {
			var negative *gsp.NegativeCycleError
			if _, err := solve(in.multigraph(), algorithm); !errors.As(err, &negative) || negative.Weight != want || negative.Cycle[0].F.ID() != 0 {
				t.Errorf("got %v, want a cycle of cost %v from node 0", err, want)
			}
		}
	})
}

func TestDistancesBeyondInt64(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		const n = 2000
		for _, cost := range []float64{1<<53 - 1, 1 - 1<<53} {
			in := instance{n: n + 1, directed: directed}
			for v := range int64(n) {
				in.edges = append(in.edges, edge{v, v + 1, cost})
			}
			p := verified(t, in.multigraph(), algorithm)
			if math.Abs(p.WeightTo(n)-n*cost) > p.Gap()+0x1p11 || p.Gap() == 0 || p.Gap() > 1e7 {
				t.Errorf("the distance is %v with a gap of %v, want %v", p.WeightTo(n), p.Gap(), n*cost)
			}
		}
	})
}
