package factor

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
)

// randomGraph has loops, parallel edges, negative weights and, as a rule, ties.
// Half of the time it also has heavy triangles, which become blossoms with large duals.
func randomGraph(rng *rand.Rand, n int) Graph {
	g, spread := Graph{N: n}, []int64{3, 20, 1000}[rng.IntN(3)]
	add := func(u, v int, w int64) {
		g.U, g.V, g.W = append(g.U, int32(u)), append(g.V, int32(v)), append(g.W, w)
	}
	for range n * (1 + rng.IntN(3)) {
		add(rng.IntN(n), rng.IntN(n), rng.Int64N(spread)-spread/4)
	}
	for v, sign := rng.IntN(2)*n, 1-2*rng.Int64N(2); v+2 < n; v += 2 + rng.IntN(2) {
		for i := range 3 {
			add(v+i, v+(i+1)%3, sign*(spread+rng.Int64N(spread)))
		}
	}
	return g
}

// randomProblem sets its bounds around the degrees of a random subgraph that
// takes up to so many copies of an edge. One in four is then knocked off course.
func randomProblem(rng *rand.Rand, n int, kind Kind, copies int64) Problem {
	p := Problem{Graph: randomGraph(rng, n), Min: make([]int64, n), Max: make([]int64, n), Kind: kind}
	reusable, flexible, sparsity := rng.IntN(3), rng.IntN(3), 2+rng.IntN(3)
	for e := range p.W {
		taken := int64(0)
		if rng.IntN(sparsity) == 0 {
			taken = 1 + rng.Int64N(copies)
		}
		p.Capacity = append(p.Capacity, max(taken, 1+rng.Int64N(copies)))
		if rng.IntN(2) < reusable {
			p.Capacity[e] = dual.Unlimited
		}
		p.Max[p.U[e]] += taken
		p.Max[p.V[e]] += taken
		p.Edges += taken
	}
	for v := range n {
		if p.Min[v] = p.Max[v]; rng.IntN(4) < flexible {
			p.Min[v], p.Max[v] = rng.Int64N(p.Min[v]+1), p.Max[v]+rng.Int64N(copies+1)
		}
		if reusable == 0 && flexible > 0 && rng.IntN(8) == 0 {
			p.Max[v] = dual.Unlimited
		}
		if rng.IntN(4*n) == 0 {
			p.Min[v] += 1 + rng.Int64N(3*copies)
			p.Max[v] = max(p.Max[v], p.Min[v])
		}
	}
	if p.Edges += rng.Int64N(p.Edges/2+1) - p.Edges/4; kind != AnySize {
		clear(p.Min)
	}
	return p
}

// forEachProblem visits seeded problems of the two kinds that an engine is given.
func forEachProblem(seeds uint64, copies []int64, visit func(name string, p Problem)) {
	for seed := range seeds {
		rng := rand.New(rand.NewPCG(seed, 0))
		kind := []Kind{AnySize, AnySize, Exact}[seed%3]
		visit(fmt.Sprint("seed ", seed), randomProblem(rng, 1+rng.IntN(24), kind, copies[rng.IntN(len(copies))]))
	}
}

// randomTerminals returns the vertices of odd degree in a random set of edges.
func randomTerminals(rng *rand.Rand, g Graph) []bool {
	odd := make([]bool, g.N)
	for e := range g.W {
		if rng.IntN(2) == 0 {
			odd[g.U[e]] = !odd[g.U[e]]
			odd[g.V[e]] = !odd[g.V[e]]
		}
	}
	return odd
}

func monitorFor(paper bool) *control.Monitor {
	return &control.Monitor{Settings: control.Settings{Gabow: paper}}
}

func must(t *testing.T, name string, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
}

func forChecker(g Graph) certify.Graph {
	return certify.Graph{N: g.N, U: g.U, V: g.V, W: g.W, Name: func(v int32) string { return fmt.Sprint(v) }}
}

// certify returns an error unless got proves an optimum of p, or that there is none.
func (p Problem) certify(got *Solution) error {
	g, limits := forChecker(p.Graph), certify.Limits{Capacity: p.Capacity, Min: p.Min, Max: p.Max}
	if got.Feasible {
		size := map[Kind]blossom.Size{Largest: blossom.MaxSize, Exact: blossom.Exactly(p.Edges)}[p.Kind]
		return certify.Factor(g, limits, certify.FactorClaim{Size: size, Counts: got.Counts, Duals: got.Duals, Barrier: got.Barrier})
	}
	most, sizeErr := certify.FactorSizeBound(g, limits, got.Barrier)
	shortfall, err := certify.FactorShortfall(g, limits, got.Barrier)
	least, floorErr := certify.FactorSizeFloor(g, limits, got.Barrier)
	if [...]bool{BoundsUnmet: shortfall.Proven(), SizeTooGreat: most < p.Edges, SizeTooSmall: least > p.Edges}[got.Fault] && (p.Kind == Exact || got.Fault == BoundsUnmet) {
		return errors.Join(sizeErr, floorErr, err)
	}
	return fmt.Errorf("no subgraph was found, yet the barrier %v allows %d edges and counts %+v", got.Barrier, most, shortfall)
}
