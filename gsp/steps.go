package gsp

// twoHeaded reports whether e is the base edge at both of its ends. Such edges are why the paths form no tree.
func (s *Structure) twoHeaded(e int32) bool {
	return e != none && s.exits[s.solved.in.U[e]].base == e && s.exits[s.solved.in.V[e]].base == e
}

// detoured marks the vertices where a path to the source arrives by their own base edge, and so must leave by another.
// That starts at an edge with two heads, and goes on round the cycle until a base edge agrees.
func (s *Structure) detoured() []bool {
	in := s.solved.in
	marked := make([]bool, in.N)
	for v := range s.solved.inReach {
		if !s.twoHeaded(s.exits[v].base) {
			continue
		}
		for at, came := v, s.exits[v].base; s.exits[at].base == came && !marked[at]; {
			x := s.exits[at]
			marked[at] = true
			at, came = in.FarEnd(x.other, x.inner), x.other
		}
	}
	return marked
}

// inReach yields the vertices that have a path, in order.
func (s *solution[Labels]) inReach(yield func(v int32) bool) {
	for v := range int32(s.in.N) {
		if _, ok := s.reached(s.in.ID(v)); ok && !yield(v) {
			return
		}
	}
}

func (s *solution[Labels]) countReached() (count int) {
	for range s.inReach {
		count++
	}
	return count
}
