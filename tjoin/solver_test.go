package tjoin_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func newSolver(t *testing.T, g graph.Graph, boundary []graph.Node, opts ...blossom.Option) *tjoin.Solver {
	t.Helper()
	s, err := tjoin.NewSolver(g, boundary, opts...)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func solved(t *testing.T, s *tjoin.Solver, terminals []graph.Node) *tjoin.Join {
	t.Helper()
	j, err := s.Solve(terminals)
	if err != nil {
		t.Fatal(err)
	}
	return j
}

func members(set uint, order []int) []graph.Node {
	return nodes(slices.DeleteFunc(order, func(v int) bool { return set>>v&1 == 0 })...)
}

func TestSolverAgreesWithEnumeration(t *testing.T) {
	eachSeed(t, 1200, func(seed int) {
		rng := seeded(seed)
		net := randomNetwork(rng, 1+rng.IntN(9), rng.IntN(14), []float64{0, 0.2, 0.8}[seed%3])
		g, either, cheapest := net.graph(), rng.Uint()&rng.Uint()&rng.Uint(), map[uint]int64{}
		for odd, cost := range oracle.Joins(net.forOracle()) {
			if old, ok := cheapest[odd&^either]; !ok || cost < old {
				cheapest[odd&^either] = cost
			}
		}
		s := newSolver(t, g, members(either, rng.Perm(net.n)), algorithms[seed/3%2])
		for range 8 {
			set := rng.Uint() % (1 << net.n)
			j, err := s.Solve(members(set, rng.Perm(net.n)))
			want, feasible := cheapest[set&^either]
			if !feasible {
				checkWitness(t, g, err, set, either)
				continue
			}
			if err != nil {
				t.Fatal(err)
			}
			defer checkJoin(t, g, j, set, either, want) // after the later solves
		}
	})
}

func checkJoin(t *testing.T, g graph.Graph, j *tjoin.Join, terminals, either uint, want int64) {
	edges, cost := j.Edges(), 0.0
	for _, e := range edges {
		terminals, cost = terminals^1<<e.F.ID()^1<<e.T.ID(), cost+e.W
	}
	if err := j.Verify(g); err != nil || terminals&^either != 0 || cost != float64(want) || j.Weight() != cost || j.Gap() != 0 {
		t.Errorf("%v costs %v with gap %v, want %d; the nodes %b are wrong; Verify says %v", edges, j.Weight(), j.Gap(), want, terminals&^either, err)
	}
	if again := j.Edges(); !slices.Equal(edges, again) {
		t.Errorf("the edges were %v, and are now %v", edges, again)
	}
}

func checkWitness(t *testing.T, g graph.Graph, err error, terminals, either uint) {
	var odd *tjoin.OddComponentError
	if !errors.As(err, &odd) {
		t.Fatalf("got %v, want an odd component", err)
	}
	var component uint
	for _, node := range odd.Component {
		component |= 1 << node.ID()
	}
	inside := members(component&terminals, []int{0, 1, 2, 3, 4, 5, 6, 7, 8})
	if err := odd.Verify(g); err != nil || component&either != 0 || !slices.Equal(odd.Terminals, inside) {
		t.Fatalf("the witness %v does not fit the terminals %b and the boundary %b: %v", *odd, terminals, either, err)
	}
}

// withHubs adds edges from most nodes to one of the first few.
func (net network) withHubs(rng *rand.Rand, hubs int, cost func() float64) network {
	for v := range int32(net.n) {
		if rng.IntN(4) > 0 {
			net.edges = append(net.edges, edge{v, rng.Int32N(1 + rng.Int32N(int32(hubs))), cost()})
		}
	}
	return net
}

func TestSolverHasNoMemoryOfEarlierSolves(t *testing.T) {
	eachSeed(t, 40, func(seed int) {
		rng, spread := seeded(seed), []int{3, 1000}[seed%2]
		cost := func() float64 { return float64(rng.IntN(spread) - seed%4/2*spread/3) }
		net := connectedNetwork(rng, 200, 2+rng.IntN(40), cost)
		if seed%3 == 0 {
			net = net.withHubs(rng, 4, cost)
		}
		g, boundary, opt := net.graph(), nodes(rng.Perm(net.n)[:seed%5]...), algorithms[seed/4%2]
		s := newSolver(t, g, boundary, opt)
		for range 10 {
			terminals := nodes(rng.Perm(net.n)[:2*rng.IntN(1+rng.IntN(100))]...)
			j := solved(t, s, terminals)
			slices.Reverse(terminals)
			if fresh := solved(t, newSolver(t, g, boundary, opt), terminals); !slices.Equal(j.Edges(), fresh.Edges()) {
				t.Fatal("a new solver finds other edges")
			}
			if err := j.Verify(g); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func TestSolverIsSafeForConcurrentUse(t *testing.T) {
	rng := seeded(1)
	net := connectedNetwork(rng, 300, 20, func() float64 { return float64(rng.IntN(9) - 1) })
	g := net.graph()
	s := newSolver(t, g, nodes(0, 299))
	var sets [][]graph.Node
	var want []*tjoin.Join
	for i := range 50 {
		sets = append(sets, nodes(rng.Perm(net.n)[:i]...))
		want = append(want, solved(t, s, sets[i]))
	}
	var running sync.WaitGroup
	for seed := range 6 {
		running.Add(1)
		go func() {
			defer running.Done()
			for _, i := range seeded(seed).Perm(len(sets)) {
				j, err := s.Solve(sets[i])
				if err != nil || !slices.Equal(j.Edges(), want[i].Edges()) || j.Weight() != want[i].Weight() || !reflect.DeepEqual(j.Duals(), want[i].Duals()) {
					t.Errorf("set %d has another join when solved concurrently, or the error %v", i, err)
				}
			}
		}()
	}
	running.Wait()
}

func pathOf(n int, cost float64) network {
	net := network{n: n}
	for v := range int32(n - 1) {
		net.edges = append(net.edges, edge{v, v + 1, cost})
	}
	return net
}

func TestASolveAllocatesNothingForTheRestOfTheGraph(t *testing.T) {
	net := pathOf(100_001, 1)
	net.edges[len(net.edges)-1].cost = inf
	s := newSolver(t, net.graph(), nodes(0))
	runtime.GC()
	runtime.GC() // which would empty a sync.Pool
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	j := solved(t, s, nodes(2, 500, 505))
	_, err := s.Solve(nodes(100_000))
	if len(j.Edges()) != 7 || j.Weight() != 7 || len(j.Duals().Node) > 20 || !errors.Is(err, blossom.ErrInfeasible) {
		t.Errorf("got the join %v, and for the lone node %v", j.Edges(), err)
	}
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 40_000 {
		t.Errorf("%d bytes were allocated", after.TotalAlloc-before.TotalAlloc)
	}
}

func TestSolverWithAwkwardCosts(t *testing.T) {
	forbidden := network{5, append(triangle(0.1, 0.2, 1e30).edges, edge{2, 3, 1e30}, edge{3, 4, math.MaxFloat64})}
	for name, test := range map[string]struct {
		net          network
		terminals    []int
		want, relGap float64
	}{
		"a forbidden edge to avoid": {forbidden, []int{0, 2}, 0.3, 0},
		"a forbidden edge to take":  {forbidden, []int{3, 4}, math.MaxFloat64, 1e-9},
		"duals that fit":            {pathOf(4000, 1<<53-1), []int{0, 1}, 1<<53 - 1, 0},
		"duals that overflow":       {pathOf(4000, 1<<53-1), []int{0, 3999}, 3999 * (1<<53 - 1), 1e-9},
	} {
		for _, opt := range algorithms {
			g := test.net.graph()
			s := newSolver(t, g, nil, opt)
			for range 2 {
				j := solved(t, s, nodes(test.terminals...))
				if err := j.Verify(g); err != nil || j.Weight() != test.want || j.Gap() > test.relGap*test.want {
					t.Errorf("%s: cost %v with gap %v, want %v; Verify says %v", name, j.Weight(), j.Gap(), test.want, err)
				}
			}
		}
	}
}

func TestSolverRefusesBadInput(t *testing.T) {
	g := pathOf(3, 1).graph()
	s := newSolver(t, g, nodes(0))
	for want, list := range map[string][]graph.Node{"is nil": {nil}, "7 is not in the graph": nodes(7), "1 is listed twice": nodes(1, 2, 1)} {
		_, asBoundary := tjoin.NewSolver(g, list)
		_, asTerminals := s.Solve(list)
		for role, err := range map[string]error{"boundary node ": asBoundary, "terminal ": asTerminals} {
			if !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), role+want) {
				t.Errorf("got %v, want %q", err, role+want)
			}
		}
	}
	if j := solved(t, s, nodes(2)); j.Weight() != 2 {
		t.Errorf("after the errors, a join costs %v", j.Weight())
	}
}

func TestSolverKeepsItsOwnCopyOfTheGraph(t *testing.T) {
	g := simple.NewWeightedUndirectedGraph(0, inf)
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(-5), simple.Node(40), 3))
	s := newSolver(t, g, nodes(40))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(-5), simple.Node(40), 4))
	if j := solved(t, s, nodes(-5)); j.Weight() != 3 || !errors.Is(j.Verify(g), blossom.ErrNotVerified) {
		t.Errorf("the join costs %v, and on the changed graph Verify says %v", j.Weight(), j.Verify(g))
	}
}

func TestSolverHonoursItsOptions(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var reports [][2]int64
	stop := false
	s := newSolver(t, pathOf(50_000, 1).graph(), nil, blossom.WithContext(ctx), blossom.WithProgress(func(done, total int64) {
		if reports = append(reports, [2]int64{done, total}); stop {
			cancel()
		}
	}))
	if solved(t, s, nodes(0, 1)); !slices.Equal(reports, [][2]int64{{0, 2}, {2, 2}}) {
		t.Errorf("the progress was %v", reports)
	}
	stop = true
	for _, terminals := range [][]graph.Node{nodes(0, 49_999), nil} {
		if j, err := s.Solve(terminals); j != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("got %v for the terminals %v, want a cancellation", err, terminals)
		}
	}
}

// The shortcuts for hanging trees and hubs are Auto's alone.
func TestShortcutsAgreeWithThePapersSearch(t *testing.T) {
	eachSeed(t, 150, func(seed int) {
		rng, spread := seeded(seed), []int{3, 1000}[seed%2]
		cost := func() float64 { return float64(rng.IntN(spread) - seed%4/2*spread/3) }
		net := connectedNetwork(rng, 20+rng.IntN(150), 1+rng.IntN(40), cost)
		if seed%3 > 0 {
			net = net.withHubs(rng, 1+rng.IntN(4), cost)
		}
		for range rng.IntN(100) {
			net.edges, net.n = append(net.edges, edge{int32(net.n), rng.Int32N(int32(net.n)), cost()}), net.n+1
		}
		terminals := nodes(rng.Perm(net.n)[:2*rng.IntN(net.n/2)]...)
		if auto, gabow := net.join(t, terminals, nil), net.join(t, terminals, algorithms[blossom.Gabow]); auto.Weight() != gabow.Weight() {
			t.Fatalf("the join costs %v, and by the paper's search %v", auto.Weight(), gabow.Weight())
		}
	})
}
