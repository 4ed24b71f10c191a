package matching

// An unmatched vertex can bid for its best neighbour: it lowers its dual until a
// second edge is tight, raises the neighbour's by as much, and takes it from its
// mate, who bids next. That is Jonker and Volgenant's row reduction. A chain of
// bids needs no tree and no queue, and most soon end at an unmatched vertex.
type chain struct {
	root, bidder vertex
	lost         vertex // what the bidder has just lost
	left         int    // work
}

const (
	chainWork = 300
	bidWork   = 4 // beside that of reading the bidder's edges
	// So many chains take turns, so that their cache misses overlap.
	chainsAtOnce = 16
	// highestBid leaves the search room for its own duals.
	highestBid = safe / 16
)

// auction runs a chain of bids from each unmatched vertex. There must be no blossoms yet.
func (s *engine) auction() error {
	if s.unmatched == 0 {
		return nil
	}
	roots, chains := s.findRoots(), make([]chain, 0, chainsAtOnce)
	for len(roots)+len(chains) > 0 {
		for ; len(roots) > 0 && len(chains) < chainsAtOnce; roots = roots[1:] {
			chains = append(chains, chain{roots[0], roots[0], none, chainWork})
		}
		if len(s.arcs) > smallGraph {
			s.fetch(chains)
		}
		going := chains[:0]
		for i := range chains {
			if s.bid(&chains[i]) {
				going = append(going, chains[i])
			}
		}
		chains = going
		s.monitor.Unmatched(int64(s.unmatched) + 1) // which is not the end
		if err := s.spend(); err != nil {
			return err
		}
	}
	return nil
}

// fetch brings into the cache what the next bids will read.
func (s *engine) fetch(chains []chain) {
	var sum vertex
	for _, c := range chains {
		if arcs := s.from(c.bidder); len(arcs) > 0 {
			sum += arcs[0].head + arcs[len(arcs)-1].head
		}
	}
	for _, c := range chains {
		for _, a := range s.from(c.bidder) {
			sum += s.vertices[a.head].leader
		}
	}
	s.touched += sum
}

// bid makes the next bid of a chain, and reports whether the chain goes on.
func (s *engine) bid(c *chain) bool {
	v := c.bidder
	if s.maximal[v].mate.to != none || len(s.from(v)) == 0 {
		return false
	}
	u, best, second := s.bestTwo(v)
	if s.vertices[v].y = best; u == none {
		return false
	}
	if best == second {
		u = s.breakTie(v, u, c.lost)
	}
	loser, price := s.maximal[u].mate.to, s.vertices[u].y+best-second
	if loser == none {
		s.match(link{v, u})
		s.unmatched -= 2
		return false
	}
	// A bid for an earlier bidder closes an odd cycle, round which the chain would only go again.
	c.left -= len(s.from(v)) + bidWork
	if s.maximal[u].tree == ^c.root || c.left < 0 || second < -highestBid || price > highestBid {
		return false
	}
	s.vertices[v].y, s.vertices[u].y, s.maximal[v].tree = second, price, ^c.root
	s.maximal[v].mate.to, s.maximal[u].mate.to, s.maximal[loser].mate.to = u, v, none
	c.bidder, c.lost = loser, u
	return true
}

// bestTwo returns the two greatest duals that v needs, for an edge or for the
// floor, and the far end of the first, or none.
func (s *engine) bestTwo(v vertex) (u vertex, best, second int64) {
	arcs, vertices := s.from(v), s.vertices
	s.work += len(arcs)
	u, best, second = none, s.floor, s.floor
	for i := range arcs {
		head := arcs[i].head
		needed := arcs[i].weight() - vertices[head].y
		if needed > best {
			u = head
		}
		best, second = max(best, needed), max(second, min(best, needed))
	}
	return u, best, second
}

// breakTie picks among the tight edges at v: one to an unmatched vertex, or else one that does not lead straight back.
func (s *engine) breakTie(v, first, lost vertex) vertex {
	u := first
	for _, a := range s.from(v) {
		if a.head != lost && s.vertices[v].y+s.vertices[a.head].y == a.weight() {
			if u = a.head; s.maximal[u].mate.to == none {
				break
			}
		}
	}
	return u
}
