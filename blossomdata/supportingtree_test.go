package blossomdata

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A treeShape picks the parent of vertex v among 0..v-1, or None for a new root.
type treeShape func(rng *rand.Rand, v int) int

var treeShapes = map[string]treeShape{
	"path":        func(_ *rand.Rand, v int) int { return v - 1 },
	"star":        func(*rand.Rand, int) int { return 0 },
	"caterpillar": func(_ *rand.Rand, v int) int { return (v - 1) &^ 1 },
	"comb":        func(_ *rand.Rand, v int) int { return max(v-2, 0) &^ 1 },
	"binary":      func(_ *rand.Rand, v int) int { return (v - 1) / 2 },
	"spider":      func(_ *rand.Rand, v int) int { return max(v-7, 0) },
	"random":      func(rng *rand.Rand, v int) int { return rng.IntN(v) },
	"deep":        func(rng *rand.Rand, v int) int { return v - 1 - rng.IntN(min(v, 4)) },
	"forest": func(rng *rand.Rand, v int) int {
		if rng.IntN(100) == 0 {
			return None
		}
		return v - 1 - rng.IntN(min(v, 30))
	},
}

// naiveTree answers by walking parent pointers.
type naiveTree struct {
	added  []Vertex
	parent []Vertex
	depth  []int
	merged []bool // with its parent
}

func newNaiveTree(n int) *naiveTree {
	return &naiveTree{parent: make([]Vertex, n), depth: make([]int, n), merged: make([]bool, n)}
}

// grow adds v, where shape says, to both the model and the tree.
func (nt *naiveTree) grow(tree *SupportingTree, rng *rand.Rand, shape treeShape, v Vertex) bool {
	p := None
	if len(nt.added) > 0 {
		p = shape(rng, len(nt.added))
	}
	nt.added = append(nt.added, v)
	if p == None {
		nt.parent[v] = None
		return tree.AddRoot(v)
	}
	nt.parent[v], nt.depth[v] = nt.added[p], nt.depth[nt.added[p]]+1
	return tree.AddLeaf(nt.added[p], v)
}

func (nt *naiveTree) pick(rng *rand.Rand) Vertex { return nt.added[rng.IntN(len(nt.added))] }

func (nt *naiveTree) merge(v Vertex) { nt.merged[v] = nt.parent[v] != None }

func (nt *naiveTree) find(v Vertex) Vertex {
	for nt.merged[v] {
		v = nt.parent[v]
	}
	return v
}

func (nt *naiveTree) commonAncestor(u, v Vertex) Vertex {
	for u != v {
		if nt.depth[u] < nt.depth[v] {
			u, v = v, u
		}
		if u = nt.parent[u]; u == None {
			return None
		}
	}
	return u
}

func TestSupportingTreeAgreesWithModel(t *testing.T) {
	const n = 4000
	for name, shape := range treeShapes {
		t.Run(name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 2))
			tree := NewSupportingTree(n)
			for _, size := range []int{200, n, 3, 1000} {
				tree.Reset()
				model := newNaiveTree(n)
				for _, i := range rng.Perm(n)[:size] {
					v := Vertex(i)
					if tree.Has(v) || !model.grow(tree, rng, shape, v) || !tree.Has(v) {
						t.Fatalf("vertex %d was present too early, or was not added", v)
					}
					merged := model.pick(rng)
					tree.Merge(merged)
					model.merge(merged)
					for _, u := range []Vertex{v, model.pick(rng), model.pick(rng)} {
						compareTreeQueries(t, tree, model, u, model.pick(rng))
					}
					if len(model.added)%32 == 0 {
						checkChunkIndex(t, &tree.order.index)
					}
				}
			}
		})
	}
}

func compareTreeQueries(t *testing.T, tree *SupportingTree, model *naiveTree, u, v Vertex) {
	if got, want := tree.CommonAncestor(u, v), model.commonAncestor(u, v); got != want {
		t.Fatalf("CommonAncestor(%d, %d) = %d, want %d", u, v, got, want)
	}
	if got, want := tree.Find(u), model.find(u); got != want {
		t.Fatalf("Find(%d) = %d, want %d", u, got, want)
	}
	if tree.Parent(u) != model.parent[u] || tree.Depth(u) != model.depth[u] {
		t.Fatalf("vertex %d has parent %d and depth %d, want %d and %d",
			u, tree.Parent(u), tree.Depth(u), model.parent[u], model.depth[u])
	}
}

// checkChunkIndex checks the balance of the index and its answer for every pair.
func checkChunkIndex(t *testing.T, ix *chunkIndex) {
	for a := chunkID(0); a != None; a = ix.leaves[a].next {
		if depth := ix.leaves[a].depth; tooTall(depth, len(ix.leaves)) {
			t.Fatalf("chunk %d of %d has depth %d", a, len(ix.leaves), depth)
		}
		want := noArrival
		for b := ix.leaves[a].next; b != None; b = ix.leaves[b].next {
			if got := ix.highestBetween(a, b); got != want || !ix.precedes(a, b) {
				t.Fatalf("chunks %d and %d: highest between is %d, want %d; in order: %t", a, b, got, want, ix.precedes(a, b))
			}
			want = min(want, ix.leaves[b].highest)
		}
	}
}

func TestSupportingTreeRefusesMisuse(t *testing.T) {
	tree := NewSupportingTree(4)
	tree.AddRoot(0)
	tree.AddLeaf(0, 1)
	if tree.AddRoot(1) || tree.AddLeaf(1, 0) {
		t.Error("a vertex was added twice")
	}
	if tree.AddRoot(4) || tree.AddLeaf(0, None) {
		t.Error("a vertex out of range was added")
	}
	for _, absent := range []Vertex{2, 4, None} {
		tree.Merge(absent)
		if tree.AddLeaf(absent, 3) || tree.Has(absent) || tree.Depth(absent) != -1 ||
			tree.Parent(absent) != None || tree.Find(absent) != None || tree.CommonAncestor(1, absent) != None {
			t.Errorf("absent vertex %d is treated as present", absent)
		}
	}
}

// requireFlat fails if a ratio of steps to their bound passes limit, or grows by
// more than a fifth from the smallest size. Over the sizes tested here, a stray
// factor of log n would add more than half.
func requireFlat(t *testing.T, ratios []float64, limit float64) {
	t.Helper()
	t.Logf("ratios %.2f", ratios)
	if worst := slices.Max(ratios); worst > limit || worst > 1.2*ratios[0] {
		t.Errorf("ratios %.2f are not flat and within %g", ratios, limit)
	}
}

func TestSupportingTreeStepsMeetBound(t *testing.T) {
	for name, shape := range treeShapes {
		t.Run(name, func(t *testing.T) {
			var ratios []float64
			for _, n := range []int{1 << 10, 1 << 13, 1 << 16} {
				rng := rand.New(rand.NewPCG(3, 4))
				tree, model := NewSupportingTree(n), newNaiveTree(n)
				for v := range Vertex(n) {
					model.grow(tree, rng, shape, v)
					tree.CommonAncestor(v, model.pick(rng))
				}
				for _, v := range rng.Perm(n) {
					tree.Merge(Vertex(v))
				}
				ratios = append(ratios, float64(tree.Steps())/searchBound(n, n))
			}
			requireFlat(t, ratios, 1.5)
		})
	}
}

// searchBound is m + n log n.
func searchBound(m, n int) float64 { return float64(m) + float64(n)*math.Log2(float64(n)) }
