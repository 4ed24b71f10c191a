package tjoin_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

func oneEdge(cost float64) graph.Graph {
	g := simple.NewWeightedUndirectedGraph(0, inf)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(10), T: simple.Node(20), W: cost})
	return g
}

// Each case's nodes are both the terminals of a join and the ends of a tour.
func TestBadInputNamesItsCause(t *testing.T) {
	const accepted = ""
	ends := nodes(10, 20)
	for name, test := range map[string]struct {
		g          graph.Graph
		nodes      []graph.Node
		opt        blossom.Option
		join, tour string
	}{
		"nil graph":      {nil, ends, nil, "the graph is nil", "the graph is nil"},
		"directed":       {simple.NewDirectedGraph(), ends, nil, "graph.UndirectWeighted", "graph.UndirectWeighted"},
		"NaN":            {oneEdge(math.NaN()), ends, nil, "10 and 20 has weight NaN", "10 and 20 has weight NaN"},
		"-Inf":           {oneEdge(-inf), ends, nil, "10 and 20 has weight -Inf", "10 and 20 has the negative cost -Inf"},
		"negative":       {oneEdge(-2), ends, nil, accepted, "10 and 20 has the negative cost -2"},
		"negative zero":  {oneEdge(math.Copysign(0, -1)), ends, nil, accepted, accepted},
		"unknown first":  {oneEdge(1), nodes(15, 20), nil, "the terminal 15 is not in the graph", "the start 15 is not in the graph"},
		"unknown second": {oneEdge(1), nodes(10, -1), nil, "the terminal -1 is not in the graph", "the end -1 is not in the graph"},
		"repeated":       {oneEdge(1), nodes(10, 10), nil, "the terminal 10 is listed twice", accepted},
		"nil node":       {oneEdge(1), []graph.Node{nil, nil}, nil, "the terminal is nil", accepted},
		"nil pointer":    {oneEdge(1), []graph.Node{(*simple.Node)(nil), nil}, nil, "the terminal is nil", "the start is nil"},
		"no algorithm":   {oneEdge(1), ends, blossom.WithAlgorithm(9), "no algorithm 9", "no algorithm 9"},
	} {
		check := func(answered bool, err error, want string) {
			refused := !answered && errors.Is(err, blossom.ErrInvalidInput) && strings.Contains(err.Error(), want)
			if want == accepted && err != nil || want != accepted && !refused {
				t.Errorf("%s: got the error %v, want %q", name, err, want)
			}
		}
		j, err := tjoin.TJoin(test.g, test.nodes, test.opt)
		check(j != nil, err, test.join)
		tour, err := tjoin.Postman(test.g, test.nodes[0], test.nodes[1], test.opt)
		check(tour != nil, err, test.tour)
	}
}

func TestWitnessesUseTheCallersIDs(t *testing.T) {
	if _, err := tjoin.TJoin(oneEdge(1), nodes(20)); !strings.Contains(fmt.Sprint(err), "component of node 10 has an odd number of terminals, node 20") {
		t.Errorf("an odd component gives %v", err)
	}
	if _, err := tjoin.Postman(oneEdge(inf), simple.Node(10), simple.Node(20)); !strings.Contains(fmt.Sprint(err), "nodes 10 and 20, which are in different components") {
		t.Errorf("two components give %v", err)
	}
	var negative *tjoin.NegativeEdgeError
	if _, err := tjoin.Postman(oneEdge(-2), nil, nil); !errors.As(err, &negative) || negative.Edge.T.ID() != 20 || negative.Edge.W != -2 {
		t.Errorf("a negative edge gives %v", err)
	}
}

func TestTheEmptyGraph(t *testing.T) {
	for _, opt := range algorithms {
		if edges, steps := (network{}).join(t, nil, opt).Edges(), (network{}).tour(t, nil, nil, opt).Steps(); len(edges)+len(steps) > 0 {
			t.Errorf("got the join %v and the tour %v", edges, steps)
		}
	}
}

// A gonum multigraph iterates in random order, and may reuse a line ID between other nodes.
func TestAMultigraphGivesTheSameTourEveryTime(t *testing.T) {
	net := connectedNetwork(seeded(1), 30, 3, func() float64 { return 1 })
	net.edges = append(net.edges, edge{4, 4, 1})
	g := multi.NewWeightedUndirectedGraph()
	for _, e := range net.edges {
		g.SetWeightedLine(g.NewWeightedLine(multi.Node(50-7*e.u), multi.Node(50-7*e.v), e.cost))
	}
	var first []blossom.Edge
	for range 5 {
		tour, err := tjoin.Postman(g, nil, nil)
		if err != nil {
			t.Fatal(err)
		}
		if first == nil {
			first = tour.Steps()
		}
		if want := net.tour(t, nil, nil, nil).Weight(); tour.Verify(g) != nil || tour.Weight() != want || !slices.Equal(tour.Steps(), first) {
			t.Fatalf("length %v, want %v; Verify says %v; steps %v, and at first %v", tour.Weight(), want, tour.Verify(g), tour.Steps(), first)
		}
	}
	if _, isCallers := first[0].F.(multi.Node); !isCallers {
		t.Errorf("a step starts at a %T", first[0].F)
	}
}

func TestProgressAndCancellation(t *testing.T) {
	rng := seeded(1)
	net := connectedNetwork(rng, 4000, 100, func() float64 { return float64(rng.IntN(1000)) })
	g, terminals := net.graph(), nodes(rng.Perm(net.n)[:net.n/2]...)
	for name, solve := range map[string]func(...blossom.Option) (answered bool, err error){
		"TJoin": func(opts ...blossom.Option) (bool, error) {
			j, err := tjoin.TJoin(g, terminals, opts...)
			return j != nil, err
		},
		"Postman": func(opts ...blossom.Option) (bool, error) {
			tour, err := tjoin.Postman(g, terminals[0], nil, opts...)
			return tour != nil, err
		},
	} {
		for _, opt := range algorithms {
			var left []int64
			_, err := solve(opt, blossom.WithProgress(func(done, total int64) { left = append(left, total-done) }))
			if slices.Reverse(left); err != nil || len(left) < 3 || left[0] != 0 || !slices.IsSorted(left) {
				t.Errorf("%s: got %v, with the steps left, latest first, %v", name, err, left)
			}

			ctx, cancel := context.WithCancel(t.Context())
			cancelMidway := blossom.WithProgress(func(done, _ int64) {
				if done > 0 {
					cancel()
				}
			})
			for _, when := range []string{"midway", "beforehand"} {
				if answered, err := solve(opt, blossom.WithContext(ctx), cancelMidway); answered || !errors.Is(err, context.Canceled) {
					t.Errorf("%s, cancelled %s: got %v", name, when, err)
				}
			}
			cancel()
		}
	}
}

func TestVerifyRefusesAChangedGraph(t *testing.T) {
	net := triangle(1, 2, 4)
	j, tour := net.join(t, nodes(0, 2), nil), net.tour(t, simple.Node(0), simple.Node(2), nil)
	with := func(e edge) graph.Graph { return network{3, append(slices.Clone(net.edges), e)}.graph() }
	for name, test := range map[string]struct {
		g          graph.Graph
		join, tour string
	}{
		"nil":             {nil, "the graph is nil", "the graph is nil"},
		"another node":    {network{4, net.edges}.graph(), "4 nodes", "4 nodes"},
		"a changed cost":  {triangle(1, 3, 4).graph(), "lacks the chosen edge between 1 and 2", "lacks the chosen edge between 1 and 2"},
		"a short cut":     {with(edge{0, 2, 2}), "do not fit the edge between 0 and 2", "between 0 and 2 is not walked"},
		"a negative loop": {with(edge{1, 1, -1}), "do not fit the edge between 1 and 1", "negative cost"},
	} {
		for err, want := range map[error]string{j.Verify(test.g): test.join, tour.Verify(test.g): test.tour} {
			if !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", name, err, want)
			}
		}
	}
}

func TestCopyingAJoin(t *testing.T) {
	net := network{3, []edge{{0, 1, -1}, {0, 1, -2}}}
	merged := simple.NewWeightedUndirectedGraph(0, inf)
	err := net.join(t, nil, nil).CopyTo(merged)
	if w, _ := merged.Weight(0, 1); err != nil || w != -3 || merged.Nodes().Len() != 3 {
		t.Errorf("got %d nodes and an edge of %v, with the error %v", merged.Nodes().Len(), w, err)
	}

	net.edges = append(net.edges, edge{2, 2, -5})
	looped, lines := net.join(t, nil, nil), multi.NewWeightedUndirectedGraph()
	if looped.CopyLinesTo(lines); lines.Lines(0, 1).Len() != 2 || lines.Lines(2, 2).Len() != 1 {
		t.Errorf("got the lines %v", graph.EdgesOf(lines.Edges()))
	}
	if err := looped.CopyTo(merged); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("copying a loop to a simple graph gives %v", err)
	}
}
