package blossomdata

import "github.com/blossom/blossom/heap"

// Frontier finds the next grow step of a search (appendix C): the first edge to
// become tight between the search tree and a maximal node outside it.
//
// Time is the total of the search's dual steps. An offered edge loses slack as
// time passes, except while the node at its far end is inner. The difficulty is
// that a vertex can leave the tree many times, as ever smaller blossoms around
// it become inner and are expanded. So each blossom keeps a heap of its small
// parts, the children that hang off its chain of largest children. An expansion
// deletes the small children and hands the rest of the heap to the largest.
//
// Offer takes O(1) amortised time, and all other calls of one search take
// O(n log n), where n counts only the vertices of nodes that are offered to or reached.
type Frontier struct {
	forest  *Forest
	offers  []offer // by vertex
	fronts  []front // by node
	arena   heap.Arena[int64, Node]
	outside heap.Fibonacci[int64, Node] // the nodes outside the tree, by when their best offer is tight
	search  uint32                      // entries stamped otherwise are left over, and count as empty
	steps   int64
}

type offer struct {
	key    int64 // the time at which link is tight, less the delay of the maximal node
	link   Link
	part   Node // if the maximal node has a heap of parts: the one that holds this vertex
	search uint32
}

// A front is the state of a maximal node, or of one of its parts.
type front struct {
	best     Vertex      // the vertex with the least key, or None
	item     heap.Handle // in outside, or for a part in its maximal node's heap
	delay    int64       // the time that it has spent in inner blossoms, less the present time if inside
	inside   bool
	hasParts bool // parts is built only when an expansion needs it
	search   uint32
	parts    heap.Fibonacci[int64, Node]
}

// NewFrontier returns an empty frontier for searches over the given forest.
func NewFrontier(forest *Forest) *Frontier {
	f := &Frontier{forest: forest, offers: make([]offer, len(forest.following))}
	f.Reset()
	return f
}

// Reset starts a new search, in O(1) amortised time.
func (f *Frontier) Reset() {
	if f.search++; f.search == 0 {
		clear(f.offers)
		clear(f.fronts)
		f.search++
	}
	f.fronts = append(f.fronts, make([]front, f.forest.Nodes()-len(f.fronts))...)
	f.arena.Reset()
	f.outside = f.arena.NewHeap()
}

// Steps returns the number of elementary operations so far.
func (f *Frontier) Steps() int64 { return f.steps + f.arena.Steps() }

func (f *Frontier) front(b Node) *front {
	state := &f.fronts[b]
	if state.search != f.search {
		*state = front{best: None, search: f.search}
	}
	return state
}

// Offer records an edge from the tree to the vertex l.To, with the slack that
// it has now. That vertex is in the maximal node b, which is inner or outside the tree.
func (f *Frontier) Offer(b Node, l Link, slack, now int64) {
	f.steps++
	top, o := f.front(b), &f.offers[l.To]
	key := slack - top.delay
	if !top.inside {
		key += now
	}
	if o.search == f.search && o.key <= key {
		return
	}
	o.key, o.link, o.search = key, l, f.search
	if top.hasParts {
		if part := f.front(o.part); f.improve(part, l.To) {
			f.lower(&top.parts, o.part, key)
		}
	}
	if f.improve(top, l.To) && !top.inside {
		f.lower(&f.outside, b, key+top.delay)
	}
}

// improve makes v the best vertex of a node if no other has a smaller key.
func (f *Frontier) improve(state *front, v Vertex) bool {
	if state.best != None && f.offers[state.best].key < f.offers[v].key {
		return false
	}
	state.best = v
	return true
}

func (f *Frontier) lower(h *heap.Fibonacci[int64, Node], b Node, key int64) {
	if state := &f.fronts[b]; state.item == 0 {
		state.item = h.Insert(key, b)
	} else {
		h.DecreaseKey(state.item, key)
	}
}

func (f *Frontier) remove(h *heap.Fibonacci[int64, Node], state *front) {
	if state.item != 0 {
		h.Delete(state.item)
		state.item = 0
	}
}

// Next returns the offer that is tight first, and when.
func (f *Frontier) Next() (l Link, time int64, ok bool) {
	item, ok := f.outside.Min()
	if !ok {
		return Link{}, 0, false
	}
	return f.offers[f.fronts[f.arena.Value(item)].best].link, f.arena.Key(item), true
}

// Reach notes that the maximal node b has entered the tree.
func (f *Frontier) Reach(b Node, now int64) {
	top := f.front(b)
	f.remove(&f.outside, top)
	top.inside, top.delay = true, top.delay-now
}

// Expand replaces the inner blossom b by its children, all outside the tree.
// Call Reach for those that stay in it.
func (f *Frontier) Expand(b Node, now int64) {
	if !f.front(b).hasParts {
		f.buildParts(b)
	}
	whole := &f.fronts[b]
	heir := Node(None)
	for c := range f.forest.Children(b) {
		if f.isPart(b, c) {
			f.remove(&whole.parts, f.front(c))
		} else {
			heir = c
		}
	}
	if heir != None {
		state := f.front(heir)
		state.parts, state.hasParts = whole.parts, true
		if item, ok := state.parts.Min(); ok {
			state.best = f.fronts[f.arena.Value(item)].best
		}
	}
	for c := range f.forest.Children(b) {
		f.steps++
		state := f.front(c)
		if state.delay = whole.delay + now; state.best != None {
			f.lower(&f.outside, c, f.offers[state.best].key+state.delay)
		}
	}
}

func (f *Frontier) isPart(b, child Node) bool {
	return child != f.forest.blossom(b).largest || !f.forest.IsBlossom(child)
}

// buildParts takes time proportional to the size of b. A vertex pays for it
// again only as a member of a part, which is at most half the size.
func (f *Frontier) buildParts(b Node) {
	whole := &f.fronts[b]
	whole.parts, whole.hasParts = f.arena.NewHeap(), true
	for chain := b; f.forest.IsBlossom(chain); chain = f.forest.blossom(chain).largest {
		for c := range f.forest.Children(chain) {
			if f.steps++; !f.isPart(chain, c) {
				continue
			}
			part := f.front(c)
			for v := range f.forest.Vertices(c) {
				f.steps++
				if f.offers[v].part = c; f.offers[v].search == f.search {
					f.improve(part, v)
				}
			}
			if part.best != None {
				f.lower(&whole.parts, c, f.offers[part.best].key)
			}
		}
	}
}
