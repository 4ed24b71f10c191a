package pricing_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// edges is a multigraph that can be given more nodes.
type edges struct {
	u, v []int32
	w    []float64
}

func (e *edges) add(u, v int, w float64) {
	e.u, e.v, e.w = append(e.u, int32(u)), append(e.v, int32(v)), append(e.w, w)
}

func (e edges) on(n int) *blossom.Graph { return must(blossom.NewGraph(n, e.u, e.v, e.w)) }

func allPairs(n int, weight func(u, v int) float64) (e edges) {
	for u := range n {
		for v := u + 1; v < n; v++ {
			e.add(u, v, weight(u, v))
		}
	}
	return e
}

// A family makes a dense graph, and the list of its edges. Forbidden is the weight that removes an edge.
type family func(rng *rand.Rand, n int, forbidden float64) (graph.Graph, edges)

func complete(weight func(rng *rand.Rand, u, v int, forbidden float64) float64) family {
	return func(rng *rand.Rand, n int, forbidden float64) (graph.Graph, edges) {
		e := allPairs(n, func(u, v int) float64 { return weight(rng, u, v, forbidden) })
		return e.on(n), e
	}
}

func scatter(rng *rand.Rand, n, dimension, clusters int, spread float64) [][]float64 {
	points := make([][]float64, n)
	for i := range points {
		points[i] = make([]float64, dimension)
		for axis := range dimension {
			if points[i][axis] = 1000 * rng.Float64(); i >= clusters {
				points[i][axis] = points[i%clusters][axis] + spread*rng.NormFloat64()
			}
		}
	}
	return points
}

func onPoints(dimension, clusters int, spread float64, weight func(distance, forbidden float64) float64) family {
	return func(rng *rand.Rand, n int, forbidden float64) (graph.Graph, edges) {
		g := must(blossom.NewPoints(scatter(rng, n, dimension, clusters, spread), func(d float64) float64 { return weight(d, forbidden) }))
		return g, allPairs(n, func(u, v int) float64 { return g.WeightedEdge(int64(u), int64(v)).Weight() })
	}
}

// placed has a weight that Verify knows to be monotone, unless it is the test's own.
func placed(weight func(float64) float64, place func(rng *rand.Rand) []float64) family {
	return func(rng *rand.Rand, n int, _ float64) (graph.Graph, edges) {
		points := make([][]float64, n)
		for i := range points {
			points[i] = place(rng)
		}
		g := must(blossom.NewPoints(points, weight))
		return g, allPairs(n, func(u, v int) float64 { return g.WeightedEdge(int64(u), int64(v)).Weight() })
	}
}

func inSpace(rng *rand.Rand) []float64 { return scatter(rng, 1, 3, 1, 0)[0] }

func listed(f family) family {
	return func(rng *rand.Rand, n int, forbidden float64) (graph.Graph, edges) {
		_, e := f(rng, n, forbidden)
		return e.on(n), e
	}
}

func rounded(distance, _ float64) float64 { return math.Round(distance) }

func forbiddenUnless(allowed bool, w int, forbidden float64) float64 {
	if allowed {
		return float64(w)
	}
	return forbidden
}

var families = map[string]family{
	"random":   complete(func(r *rand.Rand, _, _ int, _ float64) float64 { return float64(r.IntN(1000) - 300) }),
	"equal":    complete(func(*rand.Rand, int, int, float64) float64 { return 1 }),
	"ties":     complete(func(r *rand.Rand, _, _ int, _ float64) float64 { return float64(r.IntN(3)) }),
	"decimals": complete(func(r *rand.Rand, _, _ int, _ float64) float64 { return float64(r.IntN(5000)) / math.Pow10(r.IntN(4)) }),
	"reals":    complete(func(r *rand.Rand, _, _ int, _ float64) float64 { return math.Exp(9 * r.NormFloat64()) }),
	"extremes": complete(func(r *rand.Rand, _, _ int, _ float64) float64 { return r.Float64() * 1e300 }),
	"sums":     complete(func(r *rand.Rand, u, v int, _ float64) float64 { return float64(50*(u+v) + r.IntN(20)) }),
	"products": complete(func(_ *rand.Rand, u, v int, _ float64) float64 { return float64(u * v) }),
	"stand-ins": complete(func(r *rand.Rand, u, v int, no float64) float64 {
		return forbiddenUnless(u%3 == v%3, r.IntN(99), math.Copysign(1e30, no))
	}),
	"islands": complete(func(r *rand.Rand, u, v int, no float64) float64 { return forbiddenUnless(u%5 == v%5, r.IntN(99), no) }),
	"hubs": complete(func(r *rand.Rand, u, v int, no float64) float64 {
		return forbiddenUnless(u < 12 || u/3 == v/3, u*u+r.IntN(99), no)
	}),
	"multigraph": func(rng *rand.Rand, n int, _ float64) (_ graph.Graph, e edges) {
		for range 130 * n {
			u := rng.IntN(n)
			e.add(u, (u+rng.IntN(9))%n, float64(rng.IntN(200)-50))
		}
		return e.on(n), e
	},
	"listed clusters": listed(onPoints(2, 6, 5, rounded)),
	"plane":           onPoints(2, math.MaxInt, 0, rounded),
	"line":            onPoints(1, math.MaxInt, 0, rounded),
	"no dimension":    onPoints(0, 1, 0, rounded),
	"clusters":        onPoints(2, 6, 5, rounded),
	"coincident":      onPoints(2, 4, 0, rounded),
	"unrounded":       onPoints(3, 8, 30, func(d, _ float64) float64 { return d }),
	"similarity":      onPoints(5, 8, 100, func(d, _ float64) float64 { return math.Round(600-d) / 10 }),
	"space":           placed(nil, inSpace),
	"squares":         placed(func(d float64) float64 { return d * d }, inSpace),
	"lattice":         placed(math.Ceil, func(r *rand.Rand) []float64 { return []float64{float64(r.IntN(12)), float64(r.IntN(12))} }),
	"circle": placed(math.Round, func(r *rand.Rand) []float64 {
		sin, cos := math.Sincos(7 * r.Float64())
		return []float64{1e9 + 500*sin, 500 * cos}
	}),
	"within reach": onPoints(2, 7, 20, func(d, no float64) float64 {
		return forbiddenUnless(d < 200, int(math.Copysign(d, no)), no)
	}),
}

// eachCase runs a test on graphs of every family with about n nodes, for both directions and both algorithms.
func eachCase(t *testing.T, n, seeds int, test func(t *testing.T, rng *rand.Rand, g graph.Graph, all edges, minimize bool, algorithm blossom.Option)) {
	for name, build := range families {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := range seeds {
				rng, minimize, forbidden := seeded(seed), seed%2 == 0, math.Inf(1-seed%2*2)
				g, all := build(rng, n+seed%3, forbidden)
				test(t, rng, g, all, minimize, blossom.WithAlgorithm(blossom.Algorithm(seed/2%2)))
			}
		})
	}
}

// implicit is a complete graph that stores nothing, and is not safe for concurrent use.
type implicit struct {
	n      int
	weight func(u, v int64) float64
	calls  int
}

func (g *implicit) Node(id int64) graph.Node { return simple.Node(id) }
func (g *implicit) From(int64) graph.Nodes   { return g.Nodes() }
func (g *implicit) Nodes() graph.Nodes {
	return iterator.NewImplicitNodes(0, g.n, func(id int) graph.Node { return simple.Node(id) })
}
func (g *implicit) HasEdgeBetween(x, y int64) bool    { return x != y }
func (g *implicit) EdgeBetween(x, y int64) graph.Edge { return g.Edge(x, y) }
func (g *implicit) Edge(u, v int64) graph.Edge {
	return simple.Edge{F: simple.Node(u), T: simple.Node(v)}
}

func (g *implicit) Weight(u, v int64) (float64, bool) {
	g.calls++
	return g.weight(min(u, v), max(u, v)), u != v
}
