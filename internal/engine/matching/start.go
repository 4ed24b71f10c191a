package matching

// start sets duals that cover the edges, and a matching that is tight.
func (s *engine) start() error {
	defer func() { s.given = Graph{} }()
	switch {
	case s.goal.Kind == Exact:
		return s.startExactly()
	case s.goal.optional > 0:
		return s.matchGreedily()
	}
	return s.jumpStart()
}

// jumpStart matches most vertices cheaply: first greedily, then by bids, and then by a search
// without blossoms, which finds a heaviest fractional matching.
func (s *engine) jumpStart() error {
	if worths := s.findWorths(); worths != nil {
		return s.startFromWorths(worths)
	}
	if err := s.coverByHalves(); err != nil {
		return err
	}
	if err := s.matchGreedily(); err != nil {
		return err
	}
	if err := s.auction(); err != nil {
		return err
	}
	return s.fractionalStart()
}

// coverByHalves gives each vertex half the weight of its heaviest edge.
func (s *engine) coverByHalves() error {
	for v := range s.order() {
		arcs, y := s.from(v), int64(0)
		for i := range arcs {
			if half := arcs[i].weight() / 2; i == 0 || half > y {
				y = half
			}
		}
		s.vertices[v].y = max(y, s.floor)
		if err := s.monitor.Spend(1 + len(arcs)); err != nil {
			return err
		}
	}
	return nil
}

// matchGreedily gives each unmatched vertex in turn the least dual that covers its edges, and matches a tight one if it can.
func (s *engine) matchGreedily() error {
	for v := range s.order() {
		if s.maximal[v].mate.to != none || len(s.from(v)) == 0 || s.isOptional(v) {
			continue
		}
		arcs, y, partner := s.from(v), s.floor, vertex(none)
		for i := range arcs {
			u := arcs[i].head
			needed := arcs[i].weight() - s.vertices[u].y
			if needed > y {
				y, partner = needed, none
			}
			if needed == y && partner == none && s.maximal[u].mate.to == none {
				partner = u
			}
		}
		if s.vertices[v].y = y; partner != none {
			s.match(link{v, partner})
			s.unmatched -= 2
		}
		if err := s.monitor.Spend(1 + len(arcs)); err != nil {
			return err
		}
	}
	return nil
}
