package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// paperSearch finds one augmenting path at a time, in O(m + n log n). A vertex
// is scanned once in a search, when it becomes outer, and the schedule keeps
// track of its edges from then on.
type paperSearch struct {
	*engine
	schedule  *events.Schedule
	unscanned []node   // outer since the last step
	stuck     []vertex // the roots of the trees that have been set aside, in that order
}

// runPaper takes over from whatever has gone before, and keeps its matching, duals and blossoms.
func (s *engine) runPaper() error {
	p := s.handOver()
	if s.level {
		return p.searchFromAll()
	}
	return p.searchFromEach()
}

func (s *engine) handOver() *paperSearch {
	s.clearTrees()
	if s.paper == nil {
		s.paper = &paperSearch{engine: s, schedule: events.NewSchedule(&s.forest, len(s.vertices))}
		s.watcher = s.paper
		s.journal.expectUnseen()
		s.settleAll()
	}
	s.findRoots()
	return s.paper
}

// searchFromEach grows one tree at a time. The inner vertices of those that get stuck are the barrier.
//
// The first rounds cut each search short, so that all roots lower their duals a
// little before any goes far. A tree that went far at once would leave a huge
// blossom for every later one to scan.
func (s *paperSearch) searchFromEach() error {
	for _, limit := range s.soloLimits {
		if err := s.round(limit); err != nil {
			return err
		}
	}
	if err := s.round(events.Never); err != nil {
		return err
	}
	return s.catchUp()
}

// round searches from each root in turn, until its tree ends, is stuck or has done so much work.
func (s *paperSearch) round(limit int64) error {
	gaveUp := 0
	for i, root := range s.roots {
		if !s.needsTree(root) {
			continue
		}
		s.waiting = gaveUp + len(s.roots) - i - 1
		switch ended, err := s.search(s.roots[i:i+1], limit); {
		case err != nil:
			return err
		case ended:
		case s.soloLeft <= 0:
			s.dissolve(s.leader(root))
			gaveUp++
		default:
			s.setAside(root)
		}
	}
	s.roots = slices.DeleteFunc(s.roots, func(v vertex) bool { return !s.needsTree(v) })
	return nil
}

// searchFromAll grows every tree in every search, so that the roots' duals stay level.
func (s *paperSearch) searchFromAll() error {
	for s.unmatched > s.spare {
		if ended, err := s.search(s.roots, events.Never); !ended {
			return err
		}
		s.roots = slices.DeleteFunc(s.roots, func(v vertex) bool { return s.label(v) != outer })
		for _, root := range s.roots {
			s.dissolve(s.leader(root))
		}
	}
	return nil
}

// search takes steps until a tree ends, none can be taken, or it has done so much work.
func (s *paperSearch) search(roots []vertex, limit int64) (ended bool, err error) {
	s.begin(roots)
	s.soloLeft = limit
	for trees := s.trees; s.trees == trees; {
		if s.soloLeft <= 0 {
			return false, nil
		}
		if more, err := s.advance(); !more {
			return false, err
		}
		if s.afterStep != nil {
			s.afterStep()
		}
	}
	return true, nil
}

func (s *paperSearch) begin(roots []vertex) {
	s.now, s.unscanned = 0, s.unscanned[:0]
	s.schedule.Reset()
	for _, root := range roots {
		s.plant(root)
	}
}

// advance takes the next step, and reports whether there was one.
func (s *paperSearch) advance() (more bool, err error) {
	for _, b := range s.unscanned {
		for v := range s.forest.Vertices(b) {
			s.scan(v)
			if err := s.charge(); err != nil {
				return false, err
			}
		}
	}
	s.unscanned = s.unscanned[:0]

	next := s.schedule.Next()
	switch {
	case next.Time == events.Never:
		return false, nil
	case next.Time > safe:
		return false, control.ErrOverflow
	}
	switch s.now = next.Time; {
	case next.Blossom != none:
		s.expand(s.forest.Leader(next.Blossom))
	case next.Link.To == none:
		s.retire(next.Link.From)
	default:
		s.step(short(next.Link))
	}
	err = s.charge()
	return err == nil, err
}

// scan hands the schedule every edge at the outer vertex v.
func (s *paperSearch) scan(v vertex) {
	near, y, arcs := s.maximalOf(v), s.dual(v), s.from(v)
	s.work += 1 + len(arcs)
	if s.floor != noFloor {
		s.schedule.End(link{v, none}.long(false), s.now+y-s.floor)
	}
	for i := range arcs {
		u := arcs[i].head
		far, l, slack := s.maximalOf(u), link{v, u}.long(false), y+s.dual(u)-arcs[i].weight()
		switch label := s.label(u); {
		case far == near:
		case label == outer && far.tree == near.tree:
			s.schedule.Close(l, s.now+slack/2)
		case label == outer:
			s.schedule.End(l, s.now+slack/2)
		case label == unreached && far.mate.to == none:
			s.schedule.End(l, s.now+slack)
		case label == unreached || s.forest.IsBlossom(far.node):
			s.schedule.Offer(far.node, l, slack, s.now)
		}
	}
}

func (s *paperSearch) entered(leader vertex) {
	t := &s.maximal[leader]
	s.forest.Rebase(t.node, t.mate.long(true), nil)
	if s.vertices[leader].label == outer {
		s.schedule.EnterOuter(t.node, t.mate.long(true), s.now)
		s.unscanned = append(s.unscanned, t.node)
		return
	}
	expiry := int64(events.Never)
	if s.forest.IsBlossom(t.node) {
		expiry = s.now + s.maximalDual(t.node)/2
	}
	s.schedule.EnterInner(t.node, t.parent.long(false), s.now, expiry)
}

func (s *paperSearch) turningOuter(c node) { s.unscanned = append(s.unscanned, c) }
func (s *paperSearch) shrunk(b node)       { s.schedule.Shrink(b) }
func (s *paperSearch) split(b node)        { s.schedule.Expand(b, s.now) }
func (s *paperSearch) released(node)       {}
