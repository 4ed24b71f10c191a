package tjoin_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

var (
	inf        = math.Inf(1)
	algorithms = []blossom.Option{blossom.Auto: nil, blossom.Gabow: blossom.WithAlgorithm(blossom.Gabow)}
)

type edge struct {
	u, v int32
	cost float64
}

// A network is a graph spelt out. Edge i is line i.
type network struct {
	n     int
	edges []edge
}

func (net network) graph() *blossom.Graph {
	var u, v []int32
	var costs []float64
	for _, e := range net.edges {
		u, v, costs = append(u, e.u), append(v, e.v), append(costs, e.cost)
	}
	g, err := blossom.NewGraph(net.n, u, v, costs)
	if err != nil {
		panic(err)
	}
	return g
}

// forOracle returns the edges that are not forbidden, with whole costs.
func (net network) forOracle() (u, v []int32, costs []int64) {
	for _, e := range net.edges {
		if e.cost != inf {
			u, v, costs = append(u, e.u), append(v, e.v), append(costs, int64(e.cost))
		}
	}
	return u, v, costs
}

// has reports whether got is one of the edges, in either direction.
func (net network) has(got blossom.Edge) bool {
	e, f, t := net.edges[got.Line], int32(got.F.ID()), int32(got.T.ID())
	return e == edge{f, t, got.W} || e == edge{t, f, got.W}
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

// randomNetwork has loops, parallel lines, ties, zeros and forbidden edges.
func randomNetwork(rng *rand.Rand, n, m int, negativeShare float64) network {
	net, spread := network{n: n}, []int{2, 6, 1000}[rng.IntN(3)]
	for range m {
		e := edge{rng.Int32N(int32(n)), rng.Int32N(int32(n)), float64(rng.IntN(spread))}
		if rng.IntN(20) == 0 {
			e.cost = inf
		} else if rng.Float64() < negativeShare {
			e.cost = -1 - e.cost
		}
		net.edges = append(net.edges, e)
	}
	return net
}

// connectedNetwork joins each node to a few of the nodes at most reach before it.
func connectedNetwork(rng *rand.Rand, n, reach int, cost func() float64) network {
	net := network{n: n}
	for v := 1; v < n; v++ {
		for range 1 + rng.IntN(3) {
			net.edges = append(net.edges, edge{int32(v), int32(v - 1 - rng.IntN(min(v, reach))), cost()})
		}
	}
	return net
}

func nodes(ids ...int) (list []graph.Node) {
	for _, id := range ids {
		list = append(list, simple.Node(id))
	}
	return list
}

// join returns a T-join that it has verified, and checked edge by edge.
func (net network) join(t *testing.T, terminals []graph.Node, opt blossom.Option) *tjoin.Join {
	t.Helper()
	g := net.graph()
	j, err := tjoin.TJoin(g, terminals, opt)
	if err == nil {
		err = j.Verify(g)
	}
	if err != nil {
		t.Fatalf("with %d terminals: %v", len(terminals), err)
	}
	degrees, taken := make([]int, net.n), map[int64]bool{}
	for _, e := range j.Edges() {
		if !net.has(e) || e.Count != 1 || e.F.ID() > e.T.ID() || taken[e.Line] {
			t.Fatalf("the join has %+v for the edge %v", e, net.edges[e.Line])
		}
		taken[e.Line] = true
		degrees[e.F.ID()]++
		degrees[e.T.ID()]++
	}
	for _, terminal := range terminals {
		degrees[terminal.ID()]++
	}
	for v, degree := range degrees {
		if degree%2 == 1 {
			t.Fatalf("node %d has the wrong parity", v)
		}
	}
	return j
}

// tour returns a postman's tour that it has verified, and followed step by step.
func (net network) tour(t *testing.T, from, to graph.Node, opt blossom.Option) *tjoin.Tour {
	t.Helper()
	g := net.graph()
	tour, err := tjoin.Postman(g, from, to, opt)
	if err == nil {
		err = tour.Verify(g)
	}
	if err != nil {
		t.Fatalf("from %v to %v: %v", from, to, err)
	}
	at, walked := from, make([]int64, len(net.edges))
	for _, s := range tour.Steps() {
		if !net.has(s) || s.Count != 1 || at != nil && s.F != at {
			t.Fatalf("at node %v, the walk takes %+v", at, s)
		}
		at = s.T
		walked[s.Line]++
	}
	if at != nil && to != nil && at != to {
		t.Fatalf("the walk ends at %v, not %v", at, to)
	}
	for _, e := range tour.Edges() {
		if e.Count != walked[e.Line] || e.Count > 2 {
			t.Fatalf("%+v is walked %d times", e, walked[e.Line])
		}
	}
	for i, e := range net.edges {
		if (walked[i] == 0) != (e.cost == inf) {
			t.Fatalf("%v is walked %d times", e, walked[i])
		}
	}
	return tour
}
