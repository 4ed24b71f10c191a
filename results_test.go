package blossom_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"math"
	"math/big"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/assign"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
)

func TestResultsAsTextAndJSON(t *testing.T) {
	g, node := graphOf([]edge{{"a", "b", 2}, {"b", "c", 0.5}})
	huge := must(blossom.NewGraph(4, []int32{0, 2}, []int32{1, 3}, []float64{1e308, 1e308}))
	pair, arcs := must(blossom.NewGraph(3, []int32{0}, []int32{1}, []float64{3e6})), simple.NewDirectedGraph()
	arcs.SetEdge(arcs.NewEdge(simple.Node(7), simple.Node(-1)))
	ranks := []func(blossom.Edge) float64{blossom.Edge.Weight, func(blossom.Edge) float64 { return -4 }}
	wide := func(blossom.Edge) *big.Int { return new(big.Int).Lsh(big.NewInt(1), 70) }
	const ab = `{"from":0,"to":1,"fromName":"a","toName":"b","weight":2,"count":1,"line":0}`
	for _, c := range []struct {
		result     any
		text, json string
	}{
		{must(weighted.MaxWeightMatching(g)), "matching of 1 edge, weight 2: a–b", `{"weight":2,"gap":0,"size":1,"edges":[` + ab + `],"unmatched":[{"id":2,"name":"c"}]}`},
		{must(weighted.Solve(g, weighted.Problem{Minimize: true})), "matching of 0 edges, weight 0", `"edges":[],`},
		{must(weighted.MaxWeightMatching(huge)), "matching of 2 edges, weight +Inf: 0–1, 2–3", `{"weight":"+Inf",`},
		{must(weighted.SolveRanked(g, ranks, weighted.Problem{})), "matching of 1 edge, weight [2 -4]: a–b", `"totals":[2,-4]}`},
		{must(weighted.SolveBig(pair, wide, weighted.Problem{})), "matching of 1 edge, weight 1180591620717411303424: 0–1", `"bigWeight":"1180591620717411303424"}`},
		{must(must(weighted.NewSolver(pair, weighted.Problem{})).Solve()), "matching of 1 edge, weight 3000000: 0–1", `"unmatched":[{"id":2}]}`},
		{must(degree.BMatching(g, degree.FromMap(map[int64]int64{2: 0}, 3))), "subgraph of 3 edges, weight 6: a–b ×3", `"size":3,`},
		{must(tjoin.TJoin(g, []graph.Node{node["a"], node["c"]})), "join of 2 edges, weight 2.5: a–b, b–c", `{"weight":2.5,"gap":0,"size":2,"edges":[` + ab},
		{must(tjoin.Postman(g, node["a"], node["a"])), "tour of 4 steps, weight 5: a → b → c → b → a", `"steps":[` + ab},
		{must(assign.MinCost(mat.NewDense(3, 2, []float64{5, 1, 9, 9, 2, 8}))), "assignment of 2 pairs, weight 3: 0→1, 2→0", `{"weight":3,"gap":0,"size":2,"columns":[1,-1,0],"rows":[2,0]}`},
		{must(gsp.GeneralizedShortestPaths(node["a"], g)), "shortest paths from a to 3 of 3 nodes: a at 0, b at 2, c at 2.5", `{"id":2,"name":"c","distance":2.5}],"edges":[` + ab},
		{must(gsp.DirectedShortestPaths(simple.Node(-1), arcs)), "shortest paths from -1 to 1 of 2 nodes: -1 at 0", `{"from":{"id":-1},"gap":0,"distances":[{"id":-1,"distance":0},{"id":7,"distance":null}],"edges":[]}`},
	} {
		if got := fmt.Sprint(c.result); got != c.text {
			t.Errorf("got %q, want %q", got, c.text)
		}
		if got, err := json.Marshal(c.result); err != nil || !strings.Contains(string(got), c.json) {
			t.Errorf("got %s and %v, want %s", got, err, c.json)
		}
	}
}

func TestIteratorsAgreeWithSlicesAndStop(t *testing.T) {
	g, node := graphOf([]edge{{"a", "b", 2}, {"b", "c", 1}, {"c", "d", 2}})
	m, s := must(weighted.MaxWeightMatching(g)), must(degree.EdgeCover(g, degree.Constant(1)))
	j, tour := must(tjoin.TJoin(g, []graph.Node{node["a"], node["d"]})), must(tjoin.Postman(g, node["b"], node["b"]))
	paths := must(gsp.GeneralizedShortestPaths(node["a"], g))
	slice := [][]blossom.Edge{m.Edges(), s.Edges(), j.Edges(), tour.Edges(), tour.Steps(), paths.EdgesTo(node["d"].ID())}
	for i, all := range []iter.Seq[blossom.Edge]{m.All(), s.All(), j.All(), tour.All(), tour.AllSteps(), paths.All()} {
		for range all {
			break // the runtime panics if the iterator goes on
		}
		if got := slices.Collect(all); len(got) < 2 || !slices.Equal(got, slice[i]) {
			t.Errorf("iterator %d yields %v, want %v", i, got, slice[i])
		}
	}
}

// dotted has both kinds of name.
type dotted struct{ label }

func (dotted) DOTID() string { return "dotted" }

func TestErrorsCallNodesByName(t *testing.T) {
	errorOf := func(_ any, err error) error { return err }
	star, node := graphOf([]edge{{"hub", "a", 1}, {"hub", "b", 1}, {"hub", "c", 1}, {"x", "y", 1}})
	better, _ := graphOf([]edge{{"hub", "a", 1}, {"hub", "b", 1}, {"hub", "c", 1}, {"x", "y", 1}, {"a", "b", 9}, {"b", "c", 9}})
	broken, _ := graphOf([]edge{{"a", "b", math.NaN()}})
	cycle, start := graphOf([]edge{{"a", "b", 1}, {"b", "c", 1}, {"c", "a", -3}})
	for want, err := range map[string]error{
		`removing node "hub"`:       errorOf(weighted.MaxWeightPerfectMatching(star)),
		`between "a" and "b" has`:   errorOf(weighted.MaxWeightMatching(broken)),
		`cover the edge between "`:  must(weighted.MaxWeightMatching(star)).Verify(better),
		`node "a" needs 2 edges`:    errorOf(degree.FFactor(star, degree.Constant(2))),
		`node "hub" has`:            errorOf(degree.FFactor(star, degree.Constant(-1))),
		`component of node "x"`:     errorOf(tjoin.TJoin(star, []graph.Node{node["y"]})),
		`terminal "a" is listed`:    errorOf(tjoin.TJoin(star, []graph.Node{node["a"], node["a"]})),
		`nodes "hub" and "x"`:       errorOf(tjoin.Postman(star, nil, nil)),
		`nodes "a", `:               errorOf(gsp.GeneralizedShortestPaths(start["a"], cycle)),
		`source "dotted" is not in`: errorOf(gsp.GeneralizedShortestPaths(dotted{label{9, "plain"}}, cycle)),
		`source 9 is not in`:        errorOf(gsp.GeneralizedShortestPaths(label{9, ""}, cycle)),
	} {
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestEveryResultAsSVG(t *testing.T) {
	g, node := graphOf([]edge{{"hub", "a", 2}, {"hub", "b", 1}, {"hub", "c", 1}})
	cost := mat.NewDense(2, 2, []float64{4, math.Inf(1), 7, math.Inf(1)})
	matrix, arcs := must(blossom.NewBipartite(cost)), simple.NewDirectedGraph()
	arcs.SetEdge(arcs.NewEdge(label{7, "top"}, label{-1, "foot"}))
	_, imperfect := weighted.MaxWeightPerfectMatching(g)
	_, crowded := assign.MinCost(cost)
	some := must(assign.MinCostBelow(cost, 9))
	for _, wrong := range []any{"text", errors.New("no witness"), some, crowded} {
		if _, err := graphio.RenderSVG(g, wrong, graphio.DrawOptions{}); !errors.Is(err, blossom.ErrInvalidInput) {
			t.Errorf("%v gave the error %v", wrong, err)
		}
	}
	for _, c := range []struct {
		g      graph.Graph
		result any
		want   string
	}{
		{g, must(weighted.MaxWeightMatching(g)), ">hub<"},
		{g, must(degree.EdgeCover(g, degree.Constant(1))), ">subgraph of 3 edges, weight 4<"},
		{g, must(tjoin.Postman(g, node["a"], node["a"])), "Steps are numbered"},
		{g, must(gsp.GeneralizedShortestPaths(node["a"], g)), ">Shortest paths from a<"},
		{arcs, must(gsp.DirectedShortestPaths(simple.Node(7), arcs)), ">d = 1<"},
		{matrix, some, ">assignment of 1 pair, weight 4<"},
		{matrix, crowded, "2 yellow nodes can take only 1 dark node"},
		{g, imperfect, "leaves 3 coloured groups"},
	} {
		svg, err := graphio.RenderSVG(c.g, c.result, graphio.DrawOptions{})
		if errors.Is(err, exec.ErrNotFound) {
			t.Skip(err)
		}
		if err != nil || !strings.Contains(svg, c.want) {
			t.Errorf("got %v, and no %q in\n%s", err, c.want, svg)
		}
	}
}
