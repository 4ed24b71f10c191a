package input

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

func watching(ctx context.Context) *control.Monitor {
	return &control.Monitor{Settings: control.Settings{Context: ctx}}
}

// checkReads reads g with and without a context, which may take different routes.
func checkReads(t *testing.T, g graph.Graph, nodes []graph.Node, want []blossom.Edge) {
	t.Helper()
	for _, monitor := range []*control.Monitor{{}, watching(t.Context())} {
		in, err := Undirected(g, monitor)
		if err != nil {
			t.Fatalf("%T: %v", g, err)
		}
		var vertices []int32
		for v := range int32(in.N) {
			vertices = append(vertices, v)
		}
		var got []blossom.Edge
		for e := range int32(len(in.W)) {
			got = append(got, in.Edge(e))
		}
		if !slices.Equal(in.List(vertices), nodes) || !slices.Equal(got, want) {
			t.Errorf("%T:\n got %v %v\nwant %v %v", g, in.List(vertices), got, nodes, want)
		}
	}
}

func TestEveryKindOfGraphReadsAlike(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, ids := range [][]own{
		{},
		{0, 1, 2, 3, 4, 5, 6, 7},
		{-3, -2, -1, 0, 1},
		{math.MaxInt64 - 3, math.MaxInt64 - 2, math.MaxInt64 - 1, math.MaxInt64},
		{math.MinInt64, -7, 0, 1, 1 << 32, math.MaxInt64},
	} {
		weighted, opposite := simple.NewWeightedUndirectedGraph(9, 9), simple.NewWeightedUndirectedGraph(9, 9)
		oneWay, twoWay := simple.NewWeightedDirectedGraph(9, 9), simple.NewWeightedDirectedGraph(9, 9)
		plain, weightedMulti, plainMulti := simple.NewUndirectedGraph(), multi.NewWeightedUndirectedGraph(), multi.NewUndirectedGraph()
		var nodes []graph.Node
		for _, n := range ids {
			nodes = append(nodes, n)
			for _, g := range []graph.NodeAdder{weighted, opposite, oneWay, twoWay, plain, weightedMulti, plainMulti} {
				g.AddNode(n)
			}
		}
		var matrix *simple.UndirectedMatrix
		if len(ids) > 0 && ids[0] == 0 {
			matrix = simple.NewUndirectedMatrixFrom(slices.Clone(nodes), math.NaN(), 9, math.NaN())
		}

		var edges, unitEdges []blossom.Edge
		for i, f := range nodes {
			for _, to := range nodes[i+1:] {
				if rng.IntN(3) == 0 {
					continue
				}
				e := blossom.Edge{F: f, T: to, W: float64(rng.IntN(9)-4) / 10, Count: 1}
				edges, unitEdges = append(edges, e), append(unitEdges, blossom.Edge{F: f, T: to, W: 1, Count: 1})
				if rng.IntN(2) == 0 {
					e.F, e.T = e.T, e.F
				}
				weighted.SetWeightedEdge(e)
				opposite.SetWeightedEdge(blossom.Edge{F: e.F, T: e.T, W: -e.W})
				oneWay.SetWeightedEdge(e)
				twoWay.SetWeightedEdge(e)
				twoWay.SetWeightedEdge(blossom.Edge{F: e.T, T: e.F, W: e.W})
				plain.SetEdge(e)
				weightedMulti.SetWeightedLine(multi.WeightedLine{F: e.F, T: e.T, W: e.W})
				plainMulti.SetLine(multi.Line{F: e.F, T: e.T})
				if matrix != nil {
					matrix.SetWeightedEdge(e)
				}
			}
		}

		sum := func(x, y float64, _, _ graph.Edge) float64 { return x + y }
		for _, g := range []graph.Graph{
			weighted, weightedMulti, negated{opposite}, implicit{bare{weighted}, weighted}, struct{ graph.Weighted }{weighted},
			bothWays{twoWay}, graph.UndirectWeighted{G: twoWay}, &graph.UndirectWeighted{G: oneWay, Merge: sum},
		} {
			checkReads(t, g, nodes, edges)
		}
		for _, g := range []graph.Graph{plain, plainMulti, bare{weighted}, bare{twoWay}, graph.Undirect{G: oneWay}} {
			checkReads(t, g, nodes, unitEdges)
		}
		if matrix != nil {
			checkReads(t, matrix, nodes, edges)
		}
	}
}

func TestLoopsAndParallelLines(t *testing.T) {
	a, b := simple.Node(0), simple.Node(1)
	nodes := []graph.Node{a, b}
	edges := []blossom.Edge{{F: a, T: a, W: 4}, {F: a, T: a, W: 3}, {F: a, T: b, W: 2}, {F: a, T: b, W: -1}, {F: a, T: b, W: 2}, {F: b, T: b}}
	weighted, plain := multi.NewWeightedUndirectedGraph(), multi.NewUndirectedGraph()
	var u, v []int32
	var w []float64
	for i, e := range edges {
		edges[i].Line, edges[i].Count = int64(i), 1
		weighted.SetWeightedLine(multi.WeightedLine{F: e.T, T: e.F, W: e.W, UID: int64(i)})
		plain.SetLine(multi.Line{F: e.T, T: e.F, UID: int64(i)})
		u, v, w = append(u, int32(e.T.ID())), append(v, int32(e.F.ID())), append(w, e.W)
	}
	arrays, err := blossom.NewGraph(2, u, v, w)
	if err != nil {
		t.Fatal(err)
	}
	for _, g := range []graph.Graph{weighted, arrays, struct{ *blossom.Graph }{arrays}} {
		checkReads(t, g, nodes, edges)
	}
	for i := range edges {
		edges[i].W = 1
	}
	checkReads(t, plain, nodes, edges)
}

func TestLoopListedTwiceKeepsItsOwnWeight(t *testing.T) {
	in, err := Undirected(selfWeighted{scripted{nodes: list(own(5)), from: always(own(5), own(5))}}, new(control.Monitor))
	if err != nil || !slices.Equal(in.W, []float64{7}) {
		t.Errorf("got %+v, %v; want one loop of weight 7", in, err)
	}
}

func TestRefusals(t *testing.T) {
	a, b := own(10), own(20)
	arcs := func(edges ...blossom.Edge) *simple.WeightedDirectedGraph {
		g := simple.NewWeightedDirectedGraph(0, 0)
		for _, e := range edges {
			g.SetWeightedEdge(e)
		}
		return g
	}
	up, down := blossom.Edge{F: a, T: b, W: 1}, blossom.Edge{F: b, T: a, W: 2}
	for name, test := range map[string]struct {
		g    graph.Graph
		want string
	}{
		"nil":                             {nil, "is nil"},
		"a nil pointer":                   {(*blossom.Graph)(nil), "is nil"},
		"an empty wrapper":                {graph.Undirect{}, "is nil"},
		"a wrapped nil pointer":           {graph.UndirectWeighted{G: (*simple.WeightedDirectedGraph)(nil)}, "is nil"},
		"a pointer to a wrapper":          {&graph.Undirect{}, "is nil"},
		"a pointer to a weighted wrapper": {&graph.UndirectWeighted{}, "is nil"},
		"a nil pointer to a wrapper":      {(*graph.Undirect)(nil), "is nil"},
		"directed":                        {arcs(up), "graph.UndirectWeighted"},
		"a directed multigraph":           {multi.NewDirectedGraph(), "graph.UndirectWeighted"},
		"one way up":                      {bare{arcs(up)}, "from 10 to 20 is not listed from 20 to 10"},
		"one way down":                    {bare{arcs(down)}, "from 20 to 10 is not listed from 10 to 20"},
		"unequal ways":                    {struct{ graph.Weighted }{arcs(up, down)}, "from 10 to 20 weighs 1, but 2 from 20 to 10"},
		"one way, yet called undirected":  {bothWays{arcs(down)}, "from 20 to 10 is not listed from 10 to 20"},
		"listed from one end":             {scripted{nodes: list(a, b), from: always(a)}, "from 20 to 10 is not listed from 10 to 20"},
		"a nil node":                      {scripted{nodes: list(a, nil)}, "nil node"},
		"a node twice":                    {scripted{nodes: list(a, b, a)}, "node 10 twice"},
		"a node twice, filling a gap":     {scripted{nodes: list(own(0), own(2), own(2))}, "node 2 twice"},
		"too many nodes":                  {scripted{nodes: claimedLen{list(a), math.MaxInt}}, "more than 536870912 nodes"},
		"a nil neighbour":                 {scripted{nodes: list(a), from: always(nil)}, "node 10 has a nil neighbour"},
		"an unlisted neighbour":           {scripted{nodes: list(a), from: always(b)}, "neighbour 20"},
		"a nil line":                      {nilLine{scripted{nodes: list(a), from: always(a)}}, "nil line between 10 and 10"},
		"a nil weighted line":             {nilWeightedLine{nilLine{scripted{nodes: list(a), from: always(a)}}}, "nil line between 10 and 10"},
	} {
		t.Run(name, func(t *testing.T) {
			in, err := Undirected(test.g, new(control.Monitor))
			if in != nil || !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), test.want) {
				t.Errorf("got %v, want invalid input with %q", err, test.want)
			}
		})
	}
}

func TestCancellationAmongIsolatedNodes(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	asked := 0
	g := scripted{nodes: iterator.NewImplicitNodes(0, 1000, func(id int) graph.Node { return own(id) }), from: func(int64) graph.Nodes {
		asked++
		cancel()
		return graph.Empty
	}}
	if _, err := Undirected(g, watching(ctx)); !errors.Is(err, context.Canceled) || asked > 256 {
		t.Errorf("got %v after %d nodes, want a cancellation within 256", err, asked)
	}
}

func TestCheckWeights(t *testing.T) {
	for _, test := range []struct {
		w        float64
		minimize bool
		want     string // empty if the weight is allowed
	}{
		{math.Inf(1), true, ""},
		{math.Inf(-1), false, ""},
		{math.Inf(1), false, "give it -Inf"},
		{math.Inf(-1), true, "give it +Inf"},
		{math.NaN(), true, "between 6 and 7 has weight NaN"},
	} {
		g := Graph{Nodes: Nodes{N: 3, first: 5}, U: []int32{0, 2}, V: []int32{1, 1}, W: []float64{1, test.w}}
		err := g.CheckWeights(test.minimize)
		var refusal *blossom.WeightError
		if (err == nil) != (test.want == "") ||
			err != nil && !(errors.As(err, &refusal) && errors.Is(err, blossom.ErrInvalidInput) && strings.Contains(err.Error(), test.want)) {
			t.Errorf("%+v: got %v", test, err)
		}
	}
}
