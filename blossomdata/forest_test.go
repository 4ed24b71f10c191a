package blossomdata

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

// A forestTrial puts a Forest and the model through the same random changes.
type forestTrial struct {
	t        *testing.T
	rng      *rand.Rand
	factor   bool // allow heavy blossoms, loops and even cycles
	lazy     bool // tell the forest of a new base edge only now and then
	forest   *Forest
	model    *naiveForest
	stale    map[Node]bool // the maximal nodes that are not settled
	reported []bool        // by edge: whether it is matched, going by the forest's calls of flipped
}

func newForestTrial(t *testing.T, seed uint64, n int, factor, lazy bool) *forestTrial {
	return &forestTrial{
		t: t, rng: rand.New(rand.NewPCG(seed, 7)), factor: factor, lazy: lazy,
		forest: NewForest(n, 0), model: newNaiveForest(n), stale: map[Node]bool{},
	}
}

func (ft *forestTrial) flipped(l Link) {
	if ft.reported[l.Edge] == l.Matched {
		ft.t.Fatalf("%v was reported, yet has not changed", l)
	}
	ft.reported[l.Edge] = l.Matched
}

func (ft *forestTrial) rebase(b Node, base Link) {
	ft.model.rebase(b, base)
	switch {
	case ft.lazy && ft.rng.IntN(3) > 0:
		ft.stale[b] = true
	case ft.stale[b]:
		ft.forest.Settle(b, base, ft.flipped)
		ft.stale[b] = false
	default:
		ft.forest.Rebase(b, base, ft.flipped)
	}
}

func (ft *forestTrial) join() {
	cycle := ft.model.randomCycle(ft.rng, ft.factor)
	if cycle == nil {
		return
	}
	stale := false
	for i, m := range cycle {
		if i > 0 && m.Exit == Forward {
			ft.rebase(m.Node, m.Link)
		} else if i > 0 {
			ft.rebase(m.Node, cycle[i-1].Link.Reversed())
		}
		stale, ft.reported = stale || ft.stale[m.Node], append(ft.reported, m.Link.Matched)
	}
	b := ft.forest.Join(cycle)
	ft.model.join(b, cycle)
	ft.stale[b] = stale
}

func (ft *forestTrial) split(b Node) []Node {
	if base := ft.model.baseEdge[b]; ft.stale[b] {
		ft.forest.Turn(b, ft.model.cycles[b][ft.model.position(b, base.From)].Node, base.Matched, ft.flipped)
		ft.compareCycle(b)
	}
	ft.forest.Split(b)
	children := ft.model.split(b)
	for _, c := range children {
		ft.stale[c] = ft.stale[b]
	}
	return children
}

func (ft *forestTrial) compareCycle(b Node) {
	cycle, base := ft.model.cycles[b], ft.model.position(b, ft.model.baseEdge[b].From)
	for k, c := range slices.Collect(ft.forest.Children(b)) {
		i := (base + k) % len(cycle)
		for _, d := range []Direction{Forward, Backward} {
			next, want := ft.model.step(b, i, d)
			if neighbour, got := ft.forest.Step(c, d); neighbour != cycle[next].Node || got != want || ft.reported[want.Edge] != want.Matched {
				ft.t.Fatalf("blossom %d: child %d has the link %v, want %v and a report of it", b, c, got, want)
			}
			if k > 0 && ft.model.isBlossom(c) && (ft.forest.WayToBase(c, false) == d) != (ft.model.baseEdge[c].Edge == want.Edge) {
				ft.t.Fatalf("blossom %d: child %d has the wrong base edge", b, c)
			}
		}
	}
}

func (ft *forestTrial) compare(b, parent Node, settled bool) {
	f, vertices := ft.forest, ft.model.vertices(b)
	if got := slices.Collect(f.Vertices(b)); !slices.Equal(got, vertices) || f.Size(b) != len(vertices) || f.Parent(b) != parent {
		ft.t.Fatalf("node %d has the vertices %v and parent %d, want %v and %d", b, got, f.Parent(b), vertices, parent)
	}
	for _, m := range ft.model.cycles[b] {
		if f.Leader(m.Node) != f.Leader(b) && 2*f.Size(m.Node) > f.Size(b) {
			ft.t.Fatalf("child %d is most of %d, yet does not lead it", m.Node, b)
		}
		ft.compare(m.Node, b, settled)
	}
	if !settled || !ft.model.isBlossom(b) {
		return
	}
	ft.compareCycle(b)
	in := Link{From: pick(ft.rng, vertices), Matched: ft.factor && ft.rng.IntN(2) == 0}
	want := []Vertex{in.From}
	for _, l := range ft.model.trail(b, in, false) {
		want = append(want, l.To)
	}
	if got := f.AppendPath(nil, b, in.From, in.Matched); !slices.Equal(got, want) {
		ft.t.Fatalf("blossom %d has the path %v, want %v", b, got, want)
	}
}

func TestForestAgreesWithModel(t *testing.T) {
	for _, mode := range []struct{ factor, lazy bool }{{false, false}, {false, true}, {true, false}, {true, true}} {
		t.Run(fmt.Sprintf("%+v", mode), func(t *testing.T) {
			for seed := range uint64(20) {
				ft := newForestTrial(t, seed, 5+2*int(seed), mode.factor, mode.lazy)
				for range 300 {
					switch b, op := pick(ft.rng, ft.model.maximal), ft.rng.IntN(5); {
					case op < 2 || !ft.model.isBlossom(b):
						ft.join()
					case op == 2:
						ft.split(b)
					default:
						ft.rebase(b, Link{pick(ft.rng, ft.model.vertices(b)), None, None, !mode.factor || ft.rng.IntN(2) == 0})
					}
					for _, b := range ft.model.maximal {
						ft.compare(b, None, !ft.stale[b])
					}
				}
			}
		})
	}
}

// joinOddCycle makes a blossom of a matching. The first link leaves the first node, and so on round.
func joinOddCycle(f *Forest, nodes []Node, links ...[2]Vertex) Node {
	var cycle []Member
	for i, l := range links {
		cycle = append(cycle, Member{nodes[i], Link{From: l[0], To: l[1], Matched: i%2 == 1}, i%2 == 0})
	}
	return f.Join(cycle)
}

// joinTriangle makes a blossom of three nodes, with every link at the given base of each.
func joinTriangle(f *Forest, nodes []Node, u, v, w Vertex) Node {
	return joinOddCycle(f, nodes, [2]Vertex{u, v}, [2]Vertex{v, w}, [2]Vertex{w, u})
}

// nestTriangles wraps vertex 0, which stays the base, in layers of two more vertices each.
func nestTriangles(layers int) (*Forest, Node) {
	f, b := NewForest(2*layers+1, layers), Node(0)
	for v := Vertex(1); int(v) < 2*layers; v += 2 {
		b = joinTriangle(f, []Node{b, Node(v), Node(v + 1)}, 0, v, v+1)
	}
	return f, b
}

func TestPathCostFollowsLengthNotDepth(t *testing.T) {
	const layers = 5000
	// Each layer is joined to the next at its base, or else at its newest vertex, which makes paths long.
	sameBase, top := nestTriangles(layers)
	chained, b := NewForest(2*layers+1, layers), Node(0)
	for v := Vertex(1); v < 2*layers; v += 2 {
		b = joinOddCycle(chained, []Node{b, Node(v), Node(v + 1)}, [2]Vertex{v - 1, v}, [2]Vertex{v, v + 1}, [2]Vertex{v + 1, 0})
	}
	for _, test := range []struct {
		forest *Forest
		b      Node
		from   Vertex
		length int
	}{{sameBase, top, 0, 1}, {sameBase, top, 1, 3}, {sameBase, top, 2 * layers, 3}, {chained, b, 2, 3}, {chained, b, 2 * layers, 2*layers + 1}} {
		before := test.forest.Steps()
		path := test.forest.AppendPath(nil, test.b, test.from, false)
		if steps := test.forest.Steps() - before; len(path) != test.length || steps > 2*int64(len(path)) {
			t.Errorf("from %d: %d vertices took %d steps, want %d vertices", test.from, len(path), steps, test.length)
		}
	}
}

// The text fixes the cycles of B and B₁. A and B₂ are triangles here, and the other subblossoms are vertices.
func TestPaperFigure1(t *testing.T) {
	const (
		b0, b3, b4, b5, b6 = 0, 1, 2, 3, 4
		a0, a1, a2, a3, a4 = 5, 6, 7, 8, 9
		p, q, inA, alsoInA = 10, 11, 12, 13
		base2, c, mateOfC  = 14, 15, 16
	)
	type ends = [2]Vertex
	f := NewForest(17, 4)
	a := joinTriangle(f, []Node{a2, inA, alsoInA}, a2, inA, alsoInA)
	b1 := joinOddCycle(f, []Node{a4, a3, a, a1, a0, p, q},
		ends{a4, a3}, ends{a3, a2}, ends{a2, a1}, ends{a1, a0}, ends{a0, p}, ends{p, q}, ends{q, a4})
	b2 := joinTriangle(f, []Node{base2, c, mateOfC}, base2, c, mateOfC)
	b := joinOddCycle(f, []Node{b0, b1, b2, b3, b4, b6, b5},
		ends{b0, a0}, ends{a4, base2}, ends{c, b3}, ends{b3, b4}, ends{b4, b6}, ends{b6, b5}, ends{b5, b0})
	expectPath := func(b Node, want ...Vertex) {
		t.Helper()
		if got := f.AppendPath(nil, b, want[0], false); !slices.Equal(got, want) {
			t.Errorf("got the path %v, want %v", got, want)
		}
	}
	expectPath(b1, a0, a1, a2, a3, a4)
	expectPath(b, a0, a1, a2, a3, a4, base2, mateOfC, c, b3, b4, b6, b5, b0)

	// These two cross γ, between B₄ and B₆, in opposite directions.
	expectPath(b, b3, b4, b6, b5, b0)
	expectPath(b, b5, b6, b4, b3, c, mateOfC, base2, a4, a3, a2, a1, a0, b0)

	// An augmentation that enters at a₀ flips its path, and makes it the base of both B and B₁.
	flips := 0
	f.Rebase(b, Link{From: a0, To: None, Matched: true}, func(Link) { flips++ })
	if flips != 12 {
		t.Errorf("%d edges flipped, want 12", flips)
	}
	expectPath(b, b0, b5, b6, b4, b3, c, mateOfC, base2, a4, a3, a2, a1, a0)
	expectPath(b1, a4, a3, a2, a1, a0)
	f.Rebase(b, Link{From: b0, To: None, Matched: true}, nil)

	// Expanding B₁, entered by α, keeps five of its seven children in the tree.
	f.Split(b)
	f.Split(b1)
	kept := []Node{a0}
	for way := f.WayToBase(a0, false); kept[len(kept)-1] != a4; {
		next, _ := f.Step(kept[len(kept)-1], way)
		kept = append(kept, next)
	}
	if want := []Node{a0, a1, a, a3, a4}; !slices.Equal(kept, want) {
		t.Errorf("the expansion keeps %v, want %v", kept, want)
	}
}
