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

// With so few vertices, no tree can be large enough to matter.
const fewVertices = 256

// jumpStart matches most vertices cheaply: first greedily, then by bids, and then by a search
// without blossoms, which finds a heaviest fractional matching.
func (s *engine) jumpStart() error {
	if !s.monitor.Gabow && len(s.vertices) > fewVertices {
		if worths := s.findWorths(); worths != nil {
			return s.startFromWorths(worths)
		}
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
	return s.monitor.InBatches(len(s.vertices), func(from, to int) {
		for v := vertex(from); int(v) < to; v++ {
			arcs, heaviest := s.from(v), int64(0)
			if len(arcs) > 0 {
				heaviest = arcs[0].weight()
			}
			for i := range arcs {
				heaviest = max(heaviest, arcs[i].weight())
			}
			s.vertices[v].y = max(heaviest/2, s.floor)
			s.work += len(arcs)
		}
	})
}

// matchGreedily gives each unmatched vertex in turn the least dual that covers its edges, and matches a tight one if it can.
func (s *engine) matchGreedily() error {
	for v := range s.order() {
		if s.maximal[v].mate.to != none || len(s.from(v)) == 0 || s.isOptional(v) {
			continue
		}
		u, best, second := s.bestTwo(v)
		if s.vertices[v].y = best; best == second {
			u = s.breakTie(v, u, none)
		}
		if u != none && s.maximal[u].mate.to == none {
			s.maximal[v].mate.to, s.maximal[u].mate.to = u, v
			s.unmatched -= 2
		}
		if err := s.spend(); err != nil {
			return err
		}
	}
	return s.spend()
}
