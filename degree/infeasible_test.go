package degree_test

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
)

func plus(a, b int64) int64 { return min(a, unlimited-b) + b }

// checkWitness counts afresh what InfeasibleError documents, with gonum's own components.
func (in instance) checkWitness(t *testing.T, name string, err error) {
	t.Helper()
	var got *degree.InfeasibleError
	if !errors.Is(err, blossom.ErrInfeasible) || !errors.As(err, &got) {
		t.Fatalf("%s: got error %v, want an InfeasibleError", name, err)
	}
	if err := got.Verify(in.graph(t)); err != nil {
		t.Fatal(err)
	}
	byID := func(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) }
	if !slices.IsSortedFunc(got.Inner, byID) || !slices.IsSortedFunc(got.Outer, byID) || got.Size != in.size {
		t.Fatalf("%s: got the witness %+v", name, *got)
	}

	k, exact := in.size.Count()
	needed := int64(0)
	if got.Smallest() > 0 {
		in.max = in.min
		for _, least := range in.min {
			needed += least
		}
	}
	rest := simple.NewUndirectedGraph()
	for v := range in.max {
		rest.AddNode(simple.Node(v))
	}
	for _, e := range in.edges {
		if e.u != e.v && e.copies() > 0 {
			rest.SetEdge(simple.Edge{F: simple.Node(e.u), T: simple.Node(e.v)})
		}
	}
	var need, supply, room, largest int64
	outer, toOuter := map[int64]bool{}, map[int64]int64{}
	for _, v := range slices.Concat(got.Inner, got.Outer) {
		if rest.Node(v.ID()) == nil {
			t.Fatalf("%s: node %d is listed twice", name, v.ID())
		}
		rest.RemoveNode(v.ID())
	}
	for _, v := range got.Inner {
		room = plus(room, in.max[v.ID()])
	}
	for _, v := range got.Outer {
		outer[v.ID()], need = true, need+in.least(v.ID())
	}
	for _, e := range in.edges {
		if outer[e.u] && outer[e.v] {
			supply, largest = plus(supply, plus(e.copies(), e.copies())), plus(largest, e.copies())
		} else if outer[e.u] {
			toOuter[e.v] = plus(toOuter[e.v], e.copies())
		} else if outer[e.v] {
			toOuter[e.u] = plus(toOuter[e.u], e.copies())
		}
	}
	odd := 0
	for _, component := range topo.ConnectedComponents(rest) {
		ends, fixed := int64(0), true
		for _, n := range component {
			v := n.ID()
			ends, supply, fixed = plus(ends, plus(in.max[v], toOuter[v])), plus(supply, toOuter[v]), fixed && in.least(v) == in.max[v]
		}
		if largest = plus(largest, ends/2); fixed && ends%2 == 1 {
			odd++
		}
	}

	if largest = plus(largest, room); got.Smallest() > 0 {
		if !exact || got.Smallest() != needed-largest || got.Smallest() <= k {
			t.Fatalf("%s: the witness %+v calls for %d edges", name, *got, needed-largest)
		}
	} else if exact && got.Need == 0 && got.OddComponents == 0 {
		if got.Largest != largest || largest >= k {
			t.Fatalf("%s: the witness %+v allows %d edges", name, *got, largest)
		}
	} else if got.Need != need || got.Supply != supply || got.Room != room || got.OddComponents != odd || need+int64(odd) <= plus(supply, room) {
		t.Fatalf("%s: the witness %+v counts %d + %d against %d + %d", name, *got, need, odd, supply, room)
	}
}

func TestInfeasibleMessages(t *testing.T) {
	exactly := func(edges []edge, degrees ...int64) instance {
		return instance{edges: edges, max: degrees, size: blossom.Perfect}
	}
	triangles := func(corners ...int64) (edges []edge) {
		for _, v := range corners {
			edges = append(edges, once(v, v+1, v+1, v+2, v+2, v)...)
		}
		return edges
	}
	for _, test := range []struct {
		in   instance
		want string
	}{
		{exactly(once(0, 1, 0, 2, 0, 3), 5, 1, 1, 1), "node 0 needs 5 edges and has 3"},
		{exactly([]edge{{0, 1, math.Inf(-1), 1}}, 1, 0), "node 0 needs 1 edge and has 0"},
		{exactly(once(0, 0), 3), "node 0 needs a degree of 3, and can get at most 2"},
		{exactly(once(0, 1, 0, 2, 0, 3), 1, 1, 1, 1), "the 3 nodes 1, 2, 3 need a total degree of 3, and can get at most 1 from node 0 and 0 from other edges"},
		{exactly(once(0, 1, 0, 2, 1, 2), 2, 2, 1), "the 2 nodes 0, 1 need a total degree of 4, and can get at most 1 from node 2 and 2 from other edges"},
		{exactly(append(triangles(1), once(0, 1)...), 1, 2, 1, 1), "node 0 needs 1 edge and has 1; parity wastes 1 of that, in 1 component of the remaining graph"},
		{exactly(triangles(0), 1, 1, 1), "the degrees add up to an odd number in 1 component of the graph, but every edge adds 2"},
		{exactly(triangles(0, 3), 1, 1, 1, 1, 1, 1), "the degrees add up to an odd number in 2 components of the graph, but every edge adds 2"},
		{
			exactly(append(triangles(1, 4, 7), once(0, 1, 0, 4, 0, 7)...), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1),
			"without node 0, the degrees add up to an odd number in 3 components; any such component needs an edge to it, but it can take at most 1",
		},
		{
			exactly(append(triangles(2), once(0, 2, 1, 3)...), 0, 0, 1, 1, 1),
			"without the 2 nodes 0, 1, the degrees add up to an odd number in 1 component; any such component needs an edge to them, but they can take at most 0",
		},
		{instance{max: []int64{1, 1}, size: blossom.Exactly(1)}, "no subgraph within the bounds has 1 edge; the largest has 0, and blossom.MaxSize finds the best such"},
	} {
		in, want := test.in, test.want
		for name, algorithm := range algorithms {
			_, err := degree.Solve(in.graph(t), in.problem(), algorithm)
			if in.checkWitness(t, want, err); err.Error() != "infeasible: "+want {
				t.Errorf("%s: got %q, want %q", name, err, want)
			}
		}
	}
}
