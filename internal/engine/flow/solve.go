package flow

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// An Arc carries from 0 to Capacity units. Its Cost is at most 2⁵⁸ in magnitude.
type Arc struct {
	From, To       int32
	Cost, Capacity int64
	Flow           int64 // a guess, for the tuned method
}

// Endless is the capacity of an arc that has no limit. No cycle of such arcs may have negative cost.
const Endless = 1 << 62

// A Network is a flow problem. Its finite capacities and its supplies of either sign total at most 2⁶¹.
type Network struct {
	// Supply is by node, and negative for a demand. The root is one more node,
	// numbered last, which has whatever supply balances the others.
	Supply []int64
	Arcs   int
	Arc    func(i int) Arc // a function, so that a large graph is not copied twice
	Guess  []int64         // potentials to start from, with the root's at 0; may be nil
}

// A Solution is a flow of least cost, or the proof that there is no flow.
type Solution struct {
	Feasible bool
	Flow     []int64 // by arc
	// Potential is by node, and 0 at the root. Cost + Potential[From] - Potential[To]
	// is not negative on an arc with room, nor positive on an arc with flow.
	Potential []int64
	// Glut is by node, the root included, if there is no flow. It marks a set
	// with more supply than the arcs that leave it can carry.
	Glut []bool
}

// Uncapacitated is Solve for the digraph in which arc i runs from from[i] to
// to[i], and carries any amount. The supplies are by node, and must add up to 0.
func Uncapacitated(supply []int64, from, to []int32, cost []int64, monitor *control.Monitor) (*Solution, error) {
	return Solve(Network{Supply: supply, Arcs: len(cost), Arc: func(i int) Arc { return Arc{From: from[i], To: to[i], Cost: cost[i], Capacity: Endless} }}, monitor)
}

// Solve solves a network of n nodes and m arcs, of which k have a finite capacity,
// in the time of O((n + k) log n) searches of O(m + n log n) each. Besides the
// monitor's errors it may return control.ErrOverflow.
func Solve(n Network, monitor *control.Monitor) (*Solution, error) {
	if !monitor.Gabow {
		if s, err := Try(n, monitor); err != events.ErrOverBudget && err != control.ErrOverflow {
			return s, err
		}
	}
	o, err := newOrlin(n, monitor)
	if err != nil {
		return nil, err
	}
	return o.solve()
}

// Try is the tuned method alone. It has no useful bound of its own, so it returns
// events.ErrOverBudget once it has done the work of O(n) searches.
func Try(n Network, monitor *control.Monitor) (*Solution, error) {
	r, err := newResidual(n, monitor)
	if err != nil {
		return nil, err
	}
	s := newSearch(r)
	defer s.queue.Release()
	if err := s.run(); err != nil {
		return nil, err
	}
	return r.solution(s.glut), nil
}

// shrinkage is the factor by which the auction's step falls from round to round.
const shrinkage = 16

// run moves excess along shortest paths for as long as that goes quickly. An
// auction moves the rest, and leaves potentials that are wrong by at most its
// step. Each round starts from those of the last, and so has less to put right.
func (s *search) run() error {
	for step := int64(-1); ; {
		if err := s.restore(); err != nil {
			return err
		}
		if done, err := s.routeExactly(step == 1); done || err != nil {
			return err
		}
		if step < 0 {
			step = s.refineCosts()
		}
		step = max(step/shrinkage, 1)
		if err := s.auction(step); s.glut != nil || err != nil {
			return err
		}
		if step <= s.unit/4 {
			s.roundPotentials()
		}
	}
}

// refineCosts multiplies costs and potentials by a unit, so that the auction can
// tell a tie from a difference of 1. It returns a power of 2 above the mean
// length of an arc, as a measure of how far the potentials may have to move.
func (r *residual) refineCosts() (spread int64) {
	extent, arcs := int64(1), int64(len(r.links)/2+1)
	var high, low uint64
	for v := range r.root {
		for _, l := range r.open(v, forward) {
			var carry uint64
			low, carry = bits.Add64(low, uint64(r.length(v, &l, forward)), 0)
			high += carry
		}
	}
	mean, _ := bits.Div64(high, low, uint64(arcs))
	for _, l := range r.links {
		extent = max(extent, l.cost)
	}
	for _, l := range r.labels {
		extent = max(extent, l.potential, -l.potential)
	}
	nodeBits := bits.Len(uint(len(r.nodes)))
	r.unit = 1 << max(min(nodeBits+2, safeBits-2-nodeBits-bits.Len64(uint64(extent))), 0)
	for i := range r.links {
		r.links[i].cost *= r.unit
	}
	for v := range r.labels {
		r.labels[v].potential *= r.unit
	}
	return r.unit << bits.Len64(min(mean+1, uint64(extent)))
}

// roundPotentials makes them whole units. An arc that was wrong by a small part of a unit is then seldom wrong at all.
func (r *residual) roundPotentials() {
	offset := r.unit/2 - r.labels[r.root].potential
	for v := range r.labels {
		r.labels[v].potential = (r.labels[v].potential + offset) &^ (r.unit - 1)
	}
}

func (r *residual) solution(glut []bool) *Solution {
	if glut != nil {
		return &Solution{Glut: glut}
	}
	s := &Solution{Feasible: true, Flow: make([]int64, len(r.arcs)), Potential: make([]int64, r.root)}
	for i := range r.arcs {
		if flow := r.arcs[i].room[backward]; flow != 0 {
			s.Flow[i] = flow
		}
	}
	// Costs are whole units, so rounding every potential down leaves every reduced cost on its side of 0.
	shift := bits.TrailingZeros64(uint64(r.unit))
	for v := range s.Potential {
		s.Potential[v] = (r.labels[v].potential - r.labels[r.root].potential) >> shift
	}
	return s
}

// balanced returns the supplies with the root's.
func (n *Network) balanced() []int64 {
	total := int64(0)
	for _, supply := range n.Supply {
		total += supply
	}
	return append(slices.Clip(n.Supply), -total)
}
