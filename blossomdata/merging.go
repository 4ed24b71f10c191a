package blossomdata

import "github.com/blossom/blossom/heap"

// Merging solves the tree-blossom-merging problem of section 3: it keeps a
// cheapest edge between two different blossoms while edges arrive and blossoms
// merge. A blossom here is any set of a [SupportingTree]. Roots and leaves may
// be added to the tree at any time.
//
// On a tree of n vertices, any m calls take O(m + n log n) time in all, and
// O(m + n) space. A plain priority queue would pay O(log n) for each edge that
// a merge puts inside a blossom. Here the queue has one entry for each blossom,
// and a blossom leaves an edge unexamined until it has grown large enough that
// it might contain both ends.
type Merging struct {
	tree       *SupportingTree
	treeResets uint64 // the edges are void unless this equals tree.resets

	edges    backEdges
	holdings []holding // indexed by the arrival that names a blossom

	// queue has the cost of the smallest edge of each holding, among entries
	// that merges have abandoned and FindMin has yet to remove.
	queue heap.Fibonacci[int64, arrival]
	arena heap.Arena[int64, arrival]

	// Scratch for gathering. The rings are empty between calls.
	neighbours []arrival
	byRank     [rankLimit]edgeRing

	steps int64
}

// A holding is the edges that one blossom answers for. Every edge held joins
// two different blossoms, and for any two blossoms that an edge has joined, one
// of them holds a cheapest such edge: the paper's invariant (I1).
type holding struct {
	entry    heap.Handle // the live entry in the queue; zero exactly when nothing is held
	smallest backEdgeID  // a cheapest edge held
	loose    edgeRing    // the edges that the blossom's next merge will examine

	// packets starts a list of rings, in no order. The edges of one are all due
	// at its rank, which is unique in the list and above the blossom's.
	packets edgeRing

	// gathered is scratch: the cheapest edge yet seen between this blossom and
	// the one being formed. It is emptyRing between calls.
	gathered backEdgeID
}

// NewMerging returns a Merging with no edges, on the sets of t.
func NewMerging(t *SupportingTree) *Merging {
	m := &Merging{tree: t, edges: make(backEdges, 1)}
	m.Reset()
	return m
}

// Reset forgets every edge, in O(1) time. It leaves the tree as it is.
// Resetting the tree forgets the edges too.
func (m *Merging) Reset() {
	m.treeResets = m.tree.resets
	m.edges, m.holdings = m.edges[:1], m.holdings[:0]
	m.arena.Reset()
	m.queue = m.arena.NewHeap()
}

// Steps returns the number of elementary operations so far, apart from those
// that the tree counts. Reset does not clear it.
func (m *Merging) Steps() int64 { return m.steps + m.arena.Steps() }

// MakeEdge adds an edge between any two vertices of one tree; FindMin reports it
// by id. An edge inside a blossom is ignored. MakeEdge returns false, and adds
// nothing, if no one tree holds both u and v.
func (m *Merging) MakeEdge(u, v Vertex, cost int64, id int32) bool {
	m.steps++
	t := m.tree
	x, y := t.arrivalOf(u), t.arrivalOf(v)
	if m.blossomOf(x) == m.blossomOf(y) {
		return x != aboveRoots
	}
	ancestor := t.order.commonAncestor(x, y)
	if ancestor == aboveRoots {
		return false
	}
	m.followTree()
	// Blossoms are subtrees, so one holds u and v just when both back edges lie in it.
	for _, lower := range [...]arrival{x, y} {
		if m.blossomOf(lower) != m.blossomOf(ancestor) {
			e := backEdgeID(len(m.edges))
			m.edges = append(m.edges, backEdge{cost: cost, id: id, lower: lower, upper: ancestor, next: e})
			holder, _ := m.classify(e)
			m.addLoose(holder, e)
		}
	}
	return true
}

// Merge unites the blossom of v with the blossom of v's parent. It does nothing
// if they are one already, or if v is a root or absent. Merges may come in any
// order.
func (m *Merging) Merge(v Vertex) {
	m.steps++
	kept, retired, ok := m.tree.unite(v)
	if !ok || m.queue.Len() == 0 {
		return
	}
	m.followTree()
	if m.undisturbed(kept, retired) {
		return
	}
	// The retired blossom's entry stays in the queue until it reaches the front.
	absorbed := m.holdings[retired]
	m.holdings[retired] = holding{}
	m.regroup(kept, absorbed)
}

// FindMin returns a cheapest edge whose ends are in different blossoms, or false
// if there is none.
func (m *Merging) FindMin() (id int32, cost int64, ok bool) {
	if m.treeResets != m.tree.resets {
		m.Reset()
	}
	for {
		m.steps++
		entry, ok := m.queue.Min()
		if !ok {
			return None, 0, false
		}
		if h := &m.holdings[m.arena.Value(entry)]; h.entry == entry {
			e := &m.edges[h.smallest]
			return e.id, e.cost, true
		}
		m.queue.ExtractMin()
	}
}

// followTree catches up with the tree's resets and new vertices.
func (m *Merging) followTree() {
	if m.treeResets != m.tree.resets {
		m.Reset()
	}
	for len(m.holdings) < len(m.tree.records) {
		m.steps++
		m.holdings = append(m.holdings, holding{})
	}
}

func (m *Merging) blossomOf(x arrival) arrival { return m.tree.records[x].set }

func (m *Merging) sizeOf(b arrival) int32 { return m.tree.records[b].setSize }

// classify returns the blossom that should now hold e, and the rank at which
// that blossom must look at e again.
func (m *Merging) classify(e backEdgeID) (holder arrival, due rank) {
	lower, upper := &m.tree.records[m.edges[e].lower], &m.tree.records[m.edges[e].upper]
	kind, due := typeOfEdge(rankOf(lower.depth-upper.depth), rankOf(m.sizeOf(lower.set)), rankOf(m.sizeOf(upper.set)))
	if kind == downEdge {
		return upper.set, due
	}
	return lower.set, due
}

// addLoose puts e, which is alone in its ring, on the loose list of b.
func (m *Merging) addLoose(b arrival, e backEdgeID) {
	m.steps++
	h := &m.holdings[b]
	h.loose = m.edges.concat(h.loose, e)
	if m.edges.cheaper(h.smallest, e) == e {
		m.setSmallest(b, e)
	}
}

// setSmallest records the cheapest edge that b holds, in the queue as well.
// A key cannot rise, so a dearer edge takes a new entry and abandons the old.
func (m *Merging) setSmallest(b arrival, e backEdgeID) {
	h := &m.holdings[b]
	h.smallest = e
	if e == emptyRing {
		h.entry = 0
	} else if cost := m.edges[e].cost; !m.queue.DecreaseKey(h.entry, cost) {
		h.entry = m.queue.Insert(cost, b)
	}
}
