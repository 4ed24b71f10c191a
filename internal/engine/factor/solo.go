package factor

// soloLimits is the work that a tree may do on its own, in each round, before
// the trees that are left grow together. The reason is that in package matcher:
// a small tree on its own stays in the cache, and causes no rescans when it ends.
var soloLimits = []int{100, 1000, 10000}

// soloWorkPerVertex is about what a vertex costs. A tree gives up on meeting a blossom that it could not afford.
const soloWorkPerVertex = 10

// soloRound grows trees from each loose vertex in turn, until it is satisfied or one has done so much work.
func (s tunedSearch) soloRound(limit int) error {
	if s.filling || s.done() {
		return nil // in filling, the roots must stay level
	}
	s.solo = true
	defer func() { s.solo = false }()
	for _, root := range s.active {
		for ended := true; ended && s.needsTree(root); {
			s.soloLeft = limit
			s.plant(root)
			if err := s.runWhile(func() bool { return s.trees > 0 && s.soloLeft > 0 }); err != nil {
				return err
			}
			if ended = s.trees == 0; !ended {
				s.dissolve(s.leader(root))
			}
			s.queue.Reset()
			s.now = 0
			s.stepped()
		}
	}
	return nil
}
