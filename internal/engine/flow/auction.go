package flow

import "slices"

// bidding is the state of an auction. No open link is shorter than -step.
type bidding struct {
	step    int64
	updated int64    // the budget at the last update
	bidders []int32  // the nodes that have gained a load, and wait for the next pass
	cursor  []uint32 // by node: how many of its open links it has tried since it last bid
	offers  []offer
	fetched int32 // the sum of loads that are made only to fill the cache
}

// An offer is a link, with its length when its node began to bid.
type offer struct {
	length int64
	move   move
}

const (
	// passesPerUpdate is the work between two updates of all the potentials, in passes over the network.
	passesPerUpdate = 3
	// A node with more than manyLinks is worth a cursor.
	manyLinks = 32
	// batch is how many nodes are fetched into the cache together.
	batch = 32
	// A round may leave one part in leftShare of its load, and a turn one in turnShare.
	leftShare = 1024
	turnShare = 32
)

// auction moves excesses and deficits by turns, one link at a time. This is a round
// of Goldberg and Tarjan's cost scaling, with Bertsekas's bids for its relabelling. The step is a power of 2.
//
// Only the finest round moves all. The last of a load is the slowest to move, and the next round undoes more than that.
func (s *search) auction(step int64) error {
	if s.step, s.updated = step, s.budget; s.cursor == nil {
		s.cursor = make([]uint32, len(s.nodes))
	}
	little := s.totalLoad() / leftShare
	if step == 1 {
		little = 0
	}
	for w := forward; s.totalLoad() > little; w ^= 1 {
		s.bidders = s.bidders[:0]
		for v := range s.root {
			if s.load(v, w) > 0 {
				s.bidders = append(s.bidders, v)
			}
		}
		if err := s.bid(w); err != nil || s.glut != nil {
			return err
		}
	}
	return nil
}

// bid goes over the bidders, and then over those that they have loaded, until little is left.
func (s *search) bid(w way) error {
	var pass []int32
	little := s.biddersLoad(w) / turnShare
	for s.biddersLoad(w) > little {
		if s.updated-s.budget > passesPerUpdate*int64(s.size()) {
			if err := s.update(w); err != nil || s.glut != nil {
				return err
			}
			s.updated = s.budget
		}
		pass, s.bidders = s.bidders, pass[:0]
		for some := range slices.Chunk(pass, batch) {
			s.fetch(some, w)
			for _, v := range some {
				s.discharge(v, w)
				if err := s.charge(); err != nil || s.glut != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (s *search) biddersLoad(w way) (total int64) {
	for _, v := range s.bidders {
		total += s.load(v, w)
	}
	return total
}

// fetch reads the links of several nodes before any is needed, so that their cache misses overlap.
func (s *search) fetch(nodes []int32, w way) {
	for _, v := range nodes {
		if links := s.open(v, w); len(links) > 0 {
			s.fetched += links[0].head + links[len(links)/2].head + links[len(links)-1].head
		}
	}
}

// discharge rids v of its load.
func (s *search) discharge(v int32, w way) {
	if len(s.open(v, w)) > manyLinks && s.useCursor(v, w) {
		return
	}
	links, labels, sign := s.open(v, w), s.labels, w.sign()
	best, first, second := none, int64(unreached), int64(unreached)
	for i := range links {
		if value := sign * (links[i].cost - labels[links[i].head].potential); value < second {
			if second = value; value < first {
				best, first, second = i, value, first
			}
		}
	}
	s.work += pushWork + len(links)
	if best == none || s.room(links[best].move.along(w)) < s.load(v, w) {
		if s.spread(v, w); s.load(v, w) > 0 {
			s.begin(w)
			s.mark(v, 0, none)
			s.noteGlut()
		}
		return
	}
	// A link that is filled no longer counts, so the bid can go as far as the next.
	if s.room(links[best].move.along(w)) == s.load(v, w) && second != unreached {
		first = second
	}
	s.setPotential(v, -sign*(first+s.step))
	s.hand(v, links[best], w)
}

// useCursor tries the links that are negative already, so that a hub is not
// scanned for each unit that comes to it. It reports whether they were enough.
func (s *search) useCursor(v int32, w way) bool {
	links, at := s.open(v, w), int(s.cursor[v])
	for ; at < len(links); at++ {
		if s.work++; s.length(v, &links[at], w) < 0 {
			if s.hand(v, links[at], w); s.load(v, w) == 0 {
				s.cursor[v] = uint32(at)
				return true
			}
			links = s.open(v, w)
		}
	}
	s.cursor[v] = 0
	return false
}

// spread is the bid of a node that needs several links. It fills them from the shortest on.
func (s *search) spread(v int32, w way) {
	links, offers := s.open(v, w), s.offers[:0]
	for i := range links {
		offers = append(offers, offer{s.length(v, &links[i], w), links[i].move})
	}
	s.offers, s.work = offers, s.work+3*len(offers)
	for i := len(offers)/2 - 1; i >= 0; i-- {
		sink(offers, i)
	}
	length := int64(0)
	for len(offers) > 0 {
		best := offers[0]
		if length = best.length; s.load(v, w) > 0 {
			s.hand(v, *s.link(best.move), w)
		}
		if s.room(best.move.along(w)) > 0 {
			break
		}
		offers[0] = offers[len(offers)-1]
		offers = offers[:len(offers)-1]
		sink(offers, 0)
	}
	s.shorten(v, w, length+s.step)
}

// sink mends a binary heap whose entry i may be too long.
func sink(heap []offer, i int) {
	for child := 2*i + 1; child < len(heap); i, child = child, 2*child+1 {
		if child+1 < len(heap) && heap[child+1].length < heap[child].length {
			child++
		}
		if heap[i].length <= heap[child].length {
			return
		}
		heap[i], heap[child] = heap[child], heap[i]
	}
}

// hand passes on as much of the load of v as a link has room for.
func (s *search) hand(v int32, l link, w way) {
	had := s.load(l.head, w)
	s.carry(v, l, w, min(s.load(v, w), s.room(l.move.along(w))))
	if had <= 0 && s.load(l.head, w) > 0 && l.head != s.root {
		s.bidders = append(s.bidders, l.head)
	}
}

// update gives every bidder a path of negative links to a node that wants its load, by
// one search from all of those, in whole steps. It ends a bidding war, and finds a glut.
func (s *search) update(w way) error {
	s.begin(w ^ 1)
	for v := range s.root + 1 {
		if v == s.root || s.load(v, w) < 0 {
			s.enqueue(v, 0, none)
		}
	}
	level := make([]int32, 0, batch)
	for waiting := len(s.bidders); waiting > 0; {
		if level = append(level[:0], s.next()); level[0] == none {
			s.noteGlut()
			break
		}
		for len(level) < batch && s.queue.Busy() {
			level = append(level, int32(s.queue.Next()))
		}
		s.fetch(level, s.way)
		for _, v := range level {
			if s.scanInSteps(v); v != s.root && s.load(v, w) > 0 {
				waiting--
			}
		}
		if err := s.charge(); err != nil {
			return err
		}
	}
	s.bound = s.queue.Now()
	s.queue.Reset()
	s.tighten()
	return s.charge()
}

func (s *search) scanInSteps(v int32) {
	links, labels, sign := s.open(v, s.way), s.labels, s.way.sign()
	base, whole := labels[v].distance+s.step+sign*labels[v].potential, -s.step
	for i := range links {
		head := &labels[links[i].head]
		if distance := (base + sign*(links[i].cost-head.potential)) & whole; distance < head.distance {
			s.enqueue(links[i].head, distance, none)
		}
	}
	s.work += pushWork + len(links)
}
