package flow

import (
	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/engine/events"
)

// A tree is what a search by Dijkstra's method has reached.
type tree struct {
	*residual
	way     way
	reached []int32
	parent  []move // by node: the link by which it was reached, or none
	target  int32  // the nearest end of a path so far, or none
	bound   int64  // its distance
	glut    []bool // as in Solution, once it is known that there is no flow
}

func newTree(r *residual) tree { return tree{residual: r, parent: make([]move, len(r.nodes))} }

func (t *tree) begin(w way) { t.way, t.target, t.bound = w, none, unreached }

func (t *tree) mark(v int32, distance int64, parent move) {
	if t.labels[v].distance == unreached {
		t.reached = append(t.reached, v)
	}
	t.labels[v].distance, t.parent[v] = distance, parent
}

// tighten gives length 0 to the paths that are no longer than the bound, and forgets the distances.
func (t *tree) tighten() {
	for _, v := range t.reached {
		if distance := t.labels[v].distance; distance < t.bound {
			t.shorten(v, t.way, t.bound-distance)
		}
		t.labels[v].distance = unreached
	}
	t.work += len(t.reached)
	t.reached = t.reached[:0]
}

// augment carries so much from the source to the target.
func (t *tree) augment(amount int64) {
	for v := t.target; t.parent[v] != none; {
		l := *t.link(t.parent[v])
		v = t.tail(l.move)
		t.carry(v, l, t.way, amount)
	}
}

// noteGlut takes a search that has run out of links. Nothing can leave what it has reached, or backward enter it.
func (t *tree) noteGlut() {
	t.glut = make([]bool, len(t.nodes))
	for v, l := range t.labels {
		t.glut[v] = (l.distance != unreached) == (t.way == forward)
	}
}

// A search is the state of the tuned method.
type search struct {
	tree
	queue *events.Queue
	bidding
}

// openingSearches is the budget of a solve, beside one search for each node.
const openingSearches = 1024

func newSearch(r *residual) *search {
	n := len(r.nodes)
	each := int64(len(r.links) + pushWork*n)
	r.budget = each * min(openingSearches+int64(n), Endless/each)
	return &search{tree: newTree(r), queue: events.NewQueue(n)}
}

// patience is how many passes over the network the shortest paths may look
// likely to need. Beyond that, a round of the auction costs less.
const patience = 24

// routeExactly moves each excess and then each deficit along shortest paths, and
// reports whether that has ended the solve. Unless it must persist, it gives up
// when the pace of its latest searches is too slow for what is left.
func (s *search) routeExactly(persist bool) (done bool, err error) {
	left := s.totalLoad()
	lapLeft, lapBudget := left, s.budget
	for _, w := range ways {
		for v := range s.root {
			for s.load(v, w) > 0 {
				left -= s.route(v, w)
				if err := s.charge(); err != nil || s.glut != nil {
					return true, err
				}
				if work := lapBudget - s.budget; !persist && work > int64(s.size()/2) {
					if left/(lapLeft-left) > patience*int64(s.size())/work {
						return false, nil
					}
					lapLeft, lapBudget = left, s.budget
				}
			}
		}
	}
	return true, nil
}

// route moves what it can of a node's load to the nearest node that wants it,
// or to the root. It returns by how much the loads have fallen in all.
func (s *search) route(source int32, w way) int64 {
	s.begin(w)
	s.enqueue(source, 0, none)
	for v := s.next(); v != none; v = s.next() {
		s.scan(v)
	}
	if s.queue.Reset(); s.target == none {
		s.noteGlut()
		return 0
	}
	s.unsafe = s.unsafe || s.bound > safe
	s.tighten()

	amount, ends := s.load(source, w), int64(1)
	if s.target != s.root {
		amount, ends = min(amount, -s.load(s.target, w)), 2
	}
	for v := s.target; v != source; v = s.tail(s.parent[v]) {
		amount = min(amount, s.room(s.parent[v].along(w)))
	}
	s.augment(amount)
	return ends * amount
}

func (s *search) enqueue(v int32, distance int64, parent move) {
	s.mark(v, distance, parent)
	s.queue.Push(blossomdata.Vertex(v), distance)
	s.work += pushWork / 2
}

// next returns the nearest node that has not been scanned, or none if it is no nearer than the target.
func (s *search) next() int32 {
	v := int32(s.queue.Next())
	if v == none || s.queue.Now() >= s.bound {
		return none
	}
	if s.queue.Now() > safe {
		s.unsafe = true
		return none
	}
	return v
}

func (s *search) scan(v int32) {
	links, labels, sign := s.open(v, s.way), s.labels, s.way.sign()
	now, bound := labels[v].distance, s.bound
	base := now + sign*labels[v].potential
	s.work += pushWork
	for i := range links {
		l := &links[i]
		head := &labels[l.head]
		if distance := base + sign*(l.cost-head.potential); distance < bound && distance < head.distance {
			s.reach(l, distance)
			if bound = s.bound; bound == now {
				s.work += i
				return
			}
		}
	}
	s.work += len(links)
}

// reach looks one link ahead for the root, since an early bound keeps most nodes out of the queue.
func (s *search) reach(l *link, distance int64) {
	v := l.head
	if v == s.root || s.load(v, s.way) < 0 {
		s.mark(v, distance, l.move)
		s.target, s.bound = v, distance
		return
	}
	if m := s.nodes[v].toRoot; m != none && s.room(m.along(s.way)) > 0 {
		if further := distance + s.length(v, s.link(m), s.way); further < s.bound {
			s.mark(s.root, further, m)
			s.target, s.bound = s.root, further
		}
	}
	if distance < s.bound {
		s.enqueue(v, distance, l.move)
	} else {
		s.mark(v, distance, l.move)
	}
}
