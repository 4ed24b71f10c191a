package tjoin_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
)

// eachSeed runs check on seeds from 0, and names the first that fails.
func eachSeed(t *testing.T, seeds int, check func(seed int)) {
	seed := 0
	defer func() {
		if seed < seeds {
			t.Logf("with seed %d", seed)
		}
	}()
	for ; seed < seeds && !t.Failed(); seed++ {
		check(seed)
	}
}

func TestJoinsAgreeWithEnumeration(t *testing.T) {
	eachSeed(t, 2500, func(seed int) {
		rng := seeded(seed)
		net := randomNetwork(rng, 1+rng.IntN(9), rng.IntN(14), []float64{0, 0.2, 0.8}[seed%3])
		cheapest := oracle.Joins(net.forOracle())
		for _, set := range []uint{0, rng.Uint(), rng.Uint(), rng.Uint(), rng.Uint(), math.MaxUint} {
			var terminals []graph.Node
			for _, v := range rng.Perm(net.n) {
				if set>>v&1 == 1 {
					terminals = append(terminals, simple.Node(v))
				}
			}
			want, feasible := cheapest[set%(1<<net.n)]
			if !feasible {
				checkOddComponent(t, net, terminals)
				continue
			}
			for algorithm, opt := range algorithms {
				if j := net.join(t, terminals, opt); j.Weight() != float64(want) || j.Gap() != 0 {
					t.Fatalf("algorithm %d, terminals %v: cost %v with gap %v, want %d", algorithm, terminals, j.Weight(), j.Gap(), want)
				}
			}
		}
	})
}

// usable returns the graph without its forbidden edges.
func (net network) usable() *blossom.Graph {
	net.edges = slices.DeleteFunc(slices.Clone(net.edges), func(e edge) bool { return e.cost == inf })
	return net.graph()
}

func checkOddComponent(t *testing.T, net network, terminals []graph.Node) {
	t.Helper()
	var odd *tjoin.OddComponentError
	if j, err := tjoin.TJoin(net.graph(), terminals); j != nil || !errors.As(err, &odd) || !errors.Is(err, blossom.ErrInfeasible) {
		t.Fatalf("terminals %v: got %v, want an odd component", terminals, err)
	}
	if err := odd.Verify(net.graph()); err != nil {
		t.Fatal(err)
	}
	var component, inside []graph.Node
	for v := range net.n {
		if node := simple.Node(v); topo.PathExistsIn(net.usable(), odd.Component[0], node) {
			if component = append(component, node); slices.Contains(terminals, graph.Node(node)) {
				inside = append(inside, node)
			}
		}
	}
	if !slices.Equal(odd.Component, component) || !slices.Equal(odd.Terminals, inside) || len(inside)%2 == 0 {
		t.Fatalf("got the witness %v, but the component is %v with terminals %v", *odd, component, inside)
	}
}

func TestToursAgreeWithASearchOfAllWalks(t *testing.T) {
	eachSeed(t, 700, func(seed int) {
		rng := seeded(seed)
		net := randomNetwork(rng, 1+rng.IntN(7), rng.IntN(9), 0)
		u, v, costs := net.forOracle()
		shortest := map[[2]graph.Node]int64{} // by ends, of which nil is any
		ends := []graph.Node{nil}
		for start := range int32(net.n) {
			ends = append(ends, simple.Node(start))
			for end, length := range oracle.CoveringWalks(u, v, costs, start) {
				from, to := simple.Node(start), simple.Node(end)
				for _, asked := range [][2]graph.Node{{from, to}, {from, nil}, {nil, to}, {}} {
					if old, ok := shortest[asked]; !ok || length < old {
						shortest[asked] = length
					}
				}
			}
		}
		for i := range len(ends) * len(ends) {
			from, to := ends[i/len(ends)], ends[i%len(ends)]
			want, feasible := shortest[[2]graph.Node{from, to}]
			if !feasible {
				checkDisconnected(t, net, from, to)
				continue
			}
			for algorithm, opt := range algorithms {
				if tour := net.tour(t, from, to, opt); tour.Weight() != float64(want) || tour.Gap() != 0 {
					t.Fatalf("algorithm %d, from %v to %v: length %v with gap %v, want %d", algorithm, from, to, tour.Weight(), tour.Gap(), want)
				}
			}
		}
	})
}

func checkDisconnected(t *testing.T, net network, from, to graph.Node) {
	t.Helper()
	var apart *tjoin.DisconnectedError
	if tour, err := tjoin.Postman(net.graph(), from, to); tour != nil || !errors.As(err, &apart) || !errors.Is(err, blossom.ErrInfeasible) {
		t.Fatalf("from %v to %v: got %v, want two components", from, to, err)
	}
	if err := apart.Verify(net.graph()); err != nil {
		t.Fatal(err)
	}
	g := net.usable()
	mustVisit := func(v graph.Node) bool { return v == from || v == to || g.From(v.ID()).Next() }
	if !mustVisit(apart.A) || !mustVisit(apart.B) || topo.PathExistsIn(g, apart.A, apart.B) {
		t.Fatalf("from %v to %v: the witness %v proves nothing", from, to, *apart)
	}
}

// Graphs too large to enumerate have the nested blossoms that a free end may lie in.
func TestAFreeEndIsTheBestOfAllEnds(t *testing.T) {
	eachSeed(t, 60, func(seed int) {
		rng, spread := seeded(seed), []int{3, 100}[seed%2]
		net := connectedNetwork(rng, 8+rng.IntN(16), 2+rng.IntN(20), func() float64 { return float64(rng.IntN(spread)) })
		g, opt, overall := net.graph(), algorithms[seed/2%2], inf
		for from := range simple.Node(net.n) {
			best := inf
			for to := range simple.Node(net.n) {
				tour, err := tjoin.Postman(g, from, to)
				if err != nil {
					t.Fatal(err)
				}
				best = min(best, tour.Weight())
			}
			if out, back := net.tour(t, from, nil, opt).Weight(), net.tour(t, nil, from, opt).Weight(); out != best || back != best {
				t.Fatalf("from %v takes %v and back %v, want %v", from, out, back, best)
			}
			overall = min(overall, best)
		}
		if got := net.tour(t, nil, nil, opt).Weight(); got != overall {
			t.Fatalf("with both ends free the length is %v, want %v", got, overall)
		}
	})
}

// By default, only the longest leaves at a node are searched for a free end.
func TestAFreeEndAmongManyLeaves(t *testing.T) {
	eachSeed(t, 1000, func(seed int) {
		rng, spread := seeded(seed), []int{3, 100}[seed%2]
		cost := func() float64 { return float64(rng.IntN(spread)) }
		net := connectedNetwork(rng, 1+rng.IntN(12), 5, cost)
		for hubs, leaves := min(net.n, 1+rng.IntN(4)), rng.IntN(30); leaves > 0; leaves-- {
			net.edges = append(net.edges, edge{int32(rng.IntN(hubs)), int32(net.n), cost()})
			net.n++
		}
		for _, from := range []graph.Node{nil, simple.Node(rng.IntN(net.n))} {
			got, want := net.tour(t, from, nil, algorithms[0]).Weight(), net.tour(t, from, nil, algorithms[1]).Weight()
			if got != want {
				t.Fatalf("from %v the length is %v, want %v", from, got, want)
			}
		}
	})
}

func TestCertificatesOfLargeGraphs(t *testing.T) {
	const n = 2000
	for seed, shape := range []struct{ reach, spread int }{{3, 1000}, {40, 3}, {40, 1e6}, {n, 1}} {
		t.Run(fmt.Sprintf("%+v", shape), func(t *testing.T) {
			rng := seeded(seed)
			cost := func() float64 { return float64(1 + rng.IntN(shape.spread)) }
			positive := connectedNetwork(rng, n, shape.reach, cost)
			signed := connectedNetwork(rng, n, shape.reach, func() float64 { return cost() * float64(rng.IntN(3)-1) })
			var weights [2][]float64
			for algorithm, opt := range algorithms {
				for _, count := range []int{0, 2, 50, n} {
					terminals := nodes(seeded(count).Perm(n)[:count]...)
					weights[algorithm] = append(weights[algorithm], positive.join(t, terminals, opt).Weight(), signed.join(t, terminals, opt).Weight())
				}
				a, b := simple.Node(7), simple.Node(n/2)
				for _, ends := range [][2]graph.Node{{a, a}, {a, b}, {a, nil}, {}} {
					weights[algorithm] = append(weights[algorithm], positive.tour(t, ends[0], ends[1], opt).Weight())
				}
			}
			if !slices.Equal(weights[blossom.Auto], weights[blossom.Gabow]) {
				t.Errorf("the algorithms disagree: %v", weights)
			}
		})
	}
}

// TestDualsProveTheJoin follows the documentation of blossom.Duals, as a caller would.
func TestDualsProveTheJoin(t *testing.T) {
	eachSeed(t, 600, func(seed int) {
		rng := seeded(seed)
		net := connectedNetwork(rng, 12, 12, func() float64 { return float64(rng.IntN(40)-8) / 4 })
		j := net.join(t, nodes(rng.Perm(net.n)[:2*rng.IntN(7)]...), algorithms[seed%2])
		duals, taken := j.Duals(), map[int64]bool{}
		for _, e := range j.Edges() {
			taken[e.Line] = true
		}
		// A loop that is not taken has the cover that Join.Duals says is 0.
		cover := func(u, v int32, line int64) float64 {
			total := duals.Node[int64(u)] + duals.Node[int64(v)] + duals.Size
			for _, b := range duals.Blossoms {
				holdsU, holdsV := slices.Contains(b.Nodes, graph.Node(simple.Node(u))), slices.Contains(b.Nodes, graph.Node(simple.Node(v)))
				if b.Value >= 0 {
					t.Fatalf("a blossom has the value %v", b.Value)
				}
				if holdsU && holdsV || holdsU != holdsV && taken[line] != (b.Base.Line == line) {
					total += b.Value
				}
			}
			return total
		}
		for v := range int32(net.n) {
			if got := cover(v, v, -1); got != 0 {
				t.Fatalf("the duals at node %d add up to %v", v, got)
			}
		}
		for line, e := range net.edges {
			if got := cover(e.u, e.v, int64(line)); got != e.cost && taken[int64(line)] != (e.cost < got) {
				t.Fatalf("%v has the cover %v, and taken is %v", e, got, taken[int64(line)])
			}
		}
	})
}
