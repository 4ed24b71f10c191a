// Package flow solves minimum-cost flow problems by the network simplex
// method. The size of the capacities hardly affects its speed. It has no useful
// bound of its own, so it gives up after a number of pivots linear in the network.
package flow

import (
	"errors"

	"github.com/blossom/blossom/internal/control"
)

// An Arc carries from 0 to Capacity units of flow. Its Cost is at most 2⁵⁹ in magnitude.
type Arc struct {
	From, To       int32
	Cost           int64
	Capacity, Flow int64
}

// Endless is the capacity of an arc that has no limit. No cycle of such arcs may have negative cost.
const Endless = 1 << 62

// A Network is a flow problem. Its last node is the root, which has whatever supply balances the others.
type Network struct {
	Arcs   []Arc
	Supply []int64 // by node other than the root; negative for a demand
	// Penalty is, by node other than the root, the cost of each unit by which its supply is missed.
	Penalty []int64
}

// ErrGaveUp means that the pivots ran out, or that the potentials grew too large.
var ErrGaveUp = errors.New("the network simplex gave up")

const (
	pivotsPerArc     = 16
	largestPotential = 1 << 59
)

// Solve sets the Flow of every arc so that costs and penalties are least. The
// Flow given is a first guess, and must be 0 or the Capacity. It
// returns potentials, 0 at the root, for which Cost + potential[From] -
// potential[To] is not negative on an arc with room nor positive on one with
// flow. It also reports whether any supply was missed.
//
// Solve appends two arcs for each node to the network's, and uses spare capacity in that slice.
func (n *Network) Solve(monitor *control.Monitor) (potential []int64, missed bool, err error) {
	given := len(n.Arcs)
	t := newTree(n)
	for pivots := pivotsPerArc * len(t.arcs); ; pivots-- {
		entering := t.price()
		if entering < 0 {
			break
		}
		if t.pivot(entering); t.tooLarge {
			t.recentre()
		}
		if pivots == 0 || t.tooLarge {
			return nil, false, ErrGaveUp
		}
		if err := monitor.Spend(t.work); err != nil {
			return nil, false, err
		}
		t.work = 0
	}
	if t.recentre(); t.tooLarge {
		return nil, false, ErrGaveUp
	}
	for _, a := range t.arcs[given:] {
		missed = missed || a.Flow > 0
	}
	n.Arcs = t.arcs[:given]
	return t.potential, missed, nil
}

// price returns the arc that gains most per unit in the next block of arcs
// that has any such, or -1 if the flow is optimal.
func (t *tree) price() int {
	for seen := 0; seen < len(t.arcs); {
		from := t.nextPriced
		to := min(from+t.block, len(t.arcs))
		best, steepest := -1, int64(0)
		for i := from; i < to; i++ {
			if slope := int64(t.side[i]) * t.reducedCost(&t.arcs[i]); slope < steepest {
				best, steepest = i, slope
			}
		}
		seen, t.work, t.nextPriced = seen+to-from, t.work+to-from, to%len(t.arcs)
		if best >= 0 {
			return best
		}
	}
	return -1
}

// pivot pushes flow round the cycle that an arc closes, and swaps it for an arc that blocks.
func (t *tree) pivot(entering int) {
	a := &t.arcs[entering]
	tail, head := a.From, a.To
	if t.side[entering] == full {
		tail, head = head, tail
	}
	// The cycle runs down from the apex to tail, and up from head. Taking the last
	// arc that blocks keeps the tree strongly feasible, which rules out cycling.
	amount, below, onTailSide := a.Capacity, int32(none), false
	u, v := tail, head
	for u != v {
		if t.work++; t.nodes[u].size < t.nodes[v].size {
			if room := t.room(u, false); room < amount {
				amount, below, onTailSide = room, u, true
			}
			u = t.nodes[u].parent
		} else {
			if room := t.room(v, true); room <= amount {
				amount, below, onTailSide = room, v, false
			}
			v = t.nodes[v].parent
		}
	}
	if amount > 0 {
		a.Flow += int64(t.side[entering]) * amount
		t.push(tail, u, -amount)
		t.push(head, u, amount)
	}

	switch {
	case below == none:
		t.side[entering] = -t.side[entering]
	case onTailSide:
		t.rehang(tail, below, head, u, entering)
	default:
		t.rehang(head, below, tail, u, entering)
	}
}
