package gsp_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func TestBadInput(t *testing.T) {
	edges := func(u graph.Node, g graph.Graph, opts ...blossom.Option) error {
		_, err := gsp.GeneralizedShortestPaths(u, g, opts...)
		return err
	}
	arcs := func(u graph.Node, g graph.Directed) error {
		_, err := gsp.DirectedShortestPaths(u, g)
		return err
	}
	pair := func(w float64) graph.Graph { return undirected(2, edge{0, 1, w}).multigraph() }
	arc := func(w float64) graph.Directed {
		return instance{2, []edge{{1, 0, w}}, true}.simpleGraph(1).(graph.Directed)
	}
	zero := simple.Node(0)
	for _, c := range []struct {
		err  error
		want string
	}{
		{edges(zero, nil), "graph is nil"},
		{arcs(zero, nil), "graph is nil"},
		{arcs(zero, (*simple.DirectedGraph)(nil)), "graph is nil"},
		{edges(zero, arc(1)), "DirectedShortestPaths"},
		{edges(nil, pair(1)), "source is nil"},
		{edges(simple.Node(7), pair(1)), "source 7 is not in the graph"},
		{arcs(zero, simple.NewDirectedGraph()), "source 0 is not in the graph"},
		{edges(zero, pair(math.NaN())), "between 0 and 1 has weight NaN"},
		{arcs(zero, arc(math.Inf(-1))), "between 1 and 0 has weight -Inf"},
		{edges(zero, pair(1), blossom.WithAlgorithm(9)), "no algorithm 9"},
	} {
		if !errors.Is(c.err, blossom.ErrInvalidInput) || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("got %v, want invalid input and %q", c.err, c.want)
		}
	}
}

func TestVerifyRereadsTheGraph(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		base := []edge{{0, 1, 4}, {1, 2, -1}, {2, 3, 2}}
		with := func(n int, edges ...edge) graph.Graph { return instance{n, edges, directed}.multigraph() }
		plus := func(e edge) graph.Graph { return with(5, append(slices.Clone(base), e)...) }
		p := verified(t, with(5, base...), algorithm)
		if err := p.Verify(plus(edge{0, 2, 99})); err != nil {
			t.Errorf("a harmless edge: %v", err)
		}
		for name, g := range map[string]graph.Graph{
			"nil":           nil,
			"other kind":    instance{5, base, !directed}.multigraph(),
			"other nodes":   with(6, base...),
			"missing edge":  with(5, base[:2]...),
			"other weight":  with(5, base[0], base[1], edge{2, 3, 3}),
			"shortcut":      plus(edge{0, 3, 4}),
			"fine shortcut": plus(edge{0, 3, 4.5}),
			"huge shortcut": plus(edge{0, 3, -1e300}),
			"negative loop": plus(edge{3, 3, -1}),
			"more in reach": plus(edge{3, 4, 99}),
			"NaN":           plus(edge{0, 3, math.NaN()}),
		} {
			if err := p.Verify(g); !errors.Is(err, blossom.ErrNotVerified) {
				t.Errorf("%s: got %v", name, err)
			}
		}
	})
}

func TestContextAndProgress(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		for _, least := range []float64{0, -1} {
			r := rand.New(rand.NewPCG(6, 6))
			in := randomInstance(r, 10000, 30000, directed, func() float64 { return float64(2 + r.IntN(99)) })
			in.edges = append(in.edges, edge{0, 1, least})
			g := in.simpleGraph(1)

			var reports []int64
			if _, err := solve(g, algorithm, blossom.WithProgress(func(done, _ int64) { reports = append(reports, done) })); err != nil {
				t.Fatal(err)
			}
			if !slices.IsSorted(reports) || reports[0] != 0 || reports[len(reports)-1] != int64(in.n) {
				t.Errorf("the progress is %v", reports)
			}
			ctx, cancel := context.WithCancel(t.Context())
			_, err := solve(g, algorithm, blossom.WithContext(ctx), blossom.WithProgress(func(_, _ int64) { cancel() }))
			if cancel(); !errors.Is(err, context.Canceled) {
				t.Errorf("got %v after cancelling", err)
			}
		}
	})
}

func TestSamePathsHoweverTheGraphIsRead(t *testing.T) {
	eachWay(t, func(t *testing.T, directed bool, algorithm blossom.Option) {
		r := rand.New(rand.NewPCG(7, 7))
		g := randomInstance(r, 50, 200, directed, func() float64 { return float64(r.IntN(3)) }).simpleGraph(1)
		walked := verified(t, g, algorithm, blossom.WithContext(t.Context()))
		listed, err := solve(g, algorithm)
		if err != nil {
			t.Fatal(err)
		}
		var queries sync.WaitGroup // at once, for the race detector
		for v := range int64(50) {
			queries.Add(1)
			go func() {
				defer queries.Done()
				if a, b := listed.EdgesTo(v), walked.EdgesTo(v); !slices.Equal(a, b) || listed.Verify(g) != nil {
					t.Errorf("the paths to %d are %v and %v", v, a, b)
				}
			}()
		}
		queries.Wait()
	})
}
