package flow

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

const (
	none      = -1
	unreached = events.Never

	// safe bounds every potential and distance, so that no sum of a few can overflow.
	safeBits = 60
	safe     = 1 << safeBits
)

// A way is a direction. An excess is pushed forward, and a deficit is its mirror image.
type way int32

const (
	forward way = iota
	backward
)

var ways = [...]way{forward, backward}

func (w way) sign() int64 { return 1 - 2*int64(w) }

// A move is an arc and a way along it: 2·arc + way.
type move int32

func (m move) along(w way) move { return m ^ move(w) }
func (m move) reversed() move   { return m ^ 1 }

// A link is a move as listed at the node that it leaves.
type link struct {
	cost int64
	head int32
	move move
}

// An arcState is indexed by way. The room backward is the flow.
type arcState struct {
	room  [2]int64
	place [2]uint32 // in residual.links
}

// A nodeState divides a node's links in three, so that a scan in either way sees only those that it can use.
type nodeState struct {
	excess int64
	// From edge[0] the links have room outwards only, from edge[1] both ways, and from edge[2] to edge[3] inwards only.
	edge   [4]uint32
	toRoot move // one of the node's moves to the root, or none
}

// A label is what a scan needs to know of the head of a link.
type label struct {
	potential int64
	distance  int64 // unreached, except during a search
}

// A residual is a network with a flow that may leave an excess at any node.
type residual struct {
	links  []link
	arcs   []arcState
	nodes  []nodeState
	labels []label
	root   int32

	unit int64 // what the costs have been multiplied by: a power of 2

	hasEndless bool // some arc is
	scratch    []link

	work    int   // not yet charged
	budget  int64 // the work left
	unsafe  bool  // some number has outgrown safe
	monitor *control.Monitor
}

// newResidual starts with the flow that is guessed. It lists no loop, and no arc without capacity.
func newResidual(n Network, monitor *control.Monitor) (*residual, error) {
	order := len(n.Supply) + 1
	r := &residual{nodes: make([]nodeState, order), labels: make([]label, order), root: int32(order - 1), unit: 1, budget: Endless, monitor: monitor}
	next := make([][2]uint32, order)
	for i := range n.Arcs {
		if a := n.Arc(i); a.isListed() {
			next[a.From][forward]++
			next[a.To][backward]++
		}
	}
	place := uint32(0)
	for v, supply := range n.balanced() {
		middle := place + next[v][forward]
		end := middle + next[v][backward]
		r.nodes[v] = nodeState{supply, [4]uint32{place, middle, middle, end}, none}
		r.labels[v].distance, next[v], place = unreached, [2]uint32{place, middle}, end
	}
	for v, potential := range n.Guess {
		r.setPotential(int32(v), potential)
	}

	r.links, r.arcs = make([]link, place), make([]arcState, n.Arcs)
	var guessed []int
	for i := range n.Arcs {
		a := n.Arc(i)
		if r.add(move(2*i), a, next); a.Flow > 0 && a.isListed() {
			guessed = append(guessed, i)
		}
		if err := monitor.Spend(1); err != nil {
			return nil, err
		}
	}
	for _, i := range guessed {
		a := n.Arc(i)
		r.push(a.From, a.To, move(2*i), a.Flow)
	}
	return r, nil
}

func (a Arc) isListed() bool { return a.Capacity > 0 && a.From != a.To }

func (r *residual) add(m move, a Arc, next [][2]uint32) {
	if !a.isListed() {
		if a.Cost < 0 {
			r.arcs[m>>1].room[backward] = a.Capacity
		}
		return
	}
	out, in := next[a.From][forward], next[a.To][backward]
	next[a.From][forward], next[a.To][backward] = out+1, in+1
	r.links[out], r.links[in] = link{a.Cost, a.To, m}, link{-a.Cost, a.From, m.reversed()}
	r.arcs[m>>1] = arcState{[2]int64{a.Capacity}, [2]uint32{out, in}}
	r.hasEndless = r.hasEndless || a.Capacity == Endless
	switch r.root {
	case a.To:
		r.nodes[a.From].toRoot = m
	case a.From:
		r.nodes[a.To].toRoot = m.reversed()
	}
}

// size is the work of a pass over the network.
func (r *residual) size() int { return len(r.arcs) + len(r.nodes) }

// open returns the links of v along which an excess can leave, or backward a deficit.
func (r *residual) open(v int32, w way) []link {
	edge := &r.nodes[v].edge
	return r.links[edge[w&1]:edge[w&1+2]]
}

func (r *residual) room(m move) int64 { return r.arcs[m>>1].room[m&1] }

func (r *residual) link(m move) *link { return &r.links[r.arcs[m>>1].place[m&1]] }

func (r *residual) tail(m move) int32 { return r.link(m.reversed()).head }

// load returns the excess of v, or backward its deficit.
func (r *residual) load(v int32, w way) int64 { return w.sign() * r.nodes[v].excess }

func (r *residual) totalLoad() (total int64) {
	for v := range r.root {
		total += max(r.load(v, forward), r.load(v, backward))
	}
	return total
}

// length returns the reduced cost of a link of v, or backward of its reverse.
func (r *residual) length(v int32, l *link, w way) int64 {
	return w.sign() * (l.cost + r.labels[v].potential - r.labels[l.head].potential)
}

func (r *residual) setPotential(v int32, potential int64) {
	if r.labels[v].potential = potential; uint64(potential+safe) > 2*safe {
		r.unsafe = true
	}
}

// shorten takes so much off the length of each link that leaves v.
func (r *residual) shorten(v int32, w way, by int64) {
	r.setPotential(v, r.labels[v].potential-w.sign()*by)
}

// carry moves so much of the load of v along one of its links. It reorders the links of both ends.
func (r *residual) carry(v int32, l link, w way, amount int64) {
	if w == forward {
		r.push(v, l.head, l.move, amount)
	} else {
		r.push(l.head, v, l.move.reversed(), amount)
	}
}

func (r *residual) push(from, to int32, m move, amount int64) {
	tail, head, room := &r.nodes[from], &r.nodes[to], &r.arcs[m>>1].room
	tail.excess -= amount
	head.excess += amount
	if room[m&1^1] == 0 {
		tail.edge[1]--
		r.relist(m, tail.edge[1])
		r.relist(m.reversed(), head.edge[2])
		head.edge[2]++
	}
	room[m&1^1] += amount
	if room[m&1] -= amount; room[m&1] == 0 {
		tail.edge[2]--
		r.relist(m, tail.edge[2])
		r.relist(m.reversed(), head.edge[1])
		head.edge[1]++
	}
	r.work += pushWork
}

// pushWork is what a push or a visit to a node costs, beside the scan of one link.
const pushWork = 8

// relist swaps a move's link with the one at the given place.
func (r *residual) relist(m move, place uint32) {
	if old := &r.arcs[m>>1].place[m&1]; *old != place {
		other := r.links[place]
		r.links[place], r.links[*old] = r.links[*old], other
		r.arcs[other.move>>1].place[other.move&1], *old = *old, place
	}
}

// charge accounts for the work of the last step, and says whether the solve must stop.
func (r *residual) charge() error {
	work := r.work
	switch r.work, r.budget = 0, r.budget-int64(work); {
	case r.unsafe:
		return control.ErrOverflow
	case r.budget < 0:
		return events.ErrOverBudget
	}
	return r.monitor.Spend(work)
}
