package blossomdata

import (
	"maps"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

type naiveEdge struct {
	u, v Vertex
	cost int64
}

// cheapestBetweenSets scans every edge.
func (nt *naiveTree) cheapestBetweenSets(edges []naiveEdge) (cost int64, ok bool) {
	cost = math.MaxInt64
	for _, e := range edges {
		if e.cost <= cost && nt.find(e.u) != nt.find(e.v) {
			cost, ok = e.cost, true
		}
	}
	return cost, ok
}

func TestMergingAgreesWithModel(t *testing.T) {
	const n = 300
	for name, shape := range treeShapes {
		t.Run(name, func(t *testing.T) {
			tree := NewSupportingTree(n)
			m := NewMerging(tree)
			for seed := range uint64(5) {
				tree.Reset()
				m.Reset()
				exerciseMerging(t, m, rand.New(rand.NewPCG(seed, 5)), shape, n)
			}
		})
	}
}

// exerciseMerging grows a tree of n vertices amid random edges and merges, and
// compares FindMin with the model after each operation.
func exerciseMerging(t *testing.T, m *Merging, rng *rand.Rand, shape treeShape, n int) {
	model, unused := newNaiveTree(n), rng.Perm(n)
	var edges []naiveEdge
	costs := []int64{3, 1000, math.MaxInt64}[rng.IntN(3)]
	mergesInHundred := 1 + rng.IntN(20)
	merge := func(v Vertex) {
		m.Merge(v)
		model.merge(v)
	}
	for step := range 7 * n {
		switch op := rng.IntN(100); {
		case step == 0 || op < 20 && len(unused) > 0:
			v := Vertex(unused[0])
			unused = unused[1:]
			model.grow(m.tree, rng, shape, v)
			if rng.IntN(4) == 0 {
				merge(v)
			}
		case op < 20+mergesInHundred:
			merge(model.pick(rng))
		case op < 20+2*mergesInHundred:
			// Work towards burying the cheapest edge, to bring others to light.
			if id, _, ok := m.FindMin(); ok {
				u, v := model.find(edges[id].u), model.find(edges[id].v)
				if model.depth[u] < model.depth[v] {
					u = v
				}
				merge(u)
			}
		default:
			i := rng.IntN(len(model.added))
			j := max(0, i-rng.IntN(1<<rng.IntN(9)))
			e := naiveEdge{model.added[i], model.added[j], rng.Int64N(costs) - costs/2}
			sameTree := model.commonAncestor(e.u, e.v) != None
			if got := m.MakeEdge(e.u, e.v, e.cost, int32(len(edges))); got != sameTree {
				t.Fatalf("step %d: MakeEdge(%v) = %t", step, e, got)
			}
			if sameTree {
				edges = append(edges, e)
			}
		}

		id, cost, ok := m.FindMin()
		if want, wantOK := model.cheapestBetweenSets(edges); ok != wantOK || ok && cost != want {
			t.Fatalf("step %d: FindMin gave cost %d, %t; want %d, %t", step, cost, ok, want, wantOK)
		}
		if ok && (edges[id].cost != cost || model.find(edges[id].u) == model.find(edges[id].v)) {
			t.Fatalf("step %d: FindMin gave %v at cost %d", step, edges[id], cost)
		}
		checkHoldings(t, m)
		if step%50 == 0 {
			checkNoEdgeLost(t, m)
		}
	}
}

// inLooseList stands for the loose list where a packet's rank is expected.
const inLooseList rank = 0

// visitHeld calls visit with each edge that b holds and the rank of its packet.
func (m *Merging) visitHeld(b arrival, visit func(backEdgeID, rank)) {
	walk := func(ring edgeRing, r rank) {
		for e, more := ring, ring != emptyRing; more; more = e != ring {
			visit(e, r)
			e = m.edges[e].next
		}
	}
	walk(m.holdings[b].loose, inLooseList)
	for p := m.holdings[b].packets; p != emptyRing; p = m.edges[p].nextPacket {
		walk(p, m.edges[p].packetRank)
	}
}

// checkHoldings checks the invariants stated on the fields of holding.
func checkHoldings(t *testing.T, m *Merging) {
	for i, h := range m.holdings {
		b, smallest := arrival(i), emptyRing
		m.visitHeld(b, func(e backEdgeID, r rank) {
			lower, upper := m.blossomOf(m.edges[e].lower), m.blossomOf(m.edges[e].upper)
			if (lower == b) == (upper == b) {
				t.Fatalf("blossom %d holds an edge from %d to %d", b, lower, upper)
			}
			if r != inLooseList && r <= rankOf(m.sizeOf(b)) {
				t.Fatalf("blossom %d of size %d has a packet of rank %d", b, m.sizeOf(b), r)
			}
			smallest = m.edges.cheaper(smallest, e)
		})
		want := m.edges[smallest].cost
		if (h.entry == 0) != (smallest == emptyRing) || m.edges[h.smallest].cost != want || m.arena.Key(h.entry) != want {
			t.Fatalf("blossom %d has %+v, but its cheapest edge is %d", b, h, smallest)
		}
	}
}

// checkNoEdgeLost checks that each pair of blossoms keeps a cheapest edge.
func checkNoEdgeLost(t *testing.T, m *Merging) {
	keepCheapest := func(cheapest map[[2]arrival]int64, e backEdge) {
		pair := [2]arrival{m.blossomOf(e.lower), m.blossomOf(e.upper)}
		if cost, ok := cheapest[pair]; pair[0] != pair[1] && (!ok || e.cost < cost) {
			cheapest[pair] = e.cost
		}
	}
	made, held := map[[2]arrival]int64{}, map[[2]arrival]int64{}
	for _, e := range m.edges[1:] {
		keepCheapest(made, e)
	}
	for b := range m.holdings {
		m.visitHeld(arrival(b), func(e backEdgeID, _ rank) { keepCheapest(held, m.edges[e]) })
	}
	if !maps.Equal(made, held) {
		t.Fatalf("the cheapest edges held are %v, want %v", held, made)
	}
}

func TestMergingResets(t *testing.T) {
	tree := NewSupportingTree(2)
	m := NewMerging(tree)
	for name, reset := range map[string]func(){"Merging": m.Reset, "tree": tree.Reset} {
		tree.AddRoot(0)
		tree.AddLeaf(0, 1)
		m.MakeEdge(0, 1, 5, 7)
		if id, cost, ok := m.FindMin(); id != 7 || cost != 5 || !ok {
			t.Errorf("FindMin = %d, %d, %t; want 7, 5, true", id, cost, ok)
		}
		reset()
		if _, _, ok := m.FindMin(); ok {
			t.Errorf("an edge outlived the %s's Reset", name)
		}
	}
	if m.MakeEdge(2, 2, 1, 0) || m.MakeEdge(0, None, 1, 0) {
		t.Error("an edge at an absent vertex was accepted")
	}
}

func TestRepeatedSearchesDoNotAllocate(t *testing.T) {
	const n = 200
	tree := NewSupportingTree(n)
	m := NewMerging(tree)
	search := func() {
		tree.Reset()
		m.Reset()
		tree.AddRoot(0)
		for v := Vertex(1); v < n; v++ {
			tree.AddLeaf(v-1, v)
			m.MakeEdge(v, v/2, int64(v), 0)
			m.Merge(v / 3)
			m.FindMin()
		}
	}
	if allocs := testing.AllocsPerRun(5, search); allocs != 0 {
		t.Errorf("a search allocates %g times", allocs)
	}
}

// copiesOfEdge stages the examples of section 3.1: copies of one edge vw of rank
// 2, while the blossoms at its ends grow by side branches.
type copiesOfEdge struct {
	*Merging
	t      *testing.T
	unused Vertex
}

const exampleV, exampleW Vertex = 4, 0

func newCopiesOfEdge(t *testing.T) *copiesOfEdge {
	tree := NewSupportingTree(200)
	tree.AddRoot(exampleW)
	for x := exampleW; x < exampleV; x++ {
		tree.AddLeaf(x, x+1)
	}
	return &copiesOfEdge{NewMerging(tree), t, exampleV + 1}
}

// makeCopy makes the edge eᵢ, at cost i.
func (c *copiesOfEdge) makeCopy(i int32) { c.MakeEdge(exampleV, exampleW, int64(i), i) }

// enlarge brings x's blossom to the given size in a single merge.
func (c *copiesOfEdge) enlarge(x Vertex, size int32) {
	branch := c.unused
	c.unused += Vertex(size - c.sizeOf(c.blossomOf(c.tree.arrivalOf(x))))
	c.tree.AddLeaf(x, branch)
	for leaf := branch + 1; leaf < c.unused; leaf++ {
		c.tree.AddLeaf(branch, leaf)
		c.Merge(leaf)
	}
	c.Merge(branch)
}

// expect checks which copies x's blossom holds, and in which packets.
func (c *copiesOfEdge) expect(x Vertex, want map[int32]rank) {
	c.t.Helper()
	got := map[int32]rank{}
	c.visitHeld(c.blossomOf(c.tree.arrivalOf(x)), func(e backEdgeID, r rank) { got[c.edges[e].id] = r })
	if !maps.Equal(got, want) {
		c.t.Errorf("the blossom of %d holds %v, want %v", x, got, want)
	}
}

func TestPaperExampleOfShortEdges(t *testing.T) {
	const v, w = exampleV, exampleW
	c := newCopiesOfEdge(t)
	c.enlarge(v, 4)
	c.enlarge(w, 4)
	c.makeCopy(1)
	c.expect(v, map[int32]rank{1: inLooseList})
	c.enlarge(v, 5)
	c.expect(v, map[int32]rank{1: 3})

	c.makeCopy(2)
	c.enlarge(w, 16)
	c.enlarge(v, 6)
	c.expect(v, map[int32]rank{1: 3, 2: 4})

	c.makeCopy(3)
	c.enlarge(w, 32)
	c.enlarge(v, 7)
	c.expect(v, map[int32]rank{1: 3, 2: 4, 3: 5})

	// The text of Example 2 moves e₃ to the packet of rank 6. Its table, and the
	// algorithm, move e₁.
	c.enlarge(w, 64)
	c.enlarge(v, 16)
	c.expect(v, map[int32]rank{1: 6, 3: 5})
	c.expect(w, nil)
}

func TestPaperExampleOfDownEdges(t *testing.T) {
	const v, w = exampleV, exampleW
	c := newCopiesOfEdge(t)
	c.enlarge(v, 8)
	c.enlarge(w, 4)
	c.makeCopy(1)
	c.expect(w, map[int32]rank{1: inLooseList})
	c.enlarge(w, 5)
	c.expect(w, map[int32]rank{1: 3})

	c.makeCopy(2)
	c.enlarge(w, 6)
	c.expect(w, map[int32]rank{1: 3, 2: 3})

	c.enlarge(v, 32)
	c.makeCopy(3)
	c.enlarge(w, 7)
	c.expect(w, map[int32]rank{1: 3, 2: 3, 3: 5})

	c.enlarge(v, 64)
	c.enlarge(w, 8)
	c.expect(w, map[int32]rank{1: 6, 3: 5})
	c.expect(v, nil)
}

// A mergingLoad runs operations on a path, with vertex 0 at its root.
type mergingLoad struct {
	*Merging
	rng   *rand.Rand
	n     int
	logN  int
	calls int // to MakeEdge
}

// edge makes an edge that is cheaper than all before it, so it decreases a key.
func (l *mergingLoad) edge(lower, upper int) {
	l.calls++
	l.MakeEdge(Vertex(lower), Vertex(max(upper, 0)), -int64(l.calls), 0)
}

// edgesOfAllRanks makes random edges, with each rank as likely as any other.
func (l *mergingLoad) edgesOfAllRanks(count int) {
	for range count {
		v := l.rng.IntN(l.n)
		l.edge(v, v-1-l.rng.IntN(2<<l.rng.IntN(l.logN)))
	}
}

// merge also finds the minimum, which forces the lazy deletions.
func (l *mergingLoad) merge(v int) {
	l.Merge(Vertex(v))
	l.FindMin()
}

var mergingLoads = map[string]func(l *mergingLoad){
	// Every merge raises a rank, and every blossom has edges across its stem.
	"doubling": func(l *mergingLoad) {
		for size := 1; size < l.n; size *= 2 {
			for v := range l.n {
				l.edge(v, v-size-l.rng.IntN(size))
			}
			for v := size; v < l.n; v += 2 * size {
				l.merge(v)
			}
		}
	},
	// One blossom with packets of every rank takes part in every merge.
	"snowball": func(l *mergingLoad) {
		for v := l.n - 1; v > 0; v-- {
			for r := range l.logN {
				l.edge(l.n-1, v-1<<r)
			}
			l.merge(v)
		}
	},
	// Neighbours overtake each other in rank, so short edges become down edges
	// and back again.
	"leapfrog": func(l *mergingLoad) {
		middle := l.n / 2
		lowest, highest := middle, middle-1
		for size := 2; size <= middle; size *= 2 {
			l.edgesOfAllRanks(l.n / 2)
			for range l.n / 2 {
				l.edge(middle+l.rng.IntN(size), middle-1-l.rng.IntN(size))
			}
			for ; bits.Len(uint(size))%2 == 0 && lowest+1 < middle+size; lowest++ {
				l.merge(lowest + 1)
			}
			for ; bits.Len(uint(size))%2 == 1 && highest > middle-size; highest-- {
				l.merge(highest)
			}
		}
		for v := range l.n {
			l.merge(v)
		}
	},
	"sparse, in random order": func(l *mergingLoad) {
		l.edgesOfAllRanks(2 * l.n)
		for _, v := range l.rng.Perm(l.n) {
			l.merge(v)
		}
	},
	"dense, in random order": func(l *mergingLoad) {
		l.edgesOfAllRanks(l.n * l.logN)
		for _, v := range l.rng.Perm(l.n) {
			l.edgesOfAllRanks(l.logN)
			l.merge(v)
		}
	},
}

func TestMergingStepsMeetBound(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(mergingLoads)) {
		t.Run(name, func(t *testing.T) {
			var ratios []float64
			for _, logN := range []int{8, 11, 14} {
				n := 1 << logN
				tree := NewSupportingTree(n)
				tree.AddRoot(0)
				for v := range Vertex(n - 1) {
					tree.AddLeaf(v, v+1)
				}
				load := &mergingLoad{Merging: NewMerging(tree), rng: rand.New(rand.NewPCG(6, 7)), n: n, logN: logN}
				mergingLoads[name](load)
				if _, _, ok := load.FindMin(); ok {
					t.Fatal("an edge is left, with the whole path in one blossom")
				}
				ratios = append(ratios, float64(load.Steps())/searchBound(load.calls, n))
			}
			requireFlat(t, ratios, 6)
		})
	}
}
