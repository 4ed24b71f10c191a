package matching

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom/blossomdata"
)

// checkInvariants returns the first thing said of the engine's fields that is not so.
func (s *engine) checkInvariants() error {
	a := audit{engine: s}
	for _, check := range []func(){a.leaders, a.duals, a.cycles, a.matching, a.searchTrees, a.events} {
		if check(); a.err != nil {
			break // each check relies on those before it
		}
	}
	return a.err
}

type audit struct {
	*engine
	err error
}

func (a *audit) require(ok bool, format string, subject any) {
	if !ok && a.err == nil {
		a.err = fmt.Errorf("at time %d: %s", a.now, fmt.Sprintf(format, subject))
	}
}

func (a *audit) holds(b node, v vertex) bool {
	c := node(v)
	for c != b && c != none {
		c = a.forest.Parent(c)
	}
	return c == b
}

func (a *audit) blossomDual(b node) int64 {
	if a.forest.Parent(b) == none {
		return a.maximalDual(b)
	}
	return *a.storedZ(b)
}

func (a *audit) slack(v vertex, e arc) int64 {
	slack := a.dual(v) + a.dual(e.head) - e.weight()
	for b := a.forest.Parent(node(v)); b != none; b = a.forest.Parent(b) {
		if a.holds(b, e.head) {
			slack += a.blossomDual(b)
		}
	}
	return slack
}

func (a *audit) tight(l link) bool {
	return slices.ContainsFunc(a.from(l.from), func(e arc) bool { return e.head == l.to && a.slack(l.from, e) == 0 })
}

func (a *audit) awaitsCatchUp(v vertex) bool {
	return a.paper != nil && a.label(v) == inner && slices.Contains(a.paper.stuck, a.maximalOf(v).tree)
}

func (a *audit) leaders() {
	for v := range a.order() {
		b := a.maximalOf(v).node
		a.require(a.forest.Parent(b) == none && a.holds(b, v), "%d is not in its leader's blossom", v)
		a.require(a.leader(v) == a.forest.Leader(b), "%d has the wrong leader", v)
		a.require(!a.climber[v], "%d is still marked", v)
	}
}

func (a *audit) duals() {
	for v := range a.order() {
		a.require(a.dual(v) >= a.floor, "%d is below the floor", v)
		for _, e := range a.from(v) {
			a.require(a.slack(v, e) >= 0 || a.awaitsCatchUp(v) || a.awaitsCatchUp(e.head), "an edge at %d has negative slack", v)
		}
	}
}

// cycles checks the blossoms. Each is matched for the base that it had when it was last turned.
func (a *audit) cycles() {
	for v := range a.order() {
		for b := a.forest.Parent(node(v)); b != none && a.forest.Leader(b) == v; b = a.forest.Parent(b) {
			z, children := a.blossomDual(b), slices.Collect(a.forest.Children(b))
			a.require(z >= 0 && z%2 == 0, "blossom %d has a negative or odd dual", b)
			a.require(len(children)%2 == 1 && len(children) > 1, "blossom %d is no odd cycle", b)
			for i, c := range children {
				next, l := a.forest.Step(c, blossomdata.Forward)
				a.require(a.holds(c, l.From) && a.holds(next, l.To), "the cycle of %d is broken", b)
				a.require(l.Matched == (i%2 == 1), "the cycle of %d does not alternate", b)
				a.require(a.tight(short(l)), "the cycle of %d is not tight", b)
			}
		}
	}
}

func (a *audit) matching() {
	unmatched, halfCycles := 0, 0
	for v := range a.order() {
		mate := a.maximalOf(v).mate
		a.require(a.leader(mate.from) == a.leader(v), "the base of %d is outside its blossom", v)
		switch {
		case a.halfNext != nil && a.halfNext[v] != none:
			a.require(mate.to == none && a.label(v) == unreached, "%d is on a half cycle, yet in use", v)
			a.require(a.tight(link{v, a.halfNext[v]}), "the half cycle at %d is not tight", v)
			cycle := []vertex{v}
			for u := a.halfNext[v]; u != v && u != none && len(cycle) <= len(a.vertices); u = a.halfNext[u] {
				cycle = append(cycle, u)
			}
			a.require(len(cycle)%2 == 1 && a.halfNext[cycle[len(cycle)-1]] == v, "%d is on no odd cycle", v)
			if slices.Min(cycle) == v {
				halfCycles++
			}
		case v != mate.from:
		case mate.to == none:
			unmatched++
			a.require(!a.level || a.dual(v) == a.leastDual(), "%d is unmatched and above the least dual", v)
		default:
			a.require(a.maximalOf(mate.to).mate == mate.reversed(), "the mate of %d has another", v)
			a.require(a.tight(mate), "the matched edge at %d is not tight", v)
		}
	}
	a.require(a.halfCycles == halfCycles, "the count of half cycles should be %d", halfCycles)
	a.require(a.unmatched == unmatched+halfCycles, "the count of unmatched vertices should be %d", unmatched+halfCycles)
}

func (a *audit) searchTrees() {
	roots, members, inRings := 0, 0, 0
	for v := range a.order() {
		t, l := a.maximalOf(v), a.label(v)
		if a.leader(v) != v || l == unreached {
			continue
		}
		members++
		a.require(a.maximal[t.next].prev == v && a.leader(t.next) == t.next, "the ring is broken after %d", v)
		a.require(a.label(t.next) != unreached && a.maximal[t.next].tree == t.tree, "the ring leaves the tree after %d", v)
		if t.mate.to == none {
			a.require(l == outer && t.tree == t.mate.from, "%d is unmatched, yet not the root", v)
			roots, inRings = roots+1, inRings+1
			for at := t.next; at != v && inRings <= len(a.vertices); at = a.maximal[at].next {
				inRings++
			}
			continue
		}
		a.require(a.label(t.mate.to) == -l && a.maximalOf(t.mate.to).tree == t.tree, "%d is in a tree without its mate", v)
		if l == inner {
			a.require(a.leader(t.parent.from) == v && a.tight(t.parent), "%d has no tight edge to its parent", v)
			a.require(a.label(t.parent.to) == outer && a.maximalOf(t.parent.to).tree == t.tree, "%d has no outer parent", v)
			continue
		}
		at := v
		for climbed := 0; at != none && climbed < len(a.vertices); climbed++ {
			at = a.grandparent(at)
		}
		a.require(at == none, "%d has no path to a root", v)
	}
	a.require(a.trees == roots, "the count of trees should be %d", roots)
	a.require(inRings == members, "the rings should hold %d blossoms", members)
}

// events checks the tuned search's promise, and the like for the floor and for inner blossoms.
func (a *audit) events() {
	if a.paper != nil {
		return
	}
	wait := make([]int64, a.order())
	for v := range wait {
		wait[v] = a.queue.Due(vertex(v)) - a.now
	}
	for v := range a.order() {
		a.require(!a.needsTree(v) || a.solo || a.now == 0 && a.dual(v)&1 == 1, "%d has no tree", v)
		if a.label(v) == outer && a.floor != noFloor {
			a.require(wait[v] <= a.dual(v)-a.floor, "%d will pass the floor", v)
		}
		if b := a.maximalOf(v).node; a.label(v) == inner && a.leader(v) == v && a.forest.IsBlossom(b) {
			a.require(wait[v] <= a.maximalDual(b)/2, "blossom %d will be expanded late", b)
		}
		for _, e := range a.from(v) {
			if rate := int64(a.label(v) + a.label(e.head)); rate > 0 && a.leader(v) != a.leader(e.head) {
				slack := a.slack(v, e)
				a.require(slack%rate == 0, "an edge at %d will be tight between two ticks", v)
				a.require(min(wait[v], wait[e.head]) <= slack/rate, "an edge at %d will be tight unseen", v)
			}
		}
	}
}
