package matcher

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/agenda"
	"github.com/blossom/blossom/internal/control"
)

// tunedSearch grows a tree from every unmatched vertex at once. It keeps one
// promise: every edge that is losing slack has an end with an appointment no
// later than the time when it is tight. So when a label rises the blossom's
// vertices are scanned, and when one falls nothing need be done.
type tunedSearch struct{ *engine }

var errOverBudget = errors.New("the tuned search has used up its budget")

// runTuned keeps appointments in order of time, until no tree is left or none can change.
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
			return errOverBudget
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
func (s tunedSearch) plantAll() error {
	roots := s.findRoots()
	for round, limit := range s.soloLimits {
		if s.level || s.halfNext != nil && round > 0 {
			break
		}
		if err := s.soloRound(roots, limit); err != nil {
			return err
		}
		roots = slices.DeleteFunc(roots, func(v vertex) bool { return !s.needsTree(v) })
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
	if err := s.runWhile(s.agenda.Busy); err != nil || s.level {
		return err
	}
	if s.trees == 0 {
		s.agenda.Reset()
	}
	s.now = 1
	plantInStep()
	return nil
}

func (s tunedSearch) wakeOuter() {
	for v := range s.order() {
		if s.label(v) == outer {
			s.agenda.Book(v, s.now)
		}
	}
}

// advance keeps the next appointment, and reports whether the search can go on.
func (s tunedSearch) advance() (more bool, err error) {
	v := s.agenda.Next()
	if v == none {
		return false, nil
	}
	if s.now = s.agenda.Now(); s.now > safe {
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

// visitInner expands an inner blossom whose dual has run out, or books the time when it will.
func (s tunedSearch) visitInner(v vertex) {
	if s.leader(v) != v || !s.forest.IsBlossom(s.tops[v].node) {
		return
	}
	if z := s.topDual(s.tops[v].node); z > 0 {
		s.agenda.Book(v, s.now+z/2)
	} else {
		s.expand(v)
	}
}

// scan takes a step for each tight edge that is closing on v, and books the
// time when the next one will be tight.
func (s tunedSearch) scan(v vertex) {
	own, wait := s.label(v), int64(agenda.Never)
	if own == outer && s.floor != noFloor {
		if wait = s.dual(v) - s.floor; wait == 0 {
			s.retire(v)
			s.agenda.Book(v, s.now)
			return
		}
	}
	arcs := s.from(v)
	s.work += len(arcs)
	for {
		var i int
		if i, wait = s.findTight(v, arcs, wait); i == len(arcs) {
			break
		}
		s.act(link{v, arcs[i].head})
		if s.label(v) != own {
			if s.label(v) == unreached {
				s.agenda.Book(v, s.now) // other trees may be closing on the edges not yet seen
			}
			return
		}
		arcs = arcs[i+1:]
	}
	if wait != agenda.Never {
		s.agenda.Book(v, s.now+wait)
	}
}

// findTight returns the index of the first of v's arcs that is closing and has
// no slack, or len(arcs). It lowers wait to the time that any before it still needs.
// The loop is written for conditional moves, as its branches would be unpredictable.
func (s tunedSearch) findTight(v vertex, arcs []arc, wait int64) (int, int64) {
	sites, now := s.sites, s.now
	own, y := s.leader(v), s.dual(v)
	ownLabel := sites[own].label
	for i := range arcs {
		a := &arcs[i]
		far := &sites[a.head]
		leader := &sites[far.leader]
		offset := far.y
		if far.leader == a.head {
			offset = 0
		}
		slack := y + offset + leader.y - int64(leader.label)*now - a.weight()
		rate := ownLabel + leader.label
		time := slack >> (rate >> 1 & 1)
		if rate <= 0 {
			time = agenda.Never
		}
		if far.leader == own {
			time = agenda.Never
		}
		if time == 0 {
			return i, wait
		}
		wait = min(wait, time)
	}
	return len(arcs), wait
}

// act takes the step for a tight, closing edge.
func (s tunedSearch) act(l link) {
	if s.label(l.from) != outer {
		l = l.reversed()
	}
	if s.halfNext != nil && s.closesCycle(l) {
		s.halve(l)
	} else {
		s.step(l)
	}
}

func (s tunedSearch) entered(leader vertex) {
	switch b := s.tops[leader].node; {
	case s.sites[leader].label == outer:
		s.wake(b)
	case s.forest.IsBlossom(b):
		s.agenda.Book(leader, s.now+s.topDual(b)/2)
	default:
		s.agenda.Cancel(leader)
	}
}

func (s tunedSearch) turnedOuter(c node) { s.wake(c) }
func (s tunedSearch) shrunk(node)        {}
func (s tunedSearch) split(node)         {}

func (s tunedSearch) released(c node) {
	if s.trees > 0 {
		s.wake(c)
	}
}

func (s tunedSearch) wake(b node) {
	if s.solo && s.forest.Size(b)*soloWorkPerVertex > s.soloLeft {
		s.soloLeft = 0
		return
	}
	for v := range s.forest.Vertices(b) {
		s.agenda.Book(v, s.now)
		s.work++
		// Start to fetch the arcs now, while other cache misses are under way.
		if span := s.spans[v]; span.start < span.end {
			s.touched += s.arcs[span.start].head
		}
	}
}
