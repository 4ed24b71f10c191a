package pricing_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/tjoin"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// streamed is enough nodes for a complete graph not to be held.
const streamed = 1500

func hashed(u, v int64) float64 { return float64(primitive.Hash(u<<32|v) % 1000) }

func hashedExcept(x, y int64, w float64) func(u, v int64) float64 {
	return func(u, v int64) float64 {
		if u == x && v == y {
			return w
		}
		return hashed(u, v)
	}
}

func listedGraph(n int, weight func(u, v int64) float64) graph.Graph {
	return allPairs(n, func(u, v int) float64 { return weight(int64(u), int64(v)) }).on(n)
}

func TestImplicitGraphIsStreamed(t *testing.T) {
	g, held := &implicit{n: streamed, weight: hashed}, listedGraph(streamed, hashed)
	m := must(weighted.MinWeightPerfectMatching(g))
	if pairs := streamed * streamed / 2; g.calls < 2*pairs {
		t.Errorf("%d weights were asked for, too few for two passes", g.calls)
	}
	agree(t, "matching", g, m, nil, must(weighted.MinWeightPerfectMatching(held)), nil)
	two := degree.Constant(2)
	agree(t, "2-factor", g, must(degree.FFactor(g, two)), nil, must(degree.FFactor(held, two)), nil)
}

func TestEdgesDoNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, name := range []string{"ties", "listed clusters", "coincident", "clusters"} {
		g, _ := families[name](seeded(1), 900, math.Inf(1))
		var found [2][]blossom.Edge
		for i, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			found[i] = must(weighted.MinWeightPerfectMatching(g)).Edges()
		}
		if !reflect.DeepEqual(found[0], found[1]) {
			t.Errorf("%s: one core and five chose different edges", name)
		}
	}
}

func TestInvalidWeightsOutsideTheCore(t *testing.T) {
	twins := scatter(seeded(1), 300, 2, 300, 0)
	twins[299] = twins[298]
	for name, g := range map[string]graph.Graph{
		"listed":   listedGraph(300, hashedExcept(298, 299, math.Inf(1))),
		"held":     &implicit{n: 300, weight: hashedExcept(298, 299, math.NaN())},
		"streamed": &implicit{n: streamed, weight: hashedExcept(298, 299, math.NaN())},
		"points":   must(blossom.NewPoints(twins, func(d float64) float64 { return 1 / d })),
	} {
		var bad *blossom.WeightError
		if _, err := weighted.MaxWeightMatching(g); !errors.As(err, &bad) || bad.Edge.F.ID() != 298 || bad.Edge.T.ID() != 299 {
			t.Errorf("%s: got error %v, want one that names 298 and 299", name, err)
		}
	}
}

func TestInvalidCapacityOutsideTheCore(t *testing.T) {
	g := listedGraph(100, hashedExcept(98, 99, -1e6))
	p := degree.Problem{Max: degree.Constant(1), Capacity: func(e blossom.Edge) int64 { return int64(min(e.W, 1)) }}
	var bad *degree.LimitError
	if _, err := degree.Solve(g, p); !errors.As(err, &bad) || bad.Nodes[0].ID() != 98 {
		t.Errorf("got error %v, want one that names 98 and 99", err)
	}
}

func TestVerifyReadsEveryEdge(t *testing.T) {
	const n = 300
	islands := func(u, v int64) float64 { return forbiddenUnless(u%4 == v%4, int(hashed(u, v)), math.Inf(-1)) }
	g := listedGraph(n, islands)
	matching := must(weighted.Solve(g, weighted.Problem{Size: blossom.MaxSize}))
	subgraph := must(degree.Solve(g, degree.Problem{Max: degree.Constant(1), Size: blossom.MaxSize}))
	for _, found := range []result{matching, subgraph} {
		chosen := found.Edges()[0]
		for want, change := range map[string]struct {
			u, v int64
			w    float64
		}{
			"do not cover the edge between 297 and 299": {297, 299, 1e9},
			"barrier leaves room":                       {297, 299, -1e9},
			"lacks the chosen edge":                     {chosen.F.ID(), chosen.T.ID(), chosen.W - 1},
		} {
			err := found.Verify(listedGraph(n, func(u, v int64) float64 {
				if u == change.u && v == change.v {
					return change.w
				}
				return islands(u, v)
			}))
			if !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), want) {
				t.Errorf("%T: got error %v, want %q", found, err, want)
			}
		}
	}
}

func TestCancellationDuringAPass(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	g := &implicit{n: streamed}
	const last = streamed * streamed * 2 / 3
	g.weight = func(u, v int64) float64 {
		if g.calls == last {
			cancel()
		}
		return hashed(u, v)
	}
	if _, err := weighted.MaxWeightMatching(g, blossom.WithContext(ctx)); !errors.Is(err, context.Canceled) || g.calls > last+10*streamed {
		t.Errorf("got error %v, %d weights after the context was cancelled", err, g.calls-last)
	}
}

func TestProgressAndCancellationAcrossRounds(t *testing.T) {
	for _, name := range []string{"clusters", "listed clusters"} {
		g, _ := families[name](seeded(1), 1014, math.Inf(1))
		var reports []int64
		must(weighted.MinWeightPerfectMatching(g, blossom.WithProgress(func(done, _ int64) { reports = append(reports, done) })))
		if !slices.IsSorted(reports) || slices.Index(reports, 1014) != len(reports)-1 {
			t.Errorf("%s: the reports %v do not rise to one last of 1014", name, reports)
		}
		ctx, cancel := context.WithCancel(t.Context())
		_, err := weighted.MinWeightPerfectMatching(g, blossom.WithContext(ctx), blossom.WithProgress(func(_, _ int64) { cancel() }))
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got error %v, want cancellation", name, err)
		}
	}
}

func TestOtherSolversListPoints(t *testing.T) {
	g, all := families["plane"](seeded(1), 60, math.Inf(1))
	terminals := graph.NodesOf(g.Nodes())[:10]
	agree(t, "T-join", g, must(tjoin.TJoin(g, terminals)), nil, must(tjoin.TJoin(all.on(60), terminals)), nil)
	huge := must(blossom.NewPoints(make([][]float64, 50_000), nil))
	if _, err := tjoin.TJoin(huge, nil); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("got error %v, want a refusal of so many edges", err)
	}
}
