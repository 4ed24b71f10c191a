package factor

// A copy of an edge is of one of two types, which index pairs throughout.
const (
	unmatched = 0
	matched   = 1
)

func typeOf(isMatched bool) int {
	if isMatched {
		return matched
	}
	return unmatched
}

// endless stands in for an unlimited count. No solve can use it up, or overflow it.
const endless = 1 << 62

// An arc is an entry of an adjacency list.
type arc struct {
	bits int64 // the weight, above one bit for each type of which there is a copy
	head vertex
	edge int32
}

const typeBits = 2

// weight is twice the edge's weight, which keeps every dual whole, less the dual of the size.
func (a *arc) weight() int64 { return a.bits >> typeBits }

func (a *arc) has(t int) bool { return a.bits>>t&1 == 1 }

// adjacency lists the edges that have copies. A loop is listed once, and the sink has no list.
//
// The given edges are followed by one half-edge for each vertex, which leads to
// the sink and has weight 0. Taking a copy of it stands in for a unit of degree
// that the vertex may do without.
type adjacency struct {
	start []uint32    // the arcs of v are arcs[start[v]:start[v+1]]
	arcs  []arc       // arcs[0] is in no list: it absorbs writes for edges that have no arc
	edges [][2]uint32 // the arcs of each edge
	// counts holds the copies of each type, for the edges from firstCounted on.
	// Those before have one copy at most, which their arcs' bits describe. Inside
	// a blossom, both are as of when its cycle was last turned.
	counts       [][2]int64
	firstCounted int32
	// For a Joiner, changed lists once each edge that has been flipped. Otherwise isChanged is nil.
	changed   []int32
	isChanged []bool
}

// copies returns how many copies of each type an edge has.
func (a *adjacency) copies(e int32) [2]int64 {
	if e >= a.firstCounted {
		return a.counts[e-a.firstCounted]
	}
	bits := a.arcs[a.edges[e][0]].bits
	if a.edges[e][0] == 0 {
		bits = 0
	}
	return [2]int64{bits >> unmatched & 1, bits >> matched & 1}
}

func (a *adjacency) from(v vertex) []arc { return a.arcs[a.start[v]:a.start[v+1]] }

func (s *engine) buildAdjacency() error {
	p, m := &s.problem, len(s.problem.W)
	flexible := func(v int) bool { return p.Min != nil && p.Min[v] < p.Max[v] }
	// Counts go two places up, so that filling the lists leaves each start in its place.
	next, halfEdges := make([]uint32, p.N+2), 0
	next[0], next[1] = 1, 1
	for e := range m {
		if p.capacity(e) > 0 {
			if next[p.U[e]+2]++; p.U[e] != p.V[e] {
				next[p.V[e]+2]++
			}
		}
	}
	for v := range p.N {
		if flexible(v) {
			next[v+2]++
			halfEdges = p.N
		}
		next[v+2] += next[v+1]
	}

	s.adjacency = adjacency{start: next[:p.N+1], arcs: make([]arc, next[p.N+1]), edges: make([][2]uint32, m+halfEdges)}
	if p.Capacity == nil {
		s.firstCounted = int32(m)
	}
	s.counts = make([][2]int64, len(s.edges)-int(s.firstCounted))
	add := func(tail, head int32, e int) uint32 {
		s.arcs[next[tail+1]] = arc{head: vertex(head), edge: int32(e)}
		next[tail+1]++
		return next[tail+1] - 1
	}
	for v := range p.N {
		if flexible(v) {
			s.edges[m+v][0] = add(int32(v), int32(p.N), m+v)
		}
	}
	for e := range m {
		if u, v := p.U[e], p.V[e]; p.capacity(e) > 0 {
			if s.edges[e][0] = add(u, v, e); u != v {
				s.edges[e][1] = add(v, u, e)
			}
		}
		if err := s.monitor.Spend(1); err != nil {
			return err
		}
	}
	return nil
}

// setCopies gives an edge its counts and its arcs their weight.
func (a *adjacency) setCopies(e int32, copies [2]int64, weight int64) {
	bits := weight<<typeBits | min(copies[unmatched], 1)<<unmatched | min(copies[matched], 1)<<matched
	if a.arcs[a.edges[e][0]].bits, a.arcs[a.edges[e][1]].bits = bits, bits; e >= a.firstCounted {
		a.counts[e-a.firstCounted] = copies
	}
}

// flip changes so many copies of l's edge from l's type to the other. The
// edge may be none, for a loose vertex's own link.
func (a *adjacency) flip(l link, amount int64) {
	if l.Edge == none {
		return
	}
	if a.isChanged != nil && !a.isChanged[l.Edge] {
		a.isChanged[l.Edge], a.changed = true, append(a.changed, l.Edge)
	}
	if l.Edge < a.firstCounted {
		arcs := &a.edges[l.Edge]
		bits := a.arcs[arcs[0]].bits ^ (1<<matched | 1<<unmatched)
		a.arcs[arcs[0]].bits, a.arcs[arcs[1]].bits = bits, bits
		return
	}
	copies, t := a.copies(l.Edge), typeOf(l.Matched)
	copies[t] -= amount
	copies[1-t] += amount
	a.setCopies(l.Edge, copies, a.arcs[a.edges[l.Edge][0]].weight())
}

// flipped records that the forest has changed a link to the type that l has.
func (a *adjacency) flipped(l link) { a.flip(l.Flipped(), 1) }
