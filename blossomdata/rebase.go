package blossomdata

// WayToBase returns the direction in which an alternating path leaves the child
// c for the base of its parent, having come to c by a matched or unmatched edge.
// The child must not hold the base.
func (f *Forest) WayToBase(c Node, arrivedMatched bool) Direction {
	if f.HasBaseEdge(c) {
		return f.places[c].exit
	}
	return Direction(f.places[c].matched == arrivedMatched)
}

// Turn rematches the cycle of b, and nothing deeper, for a base edge that leaves
// from the child c and is matched or not. It passes each link that changes to
// flipped, unless that is nil. It takes time proportional to their number.
func (f *Forest) Turn(b, c Node, matched bool, flipped func(Link)) {
	f.blossom(b).settled = false
	f.turn(b, c, matched, flipped, false)
}

// A job is a child whose base edge has changed, or may have.
type job struct {
	child   Node
	base    Vertex
	matched bool
}

func (f *Forest) turn(b, c Node, matched bool, flipped func(Link), queue bool) {
	whole := f.blossom(b)
	former, wasHeavy := whole.base, whole.heavy
	whole.base, whole.heavy = c, !matched
	f.steps++
	// A vertex that keeps the base but changes sides flips the whole cycle.
	if c == former && (f.HasBaseEdge(c) || wasHeavy != matched) {
		return
	}
	d := f.WayToBase(c, !matched)
	for at := c; ; {
		next, l := f.Step(at, d)
		if d == Forward {
			f.places[at].matched = !l.Matched
		} else {
			f.places[next].matched = !l.Matched
		}
		if flipped != nil {
			flipped(l.Flipped())
		}
		// A blossom on the path trades its base edge for its other edge on the path.
		if at != c {
			f.places[at].exit = !f.places[at].exit
			f.queue(at, queue)
		}
		f.steps++
		if at = next; at == former {
			f.places[at].exit = !d
			f.queue(at, queue && at != c)
			return
		}
	}
}

func (f *Forest) queue(c Node, wanted bool) {
	if wanted {
		_, l := f.Step(c, f.places[c].exit)
		f.jobs = append(f.jobs, job{c, l.From, l.Matched})
	}
}

// Rebase rematches the settled, maximal node b for a new base edge, and leaves
// it settled. It visits only the blossoms that change. Each link that changes
// goes to flipped, unless that is nil.
func (f *Forest) Rebase(b Node, base Link, flipped func(Link)) {
	if f.IsBlossom(b) && !f.hasBase(b, base.From, base.Matched) {
		f.rebase(b, base, flipped, false)
	}
}

func (f *Forest) hasBase(b Node, v Vertex, matched bool) bool {
	return f.blossom(b).baseVertex == v && f.blossom(b).heavy != matched
}

// Settle is Rebase for a node that need not be settled. It takes time
// at most proportional to the size of b, and skips what has not changed since it was last settled.
func (f *Forest) Settle(b Node, base Link, flipped func(Link)) {
	f.rebase(b, base, flipped, true)
}

func (f *Forest) rebase(b Node, base Link, flipped func(Link), all bool) {
	for f.jobs = append(f.jobs, job{b, base.From, base.Matched}); len(f.jobs) > 0; {
		j := f.jobs[len(f.jobs)-1]
		f.jobs = f.jobs[:len(f.jobs)-1]
		f.anchors[j.base] = j.child
		if all && f.IsBlossom(j.child) && f.blossom(j.child).settled && f.hasBase(j.child, j.base, j.matched) {
			continue
		}
		// Every blossom on the way up from the base has the same base edge.
		for c := Node(j.base); c != j.child; c = f.places[c].parent {
			parent := f.places[c].parent
			f.turn(parent, c, j.matched, flipped, !all)
			f.blossom(parent).baseVertex, f.blossom(parent).settled = j.base, true
			for other := f.places[c].next; all && other != c; other = f.places[other].next {
				f.queue(other, true)
				f.steps++
			}
		}
	}
}
