package flow

import (
	"context"
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// randomNetwork has loops, parallel arcs, ties and negative costs. Its supplies
// are those of a random flow of up to so much on an arc, and one in four is then knocked off course.
func randomNetwork(rng *rand.Rand, n int, amount int64) Network {
	arcs, supply, height := make([]Arc, n*(1+rng.IntN(5))), make([]int64, n+1), make([]int64, n+1)
	spread, endless, ends := []int64{2, 20, 1e6}[rng.IntN(3)], rng.IntN(3), int32(n+rng.IntN(2))
	for v := range height {
		height[v] = rng.Int64N(spread)
	}
	for i := range arcs {
		a := Arc{rng.Int32N(ends), rng.Int32N(ends), rng.Int64N(spread) - spread/3, rng.Int64N(amount + 1), 0}
		flow := rng.Int64N(a.Capacity + 1)
		a.Flow = rng.Int64N(a.Capacity+1) * rng.Int64N(2)
		supply[a.From] += flow
		supply[a.To] -= flow
		if rng.IntN(2) < endless {
			a.Cost, a.Capacity = rng.Int64N(spread)+height[a.To]-height[a.From], Endless
		}
		arcs[i] = a
	}
	if rng.IntN(4) == 0 {
		supply[rng.IntN(n)] += 2 * amount
		supply[rng.IntN(n+1)] -= 2 * amount
	}
	return Network{Supply: supply[:n], Arcs: len(arcs), Arc: func(i int) Arc { return arcs[i] }}
}

// check returns an error unless s proves a flow optimal, or that there is none.
func (n Network) check(s *Solution) error {
	if !s.Feasible {
		return n.checkGlut(s.Glut)
	}
	excess, potential := n.balanced(), append(s.Potential, 0)
	for i, flow := range s.Flow {
		a := n.Arc(i)
		length := a.Cost + potential[a.From] - potential[a.To]
		if flow < 0 || flow > a.Capacity || length < 0 && flow < a.Capacity || length > 0 && flow > 0 {
			return fmt.Errorf("the arc %+v has the flow %d and the reduced cost %d", a, flow, length)
		}
		excess[a.From] -= flow
		excess[a.To] += flow
	}
	for v, left := range excess {
		if left != 0 {
			return fmt.Errorf("node %d has the excess %d", v, left)
		}
	}
	return nil
}

func (n Network) checkGlut(glut []bool) error {
	left := int64(0)
	for v, supply := range n.balanced() {
		if glut[v] {
			left += supply
		}
	}
	for i := range n.Arcs {
		if a := n.Arc(i); glut[a.From] && !glut[a.To] && left > 0 {
			left -= a.Capacity
		}
	}
	if left <= 0 {
		return fmt.Errorf("%v is no glut", glut)
	}
	return nil
}

// byAuction leaves the shortest paths only what the finest auction does.
func byAuction(n Network, monitor *control.Monitor) (*Solution, error) {
	r, err := newResidual(n, monitor)
	if err != nil {
		return nil, err
	}
	s := newSearch(r)
	for step := s.refineCosts(); step > 0 && s.glut == nil && err == nil; step /= shrinkage {
		err = errors.Join(s.restore(), s.auction(step))
	}
	if s.glut == nil && err == nil {
		err = s.restore()
		_, routeErr := s.routeExactly(true)
		err = errors.Join(err, routeErr)
	}
	return r.solution(s.glut), err
}

func TestEveryMethodProvesItsAnswer(t *testing.T) {
	methods := map[string]func(Network, *control.Monitor) (*Solution, error){
		"tuned":   Try,
		"auction": byAuction,
		"Orlin":   func(n Network, m *control.Monitor) (*Solution, error) { m.Gabow = true; return Solve(n, m) },
	}
	feasible := map[bool]int{}
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 0))
		n := randomNetwork(rng, 1+rng.IntN(1<<rng.IntN(7)), []int64{1, 5, 1000, 1e15}[rng.IntN(4)])
		for name, method := range methods {
			s, err := method(n, new(control.Monitor))
			if err == nil {
				err = n.check(s)
			}
			if err != nil {
				t.Fatalf("seed %d, %s: %v", seed, name, err)
			}
			feasible[s.Feasible]++
		}
	}
	if feasible[false] < 100 || feasible[true] < 100 {
		t.Errorf("the outcomes are %v", feasible)
	}
}

// Scaling alone would take more searches for each further bit of the bounds.
func TestOrlinsSearchesDoNotGrowWithTheBounds(t *testing.T) {
	for seed := range uint64(12) {
		var searches []int
		for amount := int64(10); amount <= 1e15; amount *= 10 {
			n := randomNetwork(rand.New(rand.NewPCG(seed, 1)), 30, amount)
			o, err := newOrlin(n, new(control.Monitor))
			if err == nil {
				_, err = o.solve()
			}
			if err != nil {
				t.Fatal(err)
			}
			if searches = append(searches, o.searches); o.searches > len(o.nodes)*bits.Len(uint(len(o.nodes))) {
				t.Fatalf("seed %d: on %d nodes, bounds of 10, 100 and so on take %v searches", seed, len(o.nodes), searches)
			}
		}
		if at1e7, at1e15 := searches[6], searches[14]; at1e15 > at1e7*5/4+5 {
			t.Errorf("seed %d: bounds of 10, 100 and so on take %v searches", seed, searches)
		}
	}
}

func TestUncapacitated(t *testing.T) {
	s, err := Uncapacitated([]int64{3, 0, -3}, []int32{0, 1, 0, 2}, []int32{1, 2, 2, 0}, []int64{1, 1, 5, 1}, new(control.Monitor))
	if err != nil || fmt.Sprint(s.Flow) != "[3 3 0 0]" || s.Potential[2]-s.Potential[0] != 2 {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestTheTunedMethodKeepsToItsBudget(t *testing.T) {
	n := randomNetwork(rand.New(rand.NewPCG(1, 2)), 200, 1000)
	r, err := newResidual(n, new(control.Monitor))
	if err != nil {
		t.Fatal(err)
	}
	s := newSearch(r)
	if s.budget = int64(s.size()); s.run() != events.ErrOverBudget {
		t.Errorf("the solve went on with a budget of %d", s.budget)
	}
}

func TestStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	for _, paper := range []bool{false, true} {
		monitor := &control.Monitor{Settings: control.Settings{Context: ctx, Gabow: paper}}
		if _, err := Solve(randomNetwork(rand.New(rand.NewPCG(1, 3)), 20, 5), monitor); !errors.Is(err, context.Canceled) {
			t.Errorf("Gabow %t: got %v", paper, err)
		}
	}
}
