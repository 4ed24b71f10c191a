package matching

// Most trees end after a few steps. Grown on its own, such a tree stays in the
// cache, and leaves no events and no other trees to see to when it ends.
// The few that grow large do better together, where they meet half way.

// soloLimits is the work that a tree may do on its own, in each round. The
// fractional start has only the first.
var soloLimits = []int64{150, 1000, 10000}

// soloWorkPerVertex is about what a vertex costs. A tree gives up on meeting a blossom that it could not afford.
const soloWorkPerVertex = 10

// soloRound grows a tree from each root in turn, until it ends or has done so much work.
func (s tunedSearch) soloRound(roots []vertex, limit int64) error {
	s.solo = true
	defer func() { s.solo, s.waiting = false, 0 }()
	gaveUp := 0
	for i, root := range roots {
		if !s.needsTree(root) {
			continue
		}
		s.soloLeft, s.waiting = limit, gaveUp+len(roots)-i-1
		s.plant(root)
		if err := s.runWhile(func() bool { return s.soloLeft > 0 }); err != nil {
			return err
		}
		if s.trees > 0 {
			s.dissolve(s.leader(root))
			gaveUp++
		}
		s.queue.Reset()
		s.now = 0
	}
	return nil
}
