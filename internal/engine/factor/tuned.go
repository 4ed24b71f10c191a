package factor

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

// tunedSearch grows trees alone at first, and then all at once. It keeps one
// promise: every copy that is losing slack has an end with an event no
// later than the time when it is tight. So when a rate rises the vertices are
// scanned, and when one falls nothing need be done.
type tunedSearch struct{ *engine }

// runTuned handles events in order of time, until the goal is reached or no tree can change.
func (s *engine) runTuned() error {
	t := tunedSearch{s}
	for _, limit := range s.soloLimits {
		if err := t.soloRound(limit); err != nil {
			return err
		}
	}
	for _, v := range s.active {
		if s.needsTree(v) {
			t.plantInStep(v)
		}
	}
	return t.runWhile(func() bool { return !s.done() })
}

func (s tunedSearch) runWhile(wanted func() bool) error {
	for wanted() {
		if s.budget.Left < 0 {
			return events.ErrOverBudget
		}
		if more, err := s.advance(); !more {
			return err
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
		s.queue.Push(v, s.now+1)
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
		t := s.maximalOf(v)
		if v == s.leader(v) {
			z := s.maximalDual(t.node)
			if z == 0 {
				s.expand(v)
				return
			}
			s.queue.Push(v, s.now+z/2)
		}
		if v != t.base.From {
			return // only the base edge is eligible
		}
	}
	s.scan(v)
}

func (s tunedSearch) entered(leader vertex) {
	t := &s.maximal[leader]
	if s.vertices[leader].label != innerBlossom {
		s.wake(t.node)
		return
	}
	s.queue.Push(leader, s.now+s.maximalDual(t.node)/2)
	s.queue.Push(t.base.From, s.now)
}

func (s tunedSearch) released(c node, was label) {
	if s.solo && s.trees == 0 {
		return
	}
	if was == outerBlossom {
		// Only the old base edge was ineligible, and the tree's edge to the parent is that one.
		s.queue.Push(s.maximal[s.forest.Leader(c)].parent.From, s.now)
	} else {
		s.wake(c)
	}
}

func (s tunedSearch) turningOuter(c node)       { s.wake(c) }
func (s tunedSearch) turnedOuter(leader vertex) { s.wake(s.maximal[leader].node) }
func (s tunedSearch) shrunk(node)               {}
func (s tunedSearch) split(node)                {}

func (s tunedSearch) wake(b node) {
	if s.solo && s.forest.Size(b)*soloWorkPerVertex > s.soloLeft {
		s.soloLeft = 0
		return
	}
	for v := range s.forest.Vertices(b) {
		s.queue.Push(v, s.now)
		s.work++
		// Start to fetch the arcs now, while other cache misses are under way.
		if first := s.start[v]; int(first) < len(s.arcs) {
			s.touched += s.arcs[first].head
		}
	}
}
