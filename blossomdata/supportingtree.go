package blossomdata

// A SupportingTree is the forest of section 3. It grows by roots and leaves,
// finds nearest common ancestors, and partitions its vertices into sets, each
// of which is a subtree.
//
// With k vertices added since the last Reset, AddRoot, AddLeaf and Merge take
// O(log k) amortised time, and every other method takes O(1) in the worst case.
// Space is O(n). The bounds are for a word RAM, whose words have Ω(log n) bits.
//
// The paper cites a structure for common ancestors without describing it, and
// this one differs from the one cited. It keeps the vertices in preorder, where
// the common ancestor of u and a later v is the highest parent of any vertex
// after u, up to and including v. The order is cut into chunks of about a word's
// worth of vertices, inside which a vertex's ancestors are one bit mask. For
// the chunks between u's and v's, a table at each of the two holds the highest
// parent. A new leaf goes directly after its own parent, so it changes no table.
// Only the split of a full chunk does, in O(log² k) amortised time, and the
// Ω(log n) leaves that filled the chunk share that cost.
type SupportingTree struct {
	// arrivals[v] is v's arrival if the record there names v, and is otherwise
	// left over from before a Reset.
	arrivals []arrival
	records  []treeRecord // indexed by arrival
	order    preorder
	resets   uint64
	steps    int64
}

// An arrival numbers the vertices in the order in which they were added. So of
// two vertices on one path to the root, the higher has the smaller arrival.
type arrival int32

// aboveRoots is the dummy parent of every root, and of itself. Its vertex is
// None, and it stands in for any vertex that is not in the tree.
const aboveRoots arrival = 0

type treeRecord struct {
	vertex Vertex
	parent arrival
	depth  int32

	set       arrival // the member that names this vertex's set
	nextInSet arrival // the ring of the set's members
	setSize   int32   // kept up only in the member that names the set
	setTop    Vertex  // the set's highest vertex; likewise
}

// NewSupportingTree returns an empty tree for the vertices 0 to n-1.
func NewSupportingTree(n int) *SupportingTree {
	t := &SupportingTree{
		arrivals: make([]arrival, max(n, 0)),
		records:  []treeRecord{aboveRoots: {vertex: None, depth: -1, setTop: None}},
	}
	t.order.reset()
	return t
}

// Reset removes every vertex.
func (t *SupportingTree) Reset() {
	t.records = t.records[:aboveRoots+1]
	t.order.reset()
	t.resets++
}

// Steps returns the number of elementary operations so far. Reset does not
// clear it, and the methods that only read a field add nothing to it.
func (t *SupportingTree) Steps() int64 { return t.steps + t.order.steps }

// AddRoot starts a new tree at v, in a set of its own. It returns false, and
// changes nothing, if v is out of range or already present.
func (t *SupportingTree) AddRoot(v Vertex) bool { return t.add(aboveRoots, v) }

// AddLeaf adds v below parent, in a set of its own. It returns false, and
// changes nothing, if parent is absent, or v is out of range or already present.
func (t *SupportingTree) AddLeaf(parent, v Vertex) bool {
	p := t.arrivalOf(parent)
	return p != aboveRoots && t.add(p, v)
}

func (t *SupportingTree) add(parent arrival, v Vertex) bool {
	if uint(v) >= uint(len(t.arrivals)) || t.Has(v) {
		return false
	}
	x := arrival(len(t.records))
	t.arrivals[v] = x
	t.records = append(t.records, treeRecord{
		vertex: v, parent: parent, depth: t.records[parent].depth + 1,
		set: x, nextInSet: x, setSize: 1, setTop: v,
	})
	t.order.addLeaf(parent)
	return true
}

func (t *SupportingTree) arrivalOf(v Vertex) arrival {
	if uint(v) < uint(len(t.arrivals)) {
		if x := t.arrivals[v]; int(x) < len(t.records) && t.records[x].vertex == v {
			return x
		}
	}
	return aboveRoots
}

// Has reports whether v has been added since the last Reset.
func (t *SupportingTree) Has(v Vertex) bool { return t.arrivalOf(v) != aboveRoots }

// Parent returns the parent of v, or None if v is a root or absent.
func (t *SupportingTree) Parent(v Vertex) Vertex {
	return t.records[t.records[t.arrivalOf(v)].parent].vertex
}

// Depth returns the number of edges from v to its root, or -1 if v is absent.
func (t *SupportingTree) Depth(v Vertex) int { return int(t.records[t.arrivalOf(v)].depth) }

// CommonAncestor returns the nearest common ancestor of u and v, or None if no
// one tree holds them both. A vertex is an ancestor of itself.
func (t *SupportingTree) CommonAncestor(u, v Vertex) Vertex {
	return t.records[t.order.commonAncestor(t.arrivalOf(u), t.arrivalOf(v))].vertex
}

// Find returns the highest vertex of v's set, or None if v is absent.
func (t *SupportingTree) Find(v Vertex) Vertex {
	return t.records[t.records[t.arrivalOf(v)].set].setTop
}

// Merge unites the set of v with the set of v's parent. It does nothing if they
// are one set already, or if v is a root or absent.
// A tree that serves a [Merging] must be merged through [Merging.Merge] alone.
func (t *SupportingTree) Merge(v Vertex) { t.unite(v) }

// unite is Merge. It returns the name that the union keeps and the name that
// falls out of use, or false if it did nothing.
func (t *SupportingTree) unite(v Vertex) (kept, retired arrival, ok bool) {
	records := t.records
	child := &records[t.arrivalOf(v)]
	kept, retired = records[child.parent].set, child.set
	if child.parent == aboveRoots || kept == retired {
		return kept, retired, false
	}
	top := records[kept].setTop

	// Renaming the smaller set renames a vertex at most log k times.
	if records[kept].setSize < records[retired].setSize {
		kept, retired = retired, kept
	}
	large, small := &records[kept], &records[retired]
	for x := retired; records[x].set != kept; x = records[x].nextInSet {
		records[x].set = kept
	}
	t.steps += int64(small.setSize)
	large.nextInSet, small.nextInSet = small.nextInSet, large.nextInSet
	large.setSize += small.setSize
	large.setTop = top
	return kept, retired, true
}
