package degree_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
)

const unlimited = degree.Unlimited

var (
	gabow      = blossom.WithAlgorithm(blossom.Gabow)
	algorithms = map[string]blossom.Option{"Auto": nil, "Gabow": gabow}
)

type edge struct {
	u, v     int64
	w        float64
	capacity int64
}

// An instance is a graph and a problem, spelt out. Edge i is line i.
type instance struct {
	edges    []edge
	min, max []int64 // by node; a nil min is 0
	minimize bool
	size     blossom.Size
}

func (in instance) graph(t testing.TB) *blossom.Graph {
	t.Helper()
	var u, v []int32
	var w []float64
	for _, e := range in.edges {
		u, v, w = append(u, int32(e.u)), append(v, int32(e.v)), append(w, e.w)
	}
	g, err := blossom.NewGraph(len(in.max), u, v, w)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func (in instance) problem() degree.Problem {
	p := degree.Problem{Max: func(id int64) int64 { return in.max[id] }, Minimize: in.minimize, Size: in.size}
	if in.min != nil {
		p.Min = func(id int64) int64 { return in.min[id] }
	}
	if slices.ContainsFunc(in.edges, func(e edge) bool { return e.capacity != 1 }) {
		p.Capacity = func(e blossom.Edge) int64 { return in.edges[e.Line].capacity }
	}
	return p
}

// least returns the degree that a node must have.
func (in instance) least(v int64) int64 {
	switch {
	case in.size == blossom.Perfect:
		return in.max[v]
	case in.min == nil:
		return 0
	}
	return in.min[v]
}

func (in instance) sign() float64 {
	if in.minimize {
		return -1
	}
	return 1
}

// copies returns an edge's capacity, or 0 if it is forbidden.
func (e edge) copies() int64 {
	if math.IsInf(e.w, 0) {
		return 0
	}
	return e.capacity
}

// randomInstance has loops, parallel lines, ties and forbidden edges. Its bounds
// lie around the degrees of a subgraph that takes up to so many copies of an
// edge, and now and then are knocked off course.
func randomInstance(rng *rand.Rand, n, m int, copies int64) instance {
	in := instance{min: make([]int64, n), max: make([]int64, n), minimize: rng.IntN(2) == 0}
	spread, reusable, size := []int{3, 20, 1000}[rng.IntN(3)], rng.IntN(3), int64(0)
	for range m {
		e := edge{rng.Int64N(int64(n)), rng.Int64N(int64(n)), float64(rng.IntN(spread) - spread/4), 1 + rng.Int64N(copies)}
		switch odds := rng.IntN(20); {
		case odds == 0:
			e.w = math.Inf(-int(in.sign()))
		case odds == 1 && reusable > 0:
			e.capacity = 0
		case odds%2 == 0:
			taken := 1 + rng.Int64N(e.capacity)
			in.max[e.u] += taken
			in.max[e.v] += taken
			size += taken
		}
		if e.capacity > 0 && rng.IntN(2) < reusable {
			e.capacity = unlimited
		}
		in.edges = append(in.edges, e)
	}

	in.size = []blossom.Size{0, 0, blossom.Perfect, blossom.MaxSize, blossom.Exactly(rng.Int64N(2*size + 2))}[rng.IntN(5)]
	for v := range n {
		if rng.IntN(2*n) == 0 {
			in.max[v] += 1 + rng.Int64N(2*copies)
		}
		if in.min[v] = in.max[v]; in.size != blossom.Perfect && rng.IntN(2) == 0 {
			in.min[v], in.max[v] = rng.Int64N(in.min[v]+1), in.max[v]+rng.Int64N(copies+1)
		}
		if in.size != blossom.Perfect && rng.IntN(6) == 0 {
			in.max[v] = unlimited
		}
	}
	if in.size == blossom.Perfect || in.size != 0 && rng.IntN(2) == 0 {
		in.min = nil
	}
	_, exact := in.size.Count()
	for i, e := range in.edges {
		if min(e.copies(), in.max[e.u], in.max[e.v]) == unlimited && (in.size == blossom.MaxSize || !exact && in.sign()*e.w > 0) {
			in.edges[i].capacity = copies // or the problem would be unbounded
		}
	}
	return in
}

// solve returns a subgraph that it has checked, or nil once it has checked the proof that there is none.
func (in instance) solve(t *testing.T, name string, opts ...blossom.Option) *degree.Subgraph {
	t.Helper()
	g := in.graph(t)
	s, err := degree.Solve(g, in.problem(), opts...)
	if err != nil {
		in.checkWitness(t, name, err)
		return nil
	}
	if err := s.Verify(g); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	degrees := make([]int64, len(in.max))
	for _, got := range s.Edges() {
		e := in.edges[got.Line]
		if got.F.ID() != min(e.u, e.v) || got.T.ID() != max(e.u, e.v) || got.W != e.w || got.Count < 1 || got.Count > e.copies() {
			t.Fatalf("%s: got %+v for the edge %+v", name, got, e)
		}
		degrees[e.u] += got.Count
		degrees[e.v] += got.Count
	}
	for v, d := range degrees {
		if v := int64(v); d != s.Degree(v) || d < in.least(v) || d > in.max[v] {
			t.Fatalf("%s: node %d has degree %d, and Degree says %d", name, v, d, s.Degree(v))
		}
	}
	if k, exact := in.size.Count(); exact && sizeOf(s) != k {
		t.Fatalf("%s: got %d edges, want %d", name, sizeOf(s), k)
	}
	return s
}

func sizeOf(s *degree.Subgraph) (size int64) {
	for _, e := range s.Edges() {
		size += e.Count
	}
	return size
}

func solveVerified(t *testing.T, g graph.Graph, p degree.Problem, opts ...blossom.Option) *degree.Subgraph {
	t.Helper()
	s, err := degree.Solve(g, p, opts...)
	if err == nil {
		err = s.Verify(g)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// once returns edges of weight 1 and capacity 1 between the listed pairs of nodes.
func once(ends ...int64) (edges []edge) {
	for pair := range slices.Chunk(ends, 2) {
		edges = append(edges, edge{pair[0], pair[1], 1, 1})
	}
	return edges
}
