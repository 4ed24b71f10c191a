package network

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// twins are the edges that a file lists in both directions, with the same weight and
// attributes. Each pairs off once, so parallel roads stay separate edges.
type twins struct {
	isWayBack []bool // by edge: it is the later of a pair; nil if there is none
	pairs     int    // loops aside
	single    int    // edges with no twin, loops aside
	opposed   int    // edges whose ends are also joined the other way, at any weight
}

// A stub is an edge as seen from its lower end.
type stub struct {
	far, edge int32
	weight    float64
}

// findTwins takes linear time, apart from sorting the edges at each node.
func (l *Edges) findTwins(nodes int) (t twins) {
	u, v := l.U.All(), l.V.All()
	for e := range u {
		if u[e] != v[e] {
			t.single++
		}
	}
	stubs, start := l.stubs(l.mayBeOpposed(), nodes)
	for near := 0; near < nodes && len(stubs) > 0; near++ {
		own := stubs[start[near]:start[near+1]]
		slices.SortFunc(own, func(a, b stub) int {
			if a.far != b.far {
				return cmp.Compare(a.far, b.far)
			}
			return cmp.Compare(a.weight, b.weight)
		})
		for len(own) > 0 {
			parallel := leadingRun(own, func(a, b stub) bool { return a.far == b.far })
			if own = own[len(parallel):]; len(parallel) > 1 {
				t.pairOff(l, parallel)
			}
		}
	}
	return t
}

// mayBeOpposed lists the edges whose ends are also joined the other way, and a few more.
// It keeps two bits for each hash of the ends, so most files need nothing sorted.
func (l *Edges) mayBeOpposed() (edges []int32) {
	u, v := l.U.All(), l.V.All()
	const upwards, downwards, both = 1, 2, 3
	seen := make([]uint64, len(u)/4+1)
	place := func(e int) (word, shift uint64) {
		hash := mix(uint64(min(u[e], v[e]))<<32 | uint64(max(u[e], v[e])))
		at, _ := bits.Mul64(hash, 32*uint64(len(seen)))
		return at / 32, at % 32 * 2
	}
	for e := range u {
		word, shift := place(e)
		way := uint64(both)
		if u[e] < v[e] {
			way = upwards
		}
		if u[e] > v[e] {
			way = downwards
		}
		seen[word] |= way << shift
	}
	var found Column[int32]
	for e := range u {
		if word, shift := place(e); seen[word]>>shift&both == both {
			found.Append(int32(e))
		}
	}
	return found.All()
}

// stubs groups edges by their lower ends: those of node x are stubs[start[x]:start[x+1]].
func (l *Edges) stubs(edges []int32, nodes int) (stubs []stub, start []int32) {
	u, v, w := l.U.All(), l.V.All(), l.W.All()
	stubs, start = make([]stub, len(edges)), make([]int32, nodes+1)
	for _, e := range edges {
		start[min(u[e], v[e])]++
	}
	for x := range nodes {
		start[x+1] += start[x]
	}
	for _, e := range edges {
		near := min(u[e], v[e])
		start[near]--
		stubs[start[near]] = stub{max(u[e], v[e]), e, w[e]}
	}
	return stubs, start
}

// pairOff finds the twins among the edges between two nodes, which are sorted by weight.
func (t *twins) pairOff(l *Edges, parallel []stub) {
	u := l.U.All()
	isLoop := u[parallel[0].edge] == l.V.All()[parallel[0].edge]
	if len(leadingRun(parallel, func(a, b stub) bool { return u[a.edge] == u[b.edge] })) < len(parallel) {
		t.opposed += len(parallel)
	}
	for len(parallel) > 0 {
		alike := leadingRun(parallel, func(a, b stub) bool { return isSameWeight(a.weight, b.weight) })
		parallel = parallel[len(alike):]
		slices.SortFunc(alike, func(a, b stub) int { return cmp.Or(l.compareAttributes(a.edge, b.edge), cmp.Compare(a.edge, b.edge)) })
		waiting, last := 0, int32(0) // the edges with no twin yet all go the way of the last of them
		for _, s := range alike {
			if waiting > 0 && l.compareAttributes(last, s.edge) != 0 {
				waiting = 0
			}
			if waiting == 0 || u[last] == u[s.edge] && !isLoop {
				waiting, last = waiting+1, s.edge
				continue
			}
			if waiting--; t.isWayBack == nil {
				t.isWayBack = make([]bool, len(u))
			}
			if t.isWayBack[s.edge] = true; !isLoop {
				t.pairs, t.single = t.pairs+1, t.single-2
			}
		}
	}
}

// isSameWeight overlooks the last digits, in which a street's length differs
// when its pieces are added up from the other end, as OSMnx does.
func isSameWeight(a, b float64) bool {
	return a == b || math.Abs(a-b) <= min(1e-14*math.Abs(a), 1e-9)
}

func (l *Edges) compareAttributes(e, f int32) int {
	for i := range l.Attributes {
		if order := cmp.Compare(*l.Attributes[i].At(int(e)), *l.Attributes[i].At(int(f))); order != 0 {
			return order
		}
	}
	return 0
}

// leadingRun returns the first stubs that are like the very first.
func leadingRun(stubs []stub, alike func(a, b stub) bool) []stub {
	n := 1
	for n < len(stubs) && alike(stubs[0], stubs[n]) {
		n++
	}
	return stubs[:n]
}
