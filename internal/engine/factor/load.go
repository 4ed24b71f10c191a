package factor

// load starts the engine, which must have no blossoms yet, from the given duals.
// An edge that they do not leave tight has all its copies taken or none, and
// likewise a vertex whose dual is not 0 aims for a bound. That leaves no slack
// negative, provided that nothing unlimited is underrated. A tight edge gets
// the count suggested for it, or with no suggestions as many as both ends can use.
func (s *engine) load(y []int64, sizeDual int64, suggested []int64) error {
	p := &s.problem
	s.sizeDual = sizeDual
	s.watch([2]int64{sizeDual})
	for v := range s.order() {
		s.vertices[v].p = [2]int64{y[v], -y[v]}
		s.watch(s.vertices[v].p)
	}
	if s.unsafe {
		return s.charge()
	}

	degree := make([]int64, p.N)
	take := func(e int, count int64) {
		s.setCopies(int32(e), [2]int64{p.capacity(e) - count, count}, 2*p.W[e]-sizeDual)
		degree[p.U[e]] += count
		degree[p.V[e]] += count
	}
	var tight []int32
	for e, w := range p.W {
		switch slack := y[p.U[e]] + y[p.V[e]] + sizeDual - 2*w; {
		case p.capacity(e) == 0:
		case slack < 0:
			take(e, p.capacity(e))
		case slack == 0 && suggested != nil:
			take(e, min(suggested[e], p.capacity(e)))
		case slack == 0 && p.Kind != Exact:
			tight = append(tight, int32(e))
		default:
			take(e, 0)
		}
		if err := s.monitor.Spend(1); err != nil {
			return err
		}
	}
	for _, e := range tight {
		take(int(e), s.usefulCopies(int(e), y, degree))
	}

	for v := range s.order() {
		least, most := p.degreeRange(v, y[v])
		target := min(max(degree[v], least), most)
		s.setNeed(v, target-degree[v])
		if p.Min[v] < p.Max[v] {
			s.setCopies(s.halfEdge(v), [2]int64{target - p.Min[v], min(p.Max[v], endless) - target}, 0)
		}
	}
	return nil
}

func (s *engine) halfEdge(v vertex) int32 { return int32(len(s.problem.W)) + int32(v) }

// degreeRange returns the degrees that a vertex with the given dual may end with.
func (p *Problem) degreeRange(v vertex, y int64) (least, most int64) {
	least, most = p.Min[v], min(p.Max[v], endless)
	if y > 0 {
		least = most
	} else if y < 0 {
		most = least
	}
	return least, most
}

// usefulCopies returns how many copies of a tight edge one end needs and the other has room for.
func (s *engine) usefulCopies(e int, y, degree []int64) int64 {
	p := &s.problem
	u, v := vertex(p.U[e]), vertex(p.V[e])
	leastU, mostU := p.degreeRange(u, y[u])
	leastV, mostV := p.degreeRange(v, y[v])
	count := min(max(leastU-degree[u], leastV-degree[v]), mostU-degree[u], mostV-degree[v])
	if u == v {
		count /= 2
	}
	return max(min(count, p.capacity(e)), 0)
}

// beginFilling turns from meeting the bounds to adding edges. The half-edges go,
// so every vertex below its upper bound is loose, and they all have the dual 0.
// As these duals fall together, each subgraph on the way is the heaviest of its size.
func (s *engine) beginFilling() {
	s.clearTrees()
	s.settleAll()
	for v := range s.order() {
		// Such blossoms may hold vertices that are about to be loose.
		for s.inBlossom(v) && s.maximalDual(s.maximalOf(v).node) == 0 {
			s.open(s.leader(v))
		}
	}
	s.filling, s.wanted = true, s.problem.Edges
	for e := range s.problem.W {
		s.wanted -= s.copies(int32(e))[matched]
	}
	for v := range s.order() {
		if s.problem.Max[v] == 0 {
			continue
		}
		s.setNeed(v, s.copies(s.halfEdge(v))[matched])
		s.setCopies(s.halfEdge(v), [2]int64{}, 0)
		if s.inBlossom(v) && s.vertices[v].loose {
			s.setBase(s.leader(v), s.ownLink(v))
		}
	}
}
