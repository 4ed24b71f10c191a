package flow

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/heap"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// orlin is the state of Orlin's algorithm. It moves flow in lots, whose size
// halves from phase to phase. An arc that carries far more than a lot can never
// empty again, so its ends are from then on one cluster, with one balance. A
// cluster causes O(log N) searches before it joins another, so there are
// O(N log N) in all on N nodes, whatever the supplies.
//
// The method knows no capacities. So an arc that has one becomes a junction: a
// node that demands the capacity, from the tail at the arc's cost or from the head for nothing.
type orlin struct {
	tree
	junctions int32 // the first; the given nodes and their root come before it
	given     Network

	lot      int64 // a power of 2 that divides every flow
	clusters primitive.UnionFind
	balance  []int64 // by node: the excess of the cluster that it stands for, or 0
	bonds    []move  // the arcs by which clusters have joined
	searches int

	arena   heap.Arena[int64, int32]
	heap    heap.Fibonacci[int64, int32]
	handles []heap.Handle // by node other than a junction
}

func newOrlin(n Network, monitor *control.Monitor) (*orlin, error) {
	r, err := newResidual(n.withoutCapacities(), monitor)
	if err != nil {
		return nil, err
	}
	first := len(n.Supply) + 1
	o := &orlin{tree: newTree(r), junctions: int32(first), given: n, clusters: primitive.NewUnionFind(len(r.nodes)), handles: make([]heap.Handle, first)}
	for _, node := range r.nodes {
		o.balance = append(o.balance, node.excess)
	}
	// With the junctions low enough, the only arcs to mend are those that were given as endless.
	for v := o.junctions; v < r.root; v++ {
		r.shorten(v, backward, r.shortest(v, backward))
	}
	return o, r.mendEndless()
}

// withoutCapacities keeps the numbers of the arcs and nodes. Its own root has no arcs.
func (n Network) withoutCapacities() Network {
	supply, arcs := n.balanced(), make([]Arc, n.Arcs)
	for i := range n.Arcs {
		a := n.Arc(i)
		if a.isListed() && a.Capacity != Endless {
			junction := int32(len(supply))
			supply[a.To] += a.Capacity
			supply, arcs = append(supply, -a.Capacity), append(arcs, Arc{From: a.To, To: junction, Capacity: Endless})
			a.To, a.Capacity = junction, Endless
		}
		a.Flow = 0
		arcs[i] = a
	}
	return Network{Supply: supply, Arcs: len(arcs), Arc: func(i int) Arc { return arcs[i] }, Guess: n.Guess}
}

func (o *orlin) solve() (*Solution, error) {
	for o.lot = Endless; o.nextLot(); {
		o.joinClusters()
		if err := o.phase(); err != nil {
			return nil, err
		}
		if o.glut != nil {
			return &Solution{Glut: o.glut[:o.junctions]}, nil
		}
	}
	o.settleClusters()
	s, root := o.solution(nil), o.junctions-1
	for v := range root {
		s.Potential[v] -= s.Potential[root]
	}
	s.Flow, s.Potential = s.Flow[:o.given.Arcs], s.Potential[:root]
	return s, o.charge()
}

// trifle returns the largest balance that is not worth a lot. Those of all the clusters add up to less than one.
func (o *orlin) trifle() int64 { return o.lot / int64(len(o.nodes)) }

// isLarge reports whether a balance is nearly a lot, or more.
func (o *orlin) isLarge(balance int64) bool { return balance >= o.lot-o.trifle() }

// nextLot halves the lot until some balance is large, and reports whether any is left.
func (o *orlin) nextLot() bool {
	most := max(slices.Max(o.balance), -slices.Min(o.balance))
	if most == 0 {
		return false
	}
	if o.lot = min(o.lot, 1<<bits.Len64(uint64(most))); !o.isLarge(most) {
		o.lot /= 2
	}
	return true
}

// joinClusters joins the ends of each arc that has more flow than all the phases to come can move.
func (o *orlin) joinClusters() {
	for i := range o.arcs {
		if m := move(2 * i); o.room(m.reversed())/o.lot > 8*int64(len(o.nodes)) && o.room(m) > 0 {
			if u, v := o.clusters.Root(o.tail(m)), o.clusters.Root(o.link(m).head); u != v {
				total := o.balance[u] + o.balance[v]
				o.clusters.Join(u, v)
				o.balance[u], o.balance[v] = 0, 0
				o.balance[o.clusters.Root(u)], o.bonds = total, append(o.bonds, m)
			}
		}
	}
	o.work += o.size()
}

// phase moves lots until no balance is large. One that it turns from a deficit to an excess, or back, is not large.
func (o *orlin) phase() error {
	for _, w := range ways {
		for v := range o.root {
			for o.isLarge(w.sign() * o.balance[v]) {
				if o.findPath(v, w); o.target == none {
					o.noteGlut()
					return o.charge()
				}
				o.tighten()
				o.augment(o.lot)
				o.balance[v] -= w.sign() * o.lot
				o.balance[o.target] += w.sign() * o.lot
				if err := o.charge(); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// findPath is Dijkstra's method, up to the nearest cluster that wants more than a trifle.
func (o *orlin) findPath(source int32, w way) {
	o.searches++
	o.begin(w)
	o.arena.Reset()
	o.heap = o.arena.NewHeap()
	for o.reach(source, 0, none); ; {
		distance, v, ok := o.heap.ExtractMin()
		if !ok || distance >= o.bound {
			return
		}
		o.scan(v)
	}
}

func (o *orlin) scan(v int32) {
	links := o.open(v, o.way)
	o.work += pushWork + len(links)
	for i := range links {
		l := &links[i]
		if distance := o.labels[v].distance + o.length(v, l, o.way); distance < min(o.bound, o.labels[l.head].distance) {
			o.reach(l.head, distance, l.move)
		}
	}
}

// reach passes straight through a junction, which has two links. So the heap holds only the n given nodes.
func (o *orlin) reach(v int32, distance int64, parent move) {
	queued := o.labels[v].distance != unreached
	switch o.mark(v, distance, parent); {
	case distance > safe:
		o.unsafe = true
	case -o.way.sign()*o.balance[v] > o.trifle():
		o.target, o.bound = v, distance
	case v >= o.junctions:
		o.scan(v)
	case queued:
		o.heap.DecreaseKey(o.handles[v], distance)
	default:
		o.handles[v] = o.heap.Insert(distance, v)
	}
}

// settleClusters evens out each cluster over its bonds, which are a tree, from the leaves inwards.
func (o *orlin) settleClusters() {
	degree, last := make([]int32, len(o.nodes)), make([]move, len(o.nodes)) // last is the XOR of a node's moves along bonds
	for _, bond := range o.bonds {
		for _, m := range [...]move{bond, bond.reversed()} {
			degree[o.tail(m)]++
			last[o.tail(m)] ^= m
		}
	}
	for leaf := range o.root {
		for v := leaf; degree[v] == 1; {
			l := *o.link(last[v])
			o.push(v, l.head, l.move, o.nodes[v].excess)
			degree[v], v = 0, l.head
			degree[v]--
			last[v] ^= l.move.reversed()
		}
	}
}
