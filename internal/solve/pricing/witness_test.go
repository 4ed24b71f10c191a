package pricing_test

import (
	"math"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func (e edges) forChecker(n int) certify.Graph {
	g := certify.Graph{N: n, U: e.u, V: e.v, W: make([]int64, len(e.w))}
	for i, w := range e.w {
		if math.IsInf(w, 0) {
			g.W[i] = dual.Absent
		}
	}
	return g
}

func vertices(nodes []graph.Node) (set []int32) {
	for _, n := range nodes {
		set = append(set, int32(n.ID()))
	}
	return set
}

// checkTutteSet counts a witness again, on every edge.
func checkTutteSet(t *testing.T, n int, all edges, witness *weighted.InfeasibleError, largest int64) {
	t.Helper()
	bound, odd, err := certify.SizeBound(all.forChecker(n), vertices(witness.Barrier))
	if err != nil || int64(bound) != largest || witness.Largest != largest || witness.OddComponents != odd {
		t.Fatalf("%v: the whole graph has %d odd components and the bound %d, want %d (%v)", witness, odd, bound, largest, err)
	}
}

// checkBarrier is checkTutteSet for a degree problem.
func checkBarrier(t *testing.T, n int, all edges, p degree.Problem, witness *degree.InfeasibleError) {
	t.Helper()
	limits := certify.Limits{Min: make([]int64, n), Max: make([]int64, n)}
	for v := range int64(n) {
		if limits.Max[v] = degree.Unlimited; p.Max != nil {
			limits.Max[v] = p.Max(v)
		}
		if p.Size == blossom.Perfect {
			limits.Min[v] = p.Max(v)
		} else if p.Min != nil {
			limits.Min[v] = p.Min(v)
		}
	}
	for i := 0; p.Capacity != nil && i < len(all.w); i++ {
		limits.Capacity = append(limits.Capacity, p.Capacity(blossom.Edge{F: simple.Node(all.u[i]), T: simple.Node(all.v[i])}))
	}
	g, barrier := all.forChecker(n), dual.Barrier{Inner: vertices(witness.Inner), Outer: vertices(witness.Outer)}
	if k, exact := p.Size.Count(); exact {
		if bound := must(certify.FactorSizeBound(g, limits, barrier)); bound != witness.Largest || bound >= k {
			t.Fatalf("%v: the whole graph has the bound %d", witness, bound)
		}
	} else if s := must(certify.FactorShortfall(g, limits, barrier)); !s.Proven() || s.Supply != witness.Supply || s.OddComponents != witness.OddComponents {
		t.Fatalf("%v: the whole graph counts %+v", witness, s)
	}
}
