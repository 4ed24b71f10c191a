package pricing_test

import (
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
)

// listedCopy is verified edge by edge. Its line IDs are 0, as those of points are.
func listedCopy(g *blossom.Points) graph.Graph {
	return &implicit{n: g.Nodes().Len(), weight: func(u, v int64) float64 { w, _ := g.Weight(u, v); return w }}
}

func TestFarthestSubgraphsHoldForEveryEdge(t *testing.T) {
	two := degree.Constant(2)
	for _, name := range []string{"circle", "lattice", "space", "squares"} {
		points, _ := families[name](seeded(1), 270, math.Inf(-1))
		g := points.(*blossom.Points)
		for _, s := range []*degree.Subgraph{
			must(degree.FFactor(g, two)),
			must(degree.BMatching(g, degree.Constant(3))),
			must(degree.Solve(g, degree.Problem{Max: func(id int64) int64 { return id % 4 }})),
			must(degree.Solve(g, degree.Problem{Max: two, Size: blossom.Exactly(50)})),
		} {
			if err := errors.Join(s.Verify(g), s.Verify(listedCopy(g))); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}

func TestFarthestPairsDoNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	g := must(blossom.NewPoints(scatter(seeded(1), 1200, 2, 1200, 0), math.Round))
	alone := must(weighted.MaxWeightMatching(g)).Edges()
	if runtime.GOMAXPROCS(5); !reflect.DeepEqual(alone, must(weighted.MaxWeightMatching(g)).Edges()) {
		t.Error("one core and five chose different edges")
	}
}

// Swapping the points of a pair keeps the answer's weights, but not its proof.
func TestSearchingAndVisitingEveryPairAgree(t *testing.T) {
	refused := 0
	for seed := range 12 {
		points := scatter(seeded(seed), 200, 2+seed%2, 200, 0)
		m := must(weighted.Solve(must(blossom.NewPoints(points, math.Round)), weighted.Problem{Minimize: seed%4 < 2, Size: blossom.MaxSize}))
		for _, e := range m.Edges()[:8] {
			moved := slices.Clone(points)
			moved[e.F.ID()], moved[e.T.ID()] = moved[e.T.ID()], moved[e.F.ID()]
			g := must(blossom.NewPoints(moved, math.Round))
			searched, visited := m.Verify(g), m.Verify(listedCopy(g))
			if (searched == nil) != (visited == nil) {
				t.Fatalf("seed %d: the search says %v, and the visit %v", seed, searched, visited)
			}
			if searched != nil {
				refused++
			}
		}
	}
	if refused == 0 {
		t.Error("no proof was refused")
	}
}

func TestVerifyDoesNotTrustACallersFunction(t *testing.T) {
	points := scatter(seeded(1), 400, 2, 400, 0)
	bargain, _ := must(blossom.NewPoints(points, nil)).Weight(0, 1)
	m := must(weighted.MinWeightPerfectMatching(must(blossom.NewPoints(points, math.Round))))
	err := m.Verify(must(blossom.NewPoints(points, func(d float64) float64 {
		if d == bargain {
			return -1e6
		}
		return math.Round(d)
	})))
	if !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), "between 0 and 1") {
		t.Errorf("got %v, want the edge between 0 and 1 refused", err)
	}
}

func TestWitnessesOnPoints(t *testing.T) {
	g := must(blossom.NewPoints(scatter(seeded(1), 301, 2, 301, 0), nil))
	var odd *weighted.InfeasibleError
	if _, err := weighted.MaxWeightPerfectMatching(g); !errors.As(err, &odd) || odd.Verify(g) != nil {
		t.Fatalf("got %v, want a witness that verifies", err)
	}
	forged := *odd
	forged.Barrier, forged.OddComponents, forged.Largest = []graph.Node{g.Node(7)}, 2, 150 // as if it cut the path in two
	if err := forged.Verify(g); !errors.Is(err, blossom.ErrNotVerified) {
		t.Errorf("got %v for a forged barrier", err)
	}
}
