package gsp_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
)

// enumerate tries every simple path from the source, and every way of closing one into a cycle.
func (in instance) enumerate() (distance []float64, negativeCycle bool) {
	distance = slices.Repeat([]float64{math.Inf(1)}, in.n)
	onPath := make(map[int64]float64)
	var extend func(at int64, last int, cost float64)
	extend = func(at int64, last int, cost float64) {
		if before, closed := onPath[at]; closed {
			negativeCycle = negativeCycle || cost < before
			return
		}
		distance[at], onPath[at] = min(distance[at], cost), cost
		for i, e := range in.edges {
			if i != last && !math.IsInf(e.w, 1) && (e.u == at || e.v == at && !in.directed) {
				extend(e.u^e.v^at, i, cost+e.w)
			}
		}
		delete(onPath, at)
	}
	extend(0, -1, 0)
	return distance, negativeCycle
}

func TestAgreesWithEnumeration(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		r := rand.New(rand.NewPCG(1, 1))
		for round := range 4000 {
			n, spread := 1+r.IntN(8), 2+r.IntN(12)
			in := randomInstance(r, n, r.IntN(2*n+2), directed, func() float64 {
				if r.IntN(20) == 0 {
					return math.Inf(1)
				}
				return float64(r.IntN(spread) - spread/3)
			})
			if round%2 == 0 {
				in = in.withoutNegativeCycles()
			}
			want, negative := in.enumerate()
			if negative {
				in.checkNegativeCycle(t, algorithm)
				continue
			}
			p := verified(t, in.multigraph(), algorithm)
			for v := range int64(n) {
				if in.checkPath(t, p, v, 0); p.WeightTo(v) != want[v] || p.Gap() != 0 {
					t.Fatalf("distance to %d is %v with gap %v, want %v in %v", v, p.WeightTo(v), p.Gap(), want[v], in)
				}
			}
		}
	})
}

func (in instance) checkNegativeCycle(t *testing.T, algorithm blossom.Option) {
	t.Helper()
	var negative *gsp.NegativeCycleError
	if _, err := solve(in.multigraph(), algorithm); !errors.As(err, &negative) || !errors.Is(err, blossom.ErrNegativeCycle) {
		t.Fatalf("got %v, want a negative cycle in %v", err, in)
	}
	if err := negative.Verify(in.multigraph()); err != nil {
		t.Fatal(err)
	}
	start := negative.Cycle[0].F.ID()
	distance, _ := in.enumerate()
	if end, cost := in.follow(t, start, negative.Cycle); end != start || cost >= 0 || cost != negative.Weight || math.IsInf(distance[start], 1) {
		t.Fatalf("%v is no negative cycle in reach in %v", *negative, in)
	}
}

func TestLargerGraphsAreCertified(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		r := rand.New(rand.NewPCG(2, 2))
		for round := range 300 {
			n, spread := 10+r.IntN(70), []int{2, 5, 1000}[round%3]
			cost := func() float64 { return float64(r.IntN(2*spread+1) - spread) }
			switch round % 5 {
			case 0:
				cost = r.NormFloat64
			case 1:
				cost = func() float64 { return float64(r.IntN(spread)) }
			}
			in := randomInstance(r, n, n+r.IntN(2*n), directed, cost).withoutNegativeCycles()
			p := verified(t, in.multigraph(), algorithm)
			if p.Gap() > 1e-9 {
				t.Fatalf("the gap is %v in %v", p.Gap(), in)
			}
			for v := range int64(n) {
				in.checkPath(t, p, v, p.Gap()+1e-13)
			}
		}
	})
}

func TestAgreesWithGonum(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		r := rand.New(rand.NewPCG(3, 3))
		for round := range 200 {
			n, least, stride := 1+r.IntN(60), 0, []int64{1, -1 << 40}[round%2]
			reference := func(u graph.Node, g graph.Graph) (path.Shortest, bool) { return path.DijkstraFrom(u, g), true }
			if directed {
				least, reference = -8, func(u graph.Node, g graph.Graph) (path.Shortest, bool) { return path.BellmanFordFrom(u, g) }
			}
			g := randomInstance(r, n, 3*n, directed, func() float64 { return float64(least + r.IntN(40)) }).simpleGraph(stride)
			want, ok := reference(simple.Node(0), g)
			if !ok {
				if _, err := solve(g); !errors.Is(err, blossom.ErrNegativeCycle) {
					t.Fatalf("round %d: got %v, want a negative cycle", round, err)
				}
				continue
			}
			p := verified(t, g, algorithm)
			for v := range int64(n + 1) { // the last is not a node
				if id := v * stride; p.WeightTo(id) != want.WeightTo(id) {
					t.Fatalf("round %d: distance to %d is %v, want %v", round, id, p.WeightTo(id), want.WeightTo(id))
				}
			}
		}
	})
}

func TestRootMeansWhatItSays(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for range 200 {
		in := randomInstance(r, 12, 20, false, func() float64 { return float64(r.IntN(15)-7) / 4 }).withoutNegativeCycles()
		s := verified(t, in.multigraph()).(*gsp.Structure)
		all, tight := []*gsp.Blossom{s.Root()}, make(map[int64]bool)
		holds := func(b *gsp.Blossom, v int64) bool { return slices.Contains(b.Nodes, graph.Node(simple.Node(v))) }
		for i := 0; i < len(all); i++ {
			b := all[i]
			all = append(all, b.Children...)
			if b.Base.T != nil {
				tight[b.Base.Line] = true
			}
			if i > 0 && b.Z > 0 || !holds(b, b.Base.F.ID()) || (b.Base.T == nil) != holds(b, 0) {
				t.Fatalf("bad label or base in %+v", b)
			}
			for j, c := range b.Children {
				if i == 0 {
					break
				}
				if tight[c.Link.Line] = true; !holds(c, c.Link.F.ID()) || !holds(b.Children[(j+1)%len(b.Children)], c.Link.T.ID()) {
					t.Fatalf("the children of %+v are no cycle", b)
				}
			}
		}
		for line, e := range in.edges {
			slack := s.WeightTo(e.u) + s.WeightTo(e.v) + e.w
			for _, b := range all {
				if holds(b, e.u) && holds(b, e.v) || b.Base.T != nil && b.Base.Line == int64(line) {
					slack -= b.Z
				}
			}
			if slack < -1e-9 || tight[int64(line)] && slack > 1e-9 {
				t.Fatalf("line %d has slack %v in %v", line, slack, in)
			}
		}
	}
}

func TestDeepNesting(t *testing.T) {
	eachAlgorithm(t, func(t *testing.T, algorithm blossom.Option) {
		const n = 3000
		in := nested(n)
		s := verified(t, in.multigraph(), algorithm).(*gsp.Structure)
		depth := 0
		for level := s.Root().Children; len(level) > 0; depth++ {
			var below []*gsp.Blossom
			for _, b := range level {
				below = append(below, b.Children...)
			}
			level = below
		}
		if depth < n/4 {
			t.Errorf("the blossoms are only %d deep", depth)
		}
		for v := int64(n - 1); v > 0; v -= 97 {
			in.checkPath(t, s, v, 0)
		}
	})
}
