package matching

import "slices"

// Most trees end after a few steps. Grown on its own, such a tree stays in the
// cache, and leaves no events and no other trees to see to when it ends.
// The few that grow large do better together, where they meet half way.

// soloLimits is the work that a tree may do on its own, in each round. In the
// fractional start, the auction takes the place of the first.
var soloLimits = []int64{150, 1000, 10000, 150000}

// soloWorkPerVertex is about what a vertex costs. A tree gives up on meeting a blossom that it could not afford.
const soloWorkPerVertex = 10

// The later rounds are called off once so many trees have given up, beyond two for each that has ended.
const soloPatience = 32

// soloRounds returns the roots that still need a tree after them.
func (s tunedSearch) soloRounds(roots []vertex) ([]vertex, error) {
	s.solo = true
	defer func() { s.solo, s.waiting = false, 0 }()
	isDone := func(v vertex) bool { return !s.needsTree(v) }
	for round, limit := range s.soloLimits {
		if round == 0 && s.halfNext != nil || len(roots) == 0 {
			continue
		}
		ended, gaveUp := 0, 0
		for i, root := range roots {
			if round > 0 && gaveUp > 2*ended+soloPatience {
				return slices.DeleteFunc(roots, isDone), nil
			}
			if isDone(root) {
				continue
			}
			s.waiting = gaveUp + len(roots) - i - 1
			if done, err := s.growAlone(root, limit); err != nil {
				return nil, err
			} else if done {
				ended++
			} else {
				gaveUp++
			}
		}
		roots = slices.DeleteFunc(roots, isDone)
	}
	return roots, nil
}

// growAlone grows one tree until it ends, is stuck or has done so much work.
func (s tunedSearch) growAlone(root vertex, limit int64) (ended bool, err error) {
	s.soloLeft = limit
	s.plant(root)
	if err := s.runWhile(func() bool { return s.soloLeft > 0 }); err != nil {
		return false, err
	}
	if ended = s.trees == 0; !ended {
		s.dissolve(s.leader(root))
	}
	s.queue.Reset()
	s.now = 0
	return ended, nil
}
