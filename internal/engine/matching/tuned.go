package matching

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// tunedSearch grows trees alone at first, and then all at once. It keeps one
// promise: every edge that is losing slack has an end with an event no
// later than the time when it is tight. So when a label rises the blossom's
// vertices are scanned, and when one falls nothing need be done.
type tunedSearch struct{ *engine }

// runTuned handles events in order of time, until no tree is left or none can change.
func (s *engine) runTuned() error {
	t := tunedSearch{s}
	if s.trees > 0 {
		t.wakeOuter() // the floor has changed
	} else if err := t.plantAll(); err != nil {
		return err
	}
	return t.runWhile(func() bool { return true })
}

func (s tunedSearch) runWhile(wanted func() bool) error {
	for s.trees > 0 && s.unmatched > s.spare && wanted() {
		if s.budget.Left < 0 {
			return events.ErrOverBudget
		}
		if more, err := s.advance(); !more {
			return err
		}
		if s.afterStep != nil && !(s.solo && s.soloLeft <= 0) {
			s.afterStep()
		}
	}
	return nil
}

// plantAll gives each root a few goes on its own, and then plants all that are left.
func (s tunedSearch) plantAll() (err error) {
	roots := s.findRoots()
	if !s.level {
		if roots, err = s.soloRounds(roots); err != nil {
			return err
		}
		if err := s.doubt(len(roots)); err != nil {
			return err
		}
	}

	if len(roots) == 0 {
		return nil
	}

	// Tight edges give a whole tree its root's parity. The odd roots start one
	// tick late, so the slack between trees is even, and half of it is whole.
	plantInStep := func() {
		for _, v := range roots {
			if s.needsTree(v) && (s.level || (s.dual(v)+s.now)&1 == 0) {
				s.plant(v)
			}
		}
	}
	plantInStep()
	if err := s.runWhile(s.queue.Busy); err != nil || s.level {
		return err
	}
	if s.trees == 0 {
		s.queue.Reset()
	}
	s.now = 1
	plantInStep()
	return nil
}

func (s tunedSearch) wakeOuter() {
	for v := range s.order() {
		if s.label(v) == outer {
			s.queue.Push(v, s.now)
		}
	}
}

// advance handles the next event, and reports whether the search can go on.
func (s tunedSearch) advance() (more bool, err error) {
	v := s.queue.Next()
	if v == none {
		return false, nil
	}
	if s.now = s.queue.Now(); s.now > safe {
		return false, control.ErrOverflow
	}
	s.work++
	if s.label(v) == inner {
		s.visitInner(v)
	} else {
		s.scan(v)
	}
	err = s.charge()
	return err == nil, err
}

// visitInner expands an inner blossom whose dual has run out, or queues the time when it will.
func (s tunedSearch) visitInner(v vertex) {
	if s.leader(v) != v || !s.forest.IsBlossom(s.maximal[v].node) {
		return
	}
	if z := s.maximalDual(s.maximal[v].node); z > 0 {
		s.queue.Push(v, s.now+z/2)
	} else {
		s.expand(v)
	}
}

func (s tunedSearch) entered(leader vertex) {
	switch b := s.maximal[leader].node; {
	case s.vertices[leader].label == outer:
		s.wake(b)
	case s.forest.IsBlossom(b):
		s.queue.Push(leader, s.now+s.maximalDual(b)/2)
	case !s.solo: // alone, it hardly ever has an event, and to look would miss the cache
		s.queue.Cancel(leader)
	}
}

func (s tunedSearch) turningOuter(c node) { s.wake(c) }
func (s tunedSearch) shrunk(node)         {}
func (s tunedSearch) split(node)          {}

func (s tunedSearch) released(c node) {
	if s.trees > 0 {
		s.wake(c)
	}
}

func (s tunedSearch) wake(b node) {
	if s.solo && int64(s.forest.Size(b))*soloWorkPerVertex > s.soloLeft {
		s.soloLeft = 0
		return
	}
	for v := range s.forest.Vertices(b) {
		s.queue.Push(v, s.now)
		s.work++
		// Start to fetch the arcs now, while other cache misses are under way.
		if span := s.spans[v]; span.start < span.end {
			s.touched += s.arcs[span.start].head
		}
	}
}
