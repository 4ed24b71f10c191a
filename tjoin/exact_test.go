package tjoin_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/testkit/oracle"
	"github.com/blossom/blossom/internal/testkit/workload"
	"github.com/blossom/blossom/tjoin"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// eachJoin yields the sets of edges that leave odd just the given vertices, apart from some that may be either.
func eachJoin(u, v []int32, odd, either uint) func(func([]int64) bool) {
	return func(yield func([]int64) bool) {
		for set := range 1 << len(u) {
			counts, wrong := make([]int64, len(u)), odd
			for e := range u {
				if counts[e] = int64(set >> e & 1); counts[e] == 1 {
					wrong ^= 1<<u[e] ^ 1<<v[e]
				}
			}
			if wrong&^either == 0 && !yield(counts) {
				return
			}
		}
	}
}

func nodesIn(set uint) (nodes []graph.Node) {
	for v := range 8 {
		if set>>v&1 == 1 {
			nodes = append(nodes, simple.Node(v))
		}
	}
	return nodes
}

func TestExactJoinsAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(800) {
		rng := rand.New(rand.NewPCG(seed, 16))
		n, costs := 2+rng.Int32N(5), workload.WideWeights(rng, 1+rng.IntN(9))
		u, v, gains := make([]int32, len(costs)), make([]int32, len(costs)), make([]float64, len(costs))
		for e, cost := range costs {
			u[e], v[e], gains[e] = rng.Int32N(n), rng.Int32N(n), -cost
		}
		g, _ := blossom.NewGraph(int(n), u, v, costs)
		odd, either, option := rng.UintN(1<<n), rng.UintN(1<<n)&rng.UintN(1<<n)*uint(seed%2), blossom.WithExact()
		if seed%5 == 0 {
			option = nil
		}
		j, err := tjoin.TJoin(g, nodesIn(odd), option)
		if seed%2 == 1 {
			s, _ := tjoin.NewSolver(g, nodesIn(either), option)
			j, err = s.Solve(nodesIn(odd))
		}
		if errors.Is(err, blossom.ErrInfeasible) {
			continue
		}
		counts, allowed := make([]int64, len(costs)), 0.0
		for _, e := range j.Edges() {
			if counts[e.Line]++; option == nil {
				allowed += 1e-9 * math.Abs(e.W)
			}
		}
		if err != nil || j.Verify(g) != nil || j.Gap() > allowed || j.Gap() == 0 && !oracle.IsBest(gains, counts, eachJoin(u, v, odd, either)) {
			t.Fatalf("seed %d: got %v and %v for %v, with a gap of %v", seed, err, j.Verify(g), counts, j.Gap())
		}
	}
}

func TestExactJoinDoesNotVerifyOnAnotherGraph(t *testing.T) {
	u, v, costs := []int32{0, 1, 0, 2}, []int32{1, 2, 2, 3}, []float64{1e-300, 1e-300, 3e-300, 1e300}
	g, _ := blossom.NewGraph(4, u, v, costs)
	j, err := tjoin.TJoin(g, nodesIn(1|8), blossom.WithExact())
	if err != nil || len(j.Edges()) != 3 || j.Verify(g) != nil {
		t.Fatalf("got %v and %v", j.Edges(), err)
	}
	longer, _ := blossom.NewGraph(4, append(u, 0), append(v, 3), append(slices.Clone(costs), 1))
	cheaper, _ := blossom.NewGraph(4, u, v, []float64{1e-300, 1e-300, 1e-300, 1e300})
	if j.Verify(longer) == nil || j.Verify(cheaper) == nil {
		t.Error("a better join goes unnoticed")
	}
}

// Costs of a few far-apart sizes rank walks as costs of near sizes do, for which brute force has the answer.
func TestExactToursAgreeWithBruteForce(t *testing.T) {
	refined := 0
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 17))
		near := randomTrip(rng, seed%3 == 0)
		far := near
		far.edges = slices.Clone(near.edges)
		for i, e := range near.edges {
			if size := rng.IntN(3); e.cost != inf {
				small := float64(rng.IntN(4))
				near.edges[i].cost, far.edges[i].cost = small*math.Pow10(3*size), small*math.Pow10(200*size-200)
			}
		}
		g, tour, err := far.solve(blossom.WithExact())
		if seed%3 == 1 && near.from < 0 && near.to < 0 {
			for i, e := range near.edges {
				if e.cost != inf {
					near.required |= 1 << i
				}
			}
			tour, err = tjoin.Postman(g, nil, nil, blossom.WithExact())
		}
		if errors.Is(err, blossom.ErrInfeasible) || errors.As(err, new(*tjoin.ScatteredError)) {
			continue
		}
		length := 0.0
		for _, step := range tour.Steps() {
			length += near.edges[step.Line].cost
		}
		if tour.Verify(g) != nil || tour.Gap() != 0 || length != near.shortest() {
			t.Fatalf("seed %d: got %v, a gap of %v and a length of %v, not %v", seed, tour.Verify(g), tour.Gap(), length, near.shortest())
		}
		if _, rounded, _ := far.solve(); rounded.Gap() > 0 {
			refined++
		}
	}
	if refined < 100 {
		t.Errorf("only %d tours needed refining", refined)
	}
}
