package events

import (
	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/heap"
)

type (
	vertex = blossomdata.Vertex
	node   = blossomdata.Node
	link   = blossomdata.Link
)

const none = blossomdata.None

// An Event is an edge that is tight or, if Blossom is not None, an inner blossom whose dual is 0.
type Event struct {
	Time    int64
	Link    link
	Blossom node
}

// A Schedule orders the steps of one search at a time.
type Schedule struct {
	forest   *blossomdata.Forest
	tree     *blossomdata.SupportingTree
	merging  *blossomdata.Merging  // edges within one tree
	frontier *blossomdata.Frontier // edges that leave the trees
	ending   Event                 // the first step that would end the search
	arena    heap.Arena[int64, Event]
	timers   heap.Fibonacci[int64, Event] // expansions and loops
	members  []member                     // by node; valid while it is in a tree
	closers  []link                       // by the ID that merging knows
	path     []vertex
	steps    int64
}

type member struct {
	entry vertex // where the edge from its parent arrives: the root of its part of the supporting tree
	whole bool   // its vertices are one set of the supporting tree
	timer heap.Handle
}

// NewSchedule returns a schedule for searches over a forest of n vertices.
func NewSchedule(forest *blossomdata.Forest, n int) *Schedule {
	tree := blossomdata.NewSupportingTree(n)
	s := &Schedule{forest: forest, tree: tree, merging: blossomdata.NewMerging(tree), frontier: blossomdata.NewFrontier(forest)}
	s.Reset()
	return s
}

// Reset starts a new search. It costs no more than the last one did.
func (s *Schedule) Reset() {
	s.merging.Reset()
	s.tree.Reset()
	s.frontier.Reset()
	s.arena.Reset()
	s.timers, s.ending, s.closers = s.arena.NewHeap(), Event{Time: Never}, s.closers[:0]
}

// Steps returns the number of elementary operations so far, in all the structures.
func (s *Schedule) Steps() int64 {
	return s.steps + s.forest.Steps() + s.tree.Steps() + s.merging.Steps() + s.frontier.Steps() + s.arena.Steps()
}

func (s *Schedule) member(b node) *member {
	if more := s.forest.Nodes() - len(s.members); more > 0 {
		s.members = append(s.members, make([]member, more)...)
	}
	return &s.members[b]
}

// EnterOuter adds an outer node to a tree, by the link from its base to its
// parent. If that link leads to None, the node is a root.
func (s *Schedule) EnterOuter(b node, up link, now int64) {
	s.enter(b, up, now)
	s.unite(b)
}

// EnterInner adds a settled inner node to a tree, by the link from it to its
// parent. If it is a blossom, its dual will run out at the given time.
func (s *Schedule) EnterInner(b node, up link, now, expiry int64) {
	// After an expansion, the child's path is there already as part of its parent's.
	isNew := !s.tree.Has(up.From)
	s.enter(b, up, now)
	if !s.forest.HasBaseEdge(b) {
		return
	}
	if isNew {
		s.path = s.forest.AppendPath(s.path[:0], b, up.From, up.Matched)
		for i, v := range s.path[1:] {
			s.tree.AddLeaf(s.path[i], v)
		}
	}
	s.member(b).timer = s.timers.Insert(expiry, Event{Time: expiry, Blossom: b})
}

func (s *Schedule) enter(b node, up link, now int64) {
	s.steps++
	s.frontier.Reach(b, now)
	*s.member(b) = member{entry: up.From}
	switch {
	case s.tree.Has(up.From):
	case up.To == blossomdata.None:
		s.tree.AddRoot(up.From)
	default:
		s.tree.AddLeaf(up.To, up.From)
	}
}

// unite makes the vertices of a node in the tree one set of the supporting tree.
func (s *Schedule) unite(b node) {
	m := s.member(b)
	if m.whole {
		return
	}
	m.whole = true
	if m.timer != 0 {
		s.timers.Delete(m.timer)
	}
	for v := range s.forest.Vertices(b) {
		if s.steps++; v == m.entry {
			continue
		}
		if !s.tree.Has(v) {
			s.tree.AddLeaf(m.entry, v)
		}
		s.merging.Merge(v)
	}
}

// TurnOuter notes that an inner blossom has become outer where it stands.
func (s *Schedule) TurnOuter(b node) { s.unite(b) }

// Shrink notes that nodes of one tree have joined in the outer blossom b.
func (s *Schedule) Shrink(b node) {
	apex := true
	for c := range s.forest.Children(b) {
		s.unite(c)
		if entry := s.member(c).entry; apex {
			*s.member(b), apex = member{entry: entry, whole: true}, false
		} else {
			s.merging.Merge(entry)
		}
	}
}

// Expand notes that the inner blossom b has been split. The children that stay in the tree must enter it again.
func (s *Schedule) Expand(b node, now int64) { s.frontier.Expand(b, now) }

// Offer notes an edge that is closing on the maximal node b, which is inner or outside the trees.
func (s *Schedule) Offer(b node, l link, slack, now int64) { s.frontier.Offer(b, l, slack, now) }

// Close notes an edge that both ends are closing, within one tree, and when it will be tight.
func (s *Schedule) Close(l link, time int64) {
	if s.steps++; l.From == l.To {
		s.timers.Insert(time, Event{time, l, blossomdata.None})
		return
	}
	s.merging.MakeEdge(l.From, l.To, time, int32(len(s.closers)))
	s.closers = append(s.closers, l)
}

// End notes an edge that will end the search when it is tight.
func (s *Schedule) End(l link, time int64) {
	if s.steps++; time < s.ending.Time {
		s.ending = Event{time, l, blossomdata.None}
	}
}

// Next returns the earliest event, which the engine must act on before it asks again.
func (s *Schedule) Next() Event {
	s.steps++
	next := s.ending
	if l, time, ok := s.frontier.Next(); ok && time < next.Time {
		next = Event{time, l, blossomdata.None}
	}
	if id, time, ok := s.merging.FindMin(); ok && time < next.Time {
		next = Event{time, s.closers[id], blossomdata.None}
	}
	if item, ok := s.timers.Min(); ok && s.arena.Key(item) < next.Time {
		if _, next, _ = s.timers.ExtractMin(); next.Blossom != blossomdata.None {
			s.member(next.Blossom).timer = 0
		}
	}
	return next
}
