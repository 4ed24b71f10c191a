package paths

import "github.com/blossom/blossom/internal/proof/dual"

// A nested is a node of the nest. Its dual changes only once it is in the tree.
type nested struct {
	dual.PathNode
	depth   int64 // minus the Z of it and all around it
	after   int32 // the first node that it does not hold
	top     int32 // of a vertex: the last node around it to have been maximal outside the tree
	entered bool  // it has been in the tree
}

func (n *nested) isVertex() bool { return n.End == n.Start+1 }

func (f *forest) loadNest(nodes []dual.PathNode) {
	f.nest = make([]nested, len(nodes))
	for i, n := range nodes {
		own := &f.nest[i]
		if *own = (nested{PathNode: n, depth: -n.Z, after: int32(i + 1), top: int32(i)}); n.Parent != none {
			own.depth, own.top = own.depth+f.nest[n.Parent].depth, f.nest[n.Parent].top
		}
		if own.isVertex() {
			f.vertices[n.Base].leaf, f.vertices[n.Base].base = int32(i), n.BaseEdge
		}
	}
	for i := len(nodes) - 1; i >= 0; i-- {
		if parent := nodes[i].Parent; parent != none {
			f.nest[parent].after = max(f.nest[parent].after, f.nest[i].after)
		}
	}
}

// within returns minus the Z of the nodes from b down to the vertex v, without b's own.
func (s *Sweep) within(b, v int32) int64 { return s.nest[s.vertices[v].leaf].depth - s.nest[b].depth }

// radius returns minus the Z of all the nodes around v, which is outside the tree.
func (s *Sweep) radius(v int32) int64 {
	leaf := s.vertices[v].leaf
	if leaf == none {
		return 0
	}
	top := s.nest[leaf].top
	return s.within(top, v) - s.nest[top].Z
}

// leftOf returns what is left of the dual of the inner node based at v.
func (s *Sweep) leftOf(v int32) int64 {
	return 2*s.vertices[v].distance - s.now - s.within(s.nodes[v].nested, v)
}

// enter puts the maximal node b of the nest in the tree, by an edge at its vertex v.
func (s *Sweep) enter(b, e, v int32) {
	n := &s.nest[b]
	n.entered = true
	s.place(n.Base, b, e, v)
	s.queue.Cancel(vertex(n.Base))
	if e == n.BaseEdge {
		s.turnOuter(n.Base, s.now+n.Z)
		return
	}
	if base := s.see(n.Base); base.status != leading {
		base.status, base.distance = leading, (s.now-n.Z+s.within(b, n.Base))/2
		s.pending = append(s.pending, n.Base)
	}
	s.schedule(n.Base, s.now-n.Z)
}

// turnOuter gives the node based at v its level, and so its vertices their distances.
func (s *Sweep) turnOuter(v int32, level int64) {
	b := s.nodes[v].nested
	for i := b; i < s.nest[b].after; i++ {
		if n := &s.nest[i]; n.isVertex() {
			s.queue.Cancel(vertex(n.Base))
			s.settle(n.Base, (level-s.within(b, n.Base))/2)
			s.sets.Join(v, n.Base)
		}
	}
	s.nodes[v].level, s.top[s.sets.Root(v)] = level, v
}

// expand replaces the inner node based at v, whose dual has run out, by its children.
// Those on the way from its entry to its base stay in the tree. A lone vertex turns outer.
func (s *Sweep) expand(v int32) {
	whole := s.nodes[v]
	if s.nest[whole.nested].isVertex() {
		s.vertices[v].base = whole.up
		s.turnOuter(v, s.now)
		return
	}
	cycle, at := s.cycle[:0], 0
	for c := whole.nested + 1; c < s.nest[whole.nested].after; c = s.nest[c].after {
		if cycle = append(cycle, c); c <= s.vertices[whole.upFrom].leaf {
			at = len(cycle) - 1
		}
	}
	s.cycle = cycle
	s.enter(cycle[at], whole.up, whole.upFrom)
	for forwards := s.nest[cycle[at]].BaseEdge == s.nest[cycle[at]].Link; at != 0; {
		if n := &s.nest[cycle[at]]; forwards {
			at = (at + 1) % len(cycle)
			s.enter(cycle[at], n.Link, s.across(n.Link, n.LinkFrom))
		} else {
			at--
			s.enter(cycle[at], s.nest[cycle[at]].Link, s.nest[cycle[at]].LinkFrom)
		}
	}
	for _, c := range cycle {
		if !s.nest[c].entered {
			s.release(c)
		}
	}
}

// release makes b maximal outside the tree, where the offers to its vertices count again.
func (s *Sweep) release(b int32) {
	s.work += int(s.nest[b].after - b)
	for i := b; i < s.nest[b].after; i++ {
		n := &s.nest[i]
		if n.top = b; n.isVertex() && s.vertices[n.Base].distance != dual.Unlimited {
			s.queue.Cancel(vertex(n.Base))
			s.schedule(n.Base, 2*s.vertices[n.Base].distance-s.radius(n.Base))
		}
	}
}
