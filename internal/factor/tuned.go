package factor

import (
	"errors"

	"github.com/blossom/blossom/internal/agenda"
	"github.com/blossom/blossom/internal/control"
)

// tunedSearch grows a tree from every loose vertex at once. It keeps one
// promise: every copy that is losing slack has an end with an appointment no
// later than the time when it is tight. So when a rate rises the vertices are
// scanned, and when one falls nothing need be done.
type tunedSearch struct{ *engine }

var errOverBudget = errors.New("the tuned search has used up its budget")

// runTuned keeps appointments in order of time, until the goal is reached or no tree can change.
func (s *engine) runTuned() error {
	t := tunedSearch{s}
	for _, limit := range s.soloLimits {
		if err := t.soloRound(limit); err != nil {
			return err
		}
	}
	for v := range s.order() {
		if s.needsTree(v) {
			t.plantInStep(v)
		}
	}
	return t.runWhile(func() bool { return !s.done() })
}

func (s tunedSearch) runWhile(wanted func() bool) error {
	for wanted() {
		if s.budget.Left < 0 {
			return errOverBudget
		}
		if more, err := s.advance(); !more {
			return err
		}
		if s.afterStep != nil && !s.solo {
			s.afterStep()
		}
	}
	return nil
}

// plantInStep plants a tree now or one tick later. Tight edges give a whole tree
// its root's parity, so with every root in step with the clock, the slack
// between trees is even, and half of it is whole.
func (s tunedSearch) plantInStep(v vertex) {
	if (s.dual(v)+s.now)&1 == 0 {
		s.plant(v)
	} else {
		s.agenda.Book(v, s.now+1)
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
	s.visit(v)
	err = s.charge()
	return err == nil, err
}

func (s tunedSearch) visit(v vertex) {
	if !s.solo && s.needsTree(v) {
		if s.plantInStep(v); s.label(v) != unreached {
			return
		}
	}
	if s.label(v) == innerBlossom {
		t := s.top(v)
		if v == s.leader(v) {
			z := s.topDual(t.node)
			if z == 0 {
				s.expand(v)
				return
			}
			s.agenda.Book(v, s.now+z/2)
		}
		if v != t.base.From {
			return // only the base edge is eligible
		}
	}
	s.scan(v)
}

// scan takes a step for each tight copy that is closing on v, and books the
// time when the next one will be tight.
func (s tunedSearch) scan(v vertex) {
	own, wait, arcs := s.label(v), int64(agenda.Never), s.from(v)
	s.work += len(arcs)
	for {
		var i int
		if i, wait = s.findTight(v, arcs, wait); i == len(arcs) {
			break
		}
		s.act(v, &arcs[i])
		if s.label(v) != own || s.done() {
			s.agenda.Book(v, s.now)
			return
		}
		arcs = arcs[i+1:]
	}
	if wait != agenda.Never {
		s.agenda.Book(v, s.now+wait)
	}
}

// findTight returns the index of the first of v's arcs with a copy that is closing and has
// no slack, or len(arcs). It lowers wait to the time that any before it still needs.
// The usual arc has copies that are all alike, and is dealt with in line.
func (s tunedSearch) findTight(v vertex, arcs []arc, wait int64) (int, int64) {
	sites, now := s.sites, s.now
	own, p := s.leader(v), s.potentials(v)
	ownLabel, ownBase := sites[own].label, sites[own].baseEdge
	for i := range arcs {
		a := &arcs[i]
		far := &sites[a.head]
		leader := &sites[far.leader]
		// At an end whose base edge this is, the type and the signs are reversed.
		t, nearBase, farBase := a.bits>>matched&1, int64(0), int64(0)
		if a.edge == ownBase {
			nearBase = 1
		}
		if a.edge == leader.baseEdge {
			farBase = 1
		}
		nearType, farType, nearSign, farSign := (t^nearBase)&1, (t^farBase)&1, 1-2*nearBase, 1-2*farBase
		offset := far.p[farType]
		if far.leader == a.head {
			offset = 0
		}
		farRate := int64(leader.label[farType])
		slack := nearSign*p[nearType] + farSign*(offset+leader.p[farType]-farRate*now) + (2*t-1)*a.weight()
		rate := nearSign*int64(ownLabel[nearType]) + farSign*farRate
		time := slack >> (rate >> 1 & 1)
		if rate <= 0 {
			time = agenda.Never
		}
		if far.leader == own {
			time = agenda.Never
		}
		if a.bits&1 == t || !s.parity && (nearBase|farBase != 0 || a.head == v) {
			time, _ = s.firstToClose(v, a)
		}
		if time == 0 {
			return i, wait
		}
		wait = min(wait, time)
	}
	return len(arcs), wait
}

// act takes the step for an arc with a tight, closing copy, or puts it off.
func (s tunedSearch) act(v vertex, a *arc) {
	l := link{From: v, To: a.head, Edge: a.edge, Matched: a.has(matched)}
	if l.Matched && a.has(unmatched) {
		_, c := s.firstToClose(v, a)
		l.Matched = c.matched
	}
	if s.label(v) == unreached {
		l = l.Reversed()
	}
	if s.closesCycle(l) && s.agenda.Busy() {
		s.agenda.Postpone(v) // an augmentation may yet make the blossom needless
	} else {
		s.step(l)
	}
}

func (s tunedSearch) entered(leader vertex) {
	t := &s.tops[leader]
	if s.sites[leader].label != innerBlossom {
		s.wake(t.node)
		return
	}
	s.agenda.Book(leader, s.now+s.topDual(t.node)/2)
	s.agenda.Book(t.base.From, s.now)
}

func (s tunedSearch) released(c node, was label) {
	if s.solo && s.trees == 0 {
		return
	}
	if was == outerBlossom {
		// Only the old base edge was ineligible, and the tree's edge to the parent is that one.
		s.agenda.Book(s.tops[s.forest.Leader(c)].parent.From, s.now)
	} else {
		s.wake(c)
	}
}

func (s tunedSearch) turningOuter(c node)       { s.wake(c) }
func (s tunedSearch) turnedOuter(leader vertex) { s.wake(s.tops[leader].node) }
func (s tunedSearch) shrunk(node)               {}
func (s tunedSearch) split(node)                {}

func (s tunedSearch) wake(b node) {
	if s.solo && s.forest.Size(b)*soloWorkPerVertex > s.soloLeft {
		s.soloLeft = 0
		return
	}
	for v := range s.forest.Vertices(b) {
		s.agenda.Book(v, s.now)
		s.work++
		// Start to fetch the arcs now, while other cache misses are under way.
		if first := s.start[v]; int(first) < len(s.arcs) {
			s.touched += s.arcs[first].head
		}
	}
}
