package weighted_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
)

type edge struct {
	u, v int
	w    float64
}

func flatGraph(t testing.TB, n int, edges ...edge) *blossom.Graph {
	t.Helper()
	u, v, w := make([]int32, len(edges)), make([]int32, len(edges)), make([]float64, len(edges))
	for i, e := range edges {
		u[i], v[i], w[i] = int32(e.u), int32(e.v), e.w
	}
	g, err := blossom.NewGraph(n, u, v, w)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func simpleGraph(edges ...edge) *simple.WeightedUndirectedGraph {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range edges {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e.u), T: simple.Node(e.v), W: e.w})
	}
	return g
}

// scatteredGraph gives the nodes random IDs and adds the edges in random order.
func scatteredGraph(rng *rand.Rand, n int, edges []edge) *multi.WeightedUndirectedGraph {
	g, nodes := multi.NewWeightedUndirectedGraph(), make([]graph.Node, n)
	for v := range nodes {
		nodes[v] = multi.Node(rng.Uint64())
		g.AddNode(nodes[v])
	}
	for id, i := range rng.Perm(len(edges)) {
		g.SetWeightedLine(multi.WeightedLine{F: nodes[edges[i].u], T: nodes[edges[i].v], W: edges[i].w, UID: int64(id)})
	}
	return g
}

var gabow = blossom.WithAlgorithm(blossom.Gabow)

func solveVerified(t testing.TB, g graph.Graph, p weighted.Problem, opts ...blossom.Option) *weighted.Matching {
	t.Helper()
	m, err := weighted.Solve(g, p, opts...)
	if err == nil {
		err = m.Verify(g)
	}
	if err != nil {
		t.Fatalf("%+v: %v", p, err)
	}
	return m
}

// checkBarrier checks the witness in err with gonum's own components, and returns the size that it allows.
func checkBarrier(t *testing.T, g graph.Graph, err error) int {
	t.Helper()
	var witness *weighted.InfeasibleError
	if !errors.Is(err, blossom.ErrInfeasible) || !errors.As(err, &witness) {
		t.Fatalf("got error %v, want an InfeasibleError", err)
	}
	if err := witness.Verify(g); err != nil {
		t.Fatal(err)
	}
	rest, nodes := simple.NewUndirectedGraph(), graph.NodesOf(g.Nodes())
	for _, u := range nodes {
		for _, v := range graph.NodesOf(g.From(u.ID())) {
			if u.ID() != v.ID() {
				rest.SetEdge(simple.Edge{F: u, T: v})
			}
		}
		if rest.Node(u.ID()) == nil {
			rest.AddNode(u)
		}
	}
	for _, u := range witness.Barrier {
		rest.RemoveNode(u.ID())
	}
	odd := 0
	for _, component := range topo.ConnectedComponents(rest) {
		odd += len(component) % 2
	}
	bound := (len(nodes) + len(witness.Barrier) - odd) / 2
	if witness.OddComponents != odd || witness.Largest != int64(bound) || witness.Nodes != len(nodes) {
		t.Fatalf("witness %+v, but the barrier leaves %d odd components and allows %d edges", witness, odd, bound)
	}
	return bound
}

var (
	maxPerfect = weighted.Problem{Size: blossom.Perfect}
	minPerfect = weighted.Problem{Minimize: true, Size: blossom.Perfect}
)
