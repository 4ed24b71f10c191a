package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// paperSearch finds one augmenting trail at a time, in O(m + n log n). A vertex
// is scanned at most twice in a search, as an atom and in an outer blossom, and
// the schedule keeps track of its edges from then on.
type paperSearch struct {
	*engine
	schedule  *events.Schedule
	unscanned []node   // in a tree since the last step, other than inner blossoms
	bases     []vertex // of the blossoms that have become inner since the last step
	roots     []vertex
}

// runPaper takes over from whatever has gone before, and keeps its edges, duals and blossoms.
func (s *engine) runPaper() error {
	p := s.handOver()
	if s.filling {
		return p.searchFromAll()
	}
	return p.searchFromEach()
}

func (s *engine) handOver() *paperSearch {
	s.clearTrees()
	if s.paper == nil {
		s.paper = &paperSearch{engine: s, schedule: events.NewSchedule(s.forest, len(s.need))}
		s.watcher = s.paper
		s.settleAll()
	}
	p := s.paper
	p.roots = p.roots[:0]
	for _, v := range s.active {
		if s.needsTree(v) {
			p.roots = append(p.roots, v)
		}
	}
	return p
}

// searchFromEach grows one tree at a time. A tree that gets stuck is left
// standing: no later trail can pass through it, and its atoms belong to the barrier.
// Its duals are lost, but then the problem is infeasible and needs none.
func (s *paperSearch) searchFromEach() error {
	for i, root := range s.roots {
		for s.needsTree(root) {
			if _, err := s.search(s.roots[i : i+1]); err != nil {
				return err
			}
		}
	}
	return nil
}

// searchFromAll grows every tree in every search, so that the roots' duals stay level.
func (s *paperSearch) searchFromAll() error {
	for !s.done() {
		if ended, err := s.search(s.roots); !ended {
			return err
		}
		for _, root := range s.roots {
			if s.label(root) != unreached {
				s.dissolve(s.leader(root))
			}
		}
		s.roots = slices.DeleteFunc(s.roots, func(v vertex) bool { return !s.needsTree(v) })
	}
	return nil
}

// search takes steps until a tree ends, or until none can be taken.
func (s *paperSearch) search(roots []vertex) (ended bool, err error) {
	s.begin(roots)
	for trees := s.trees; s.trees == trees && !s.done(); {
		if more, err := s.advance(); !more {
			return false, err
		}
	}
	return true, nil
}

func (s *paperSearch) begin(roots []vertex) {
	s.now = 0
	s.schedule.Reset()
	s.unscanned, s.bases = s.unscanned[:0], s.bases[:0]
	for _, root := range roots {
		s.plant(root)
	}
}

// advance takes the next step, and reports whether there was one.
func (s *paperSearch) advance() (more bool, err error) {
	if err := s.scanNewcomers(); err != nil {
		return false, err
	}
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
	case next.Link.From != next.Link.To || !s.inBlossom(next.Link.From): // a loop lapses inside a blossom
		s.step(next.Link)
	}
	err = s.charge()
	return err == nil, err
}

func (s *paperSearch) scanNewcomers() error {
	for _, v := range s.bases {
		s.offer(v, s.arcOf(s.maximalOf(v).base))
	}
	for _, b := range s.unscanned {
		for v := range s.forest.Vertices(b) {
			s.scan(v)
			if err := s.charge(); err != nil {
				return err
			}
		}
	}
	s.unscanned, s.bases = s.unscanned[:0], s.bases[:0]
	return nil
}

// scan hands the schedule every copy that is eligible at v, though of its loops only the first to be tight.
func (s *paperSearch) scan(v vertex) {
	arcs, loop, loopWait := s.from(v), link{From: v, To: v}, int64(events.Never)
	s.work += 1 + len(arcs)
	for i := range arcs {
		if a := &arcs[i]; a.head != v {
			s.offer(v, a)
		} else if wait, c := s.firstToClose(v, a); wait < loopWait {
			loop.Edge, loop.Matched, loopWait = a.edge, c.matched, wait
		}
	}
	if loopWait != events.Never {
		s.schedule.Close(loop, s.now+loopWait)
	}
}

func (s *paperSearch) offer(v vertex, a *arc) {
	var list [4]approach
	for _, c := range s.approaches(v, a, &list) {
		switch l := (link{From: v, To: a.head, Edge: a.edge, Matched: c.matched}); {
		case c.near <= 0:
		case c.far > 0 && s.closesCycle(l):
			s.schedule.Close(l, s.now+c.wait())
		case c.far > 0 || a.head == s.sink():
			s.schedule.End(l, s.now+c.wait())
		case c.far == 0 || s.label(a.head) == innerBlossom:
			s.schedule.Offer(s.maximalOf(a.head).node, l, c.slack, s.now)
		}
	}
}

func (s *paperSearch) entered(leader vertex) {
	t := &s.maximal[leader]
	s.forest.Rebase(t.node, t.base, s.onFlip)
	if s.vertices[leader].label == innerBlossom {
		s.schedule.EnterInner(t.node, t.parent, s.now, s.now+s.maximalDual(t.node)/2)
		s.bases = append(s.bases, t.base.From)
		return
	}
	s.schedule.EnterOuter(t.node, t.parent, s.now)
	s.unscanned = append(s.unscanned, t.node)
}

func (s *paperSearch) turningOuter(c node) { s.unscanned = append(s.unscanned, c) }

func (s *paperSearch) turnedOuter(leader vertex) {
	s.schedule.TurnOuter(s.maximal[leader].node)
	s.unscanned = append(s.unscanned, s.maximal[leader].node)
}

func (s *paperSearch) shrunk(b node)        { s.schedule.Shrink(b) }
func (s *paperSearch) split(b node)         { s.schedule.Expand(b, s.now) }
func (s *paperSearch) released(node, label) {}
