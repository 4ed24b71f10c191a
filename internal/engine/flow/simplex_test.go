package flow

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/internal/control"
)

// randomNetwork has loops, parallel arcs, arcs of capacity 0 and arcs at the root, and guesses at random.
func randomNetwork(r *rand.Rand, nodes, arcs int, capacity, cost int64) Network {
	var n Network
	for range nodes {
		n.Supply, n.Penalty = append(n.Supply, r.Int64N(2*capacity+1)-capacity), append(n.Penalty, r.Int64N(4*cost+1))
	}
	for range arcs {
		a := Arc{From: r.Int32N(int32(nodes + 1)), To: r.Int32N(int32(nodes + 1)), Cost: r.Int64N(2*cost+1) - cost, Capacity: r.Int64N(capacity + 1)}
		a.Flow = a.Capacity * r.Int64N(2)
		n.Arcs = append(n.Arcs, a)
	}
	return n
}

// excesses returns by how much the flow misses each node's supply.
func excesses(n Network) []int64 {
	excess := append(slices.Clone(n.Supply), 0)
	for _, a := range n.Arcs {
		excess[a.From] -= a.Flow
		excess[a.To] += a.Flow
	}
	return excess[:len(n.Supply)]
}

func costOf(n Network) (total int64) {
	for _, a := range n.Arcs {
		total += a.Cost * a.Flow
	}
	for v, excess := range excesses(n) {
		total += n.Penalty[v] * max(excess, -excess)
	}
	return total
}

// leastCost tries every flow on the arcs from the given one on.
func leastCost(n Network, arc int) int64 {
	if arc == len(n.Arcs) {
		return costOf(n)
	}
	least := int64(math.MaxInt64)
	for flow := range n.Arcs[arc].Capacity + 1 {
		n.Arcs[arc].Flow = flow
		least = min(least, leastCost(n, arc+1))
	}
	return least
}

// solveAndCheck checks complementary slackness, which proves the flow optimal.
func solveAndCheck(t *testing.T, n *Network) {
	t.Helper()
	given := slices.Clone(n.Arcs)
	potential, missed, err := n.Solve(new(control.Monitor))
	if err != nil || len(n.Arcs) != len(given) || potential[len(n.Supply)] != 0 {
		t.Fatalf("got %d of %d arcs, the potentials %v and the error %v", len(n.Arcs), len(given), potential, err)
	}
	for i, a := range n.Arcs {
		reduced := a.Cost + potential[a.From] - potential[a.To]
		if given[i].Flow = a.Flow; a != given[i] || a.Flow < 0 || a.Flow > a.Capacity || a.Flow < a.Capacity && reduced < 0 || a.Flow > 0 && reduced > 0 {
			t.Fatalf("arc %d is %+v, with the reduced cost %d", i, a, reduced)
		}
	}
	anyExcess := false
	for v, excess := range excesses(*n) {
		p, penalty := potential[v], n.Penalty[v]
		if max(p, -p) > penalty || excess > 0 && p != -penalty || excess < 0 && p != penalty {
			t.Fatalf("node %d has the excess %d, the penalty %d and the potential %d", v, excess, penalty, p)
		}
		anyExcess = anyExcess || excess != 0
	}
	// With no penalty, flow may go to the root and straight back.
	if missed != anyExcess && (anyExcess || !slices.Contains(n.Penalty, 0)) {
		t.Fatalf("missed is %v with the excesses %v", missed, excesses(*n))
	}
}

func TestTinyNetworksAgreeWithExhaustion(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for trial := range 3000 {
		n := randomNetwork(r, r.IntN(5), r.IntN(7), 2, 4)
		solveAndCheck(t, &n)
		if got, want := costOf(n), leastCost(n, 0); got != want {
			t.Fatalf("trial %d costs %d, want %d", trial, got, want)
		}
	}
}

func TestLargerNetworksAreOptimal(t *testing.T) {
	for name, limits := range map[string]struct{ capacity, cost int64 }{
		"ties":            {1, 1},
		"ordinary":        {20, 1000},
		"huge capacities": {1 << 48, 1000},
		"huge costs":      {20, 1 << 52},
	} {
		t.Run(name, func(t *testing.T) {
			r := rand.New(rand.NewPCG(2, 2))
			for range 40 {
				n := randomNetwork(r, 1+r.IntN(100), r.IntN(600), limits.capacity, limits.cost)
				solveAndCheck(t, &n)
			}
		})
	}
}

func TestAnEndlessArcTakesWhatACheaperOneCannot(t *testing.T) {
	n := Network{
		Arcs:   []Arc{{From: 0, To: 1, Cost: 5, Capacity: Endless}, {From: 0, To: 1, Cost: 1, Capacity: 3}},
		Supply: []int64{1 << 50, -1 << 50}, Penalty: []int64{100, 100},
	}
	if solveAndCheck(t, &n); n.Arcs[0].Flow != 1<<50-3 || n.Arcs[1].Flow != 3 {
		t.Errorf("got %+v", n.Arcs)
	}
}

func TestGivesUpBeforePotentialsOverflow(t *testing.T) {
	n := Network{Supply: []int64{1}, Penalty: []int64{2 * largestPotential}}
	if _, _, err := n.Solve(new(control.Monitor)); !errors.Is(err, ErrGaveUp) {
		t.Errorf("got %v", err)
	}
}

func TestStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	n := randomNetwork(rand.New(rand.NewPCG(3, 3)), 50, 300, 20, 1000)
	if _, _, err := n.Solve(&control.Monitor{Settings: control.Settings{Context: ctx}}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
