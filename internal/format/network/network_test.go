package network_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/testkit/readtest"
	"gonum.org/v1/gonum/graph"
)

func TestBothWays(t *testing.T) {
	const all, some, quiet = "a,b,1\nb,c,2\nc,b,2\nb,a,1\nc,c,3", "a,b,1\nb,a,1\nb,c,2", readtest.Quiet
	merge, keep := graphio.WithBothWays(true), graphio.WithBothWays(false)
	const general = "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 5\n2 1 5"
	readtest.Check(t, []readtest.Case{
		{Name: "all", File: all, Edges: "a-b:1 b-c:2 c-c:3", Warning: quiet},
		{Name: "all, kept", File: all, With: keep, Edges: "a-b:1 a-b:1 b-c:2 b-c:2 c-c:3", Warning: quiet},
		{Name: "some", File: some, Edges: "a-b:1 a-b:1 b-c:2", Warning: "2 of the 3 edges"},
		{Name: "some, merged", File: some, With: merge, Edges: "a-b:1 b-c:2", Warning: quiet},
		{Name: "other weights", File: "a,b,1\nb,a,2\nb,c,3\nc,b,4", Edges: "a-b:1 a-b:2 b-c:3 b-c:4", Warning: "with different weights"},
		{Name: "summed from the other end", File: "a,b,0.6\nb,a,0.6000000000000001", Edges: "a-b:0.6"},
		{Name: "large weights", File: "a,b,1000000000000000\nb,a,1000000000000001", Edges: "a-b:1e+15 a-b:1.000000000000001e+15"},
		{Name: "other attributes", File: "from,to,km,must\na,b,1,yes\nb,a,1,no", With: graphio.WithAttributes("must"), Edges: "a-b:1 a-b:1"},
		{Name: "counted once", File: "p edge 2 1\ne 1 2\ne 2 1", Edges: "1-2:1", Warning: quiet},
		{Name: "arcs, kept", File: "digraph { a->b->a }", With: keep, Edges: "a-b:1 a-b:1", Warning: quiet},
		{Name: "undirected DOT", File: "graph { a--b--a }", Edges: "a-b:1 a-b:1", Warning: "WithBothWays(true)"},
		{Name: "general matrix", File: general, Edges: "r1-c2:5 r2-c1:5", Warning: "WithBothWays(true) reads it as a graph"},
		{Name: "general matrix, merged", File: general, With: merge, Edges: "1-2:5", Warning: quiet},
		{Name: "directed", File: all, With: merge, Opts: graphio.ReadOptions{Directed: true}, Err: "cannot go with directions"},
	})
}

func TestMergingAgainstAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		var file, want strings.Builder
		waiting := map[[3]int]int{}
		for range 1 + random.IntN(30) {
			u, v, w := random.IntN(5), random.IntN(5), random.IntN(2)
			fmt.Fprintf(&file, "n%d,n%d,%d\n", u, v, w)
			if back := [3]int{v, u, w}; waiting[back] > 0 {
				waiting[back]--
			} else {
				waiting[[3]int{u, v, w}]++
				fmt.Fprintf(&want, "n%d,n%d,%d\n", u, v, w)
			}
		}
		read := func(file string, merge bool) string {
			n, err := graphio.ReadWith(strings.NewReader("from,to,weight\n"+file), graphio.ReadOptions{}, graphio.WithBothWays(merge))
			if err != nil {
				t.Fatal(err)
			}
			return readtest.ListEdges(n)
		}
		if got, want := read(file.String(), true), read(want.String(), false); got != want {
			t.Fatalf("got %s, want %s, of\n%s", got, want, &file)
		}
	}
}

func TestNamesAgainstAMap(t *testing.T) {
	random, want := rand.New(rand.NewPCG(2, 2)), map[string]int32{}
	var names network.Names
	for range 300 {
		batch, ids := make([]string, random.IntN(network.NameBatch+1)), make([]int32, network.NameBatch)
		for i := range batch {
			batch[i] = fmt.Sprint([]string{"", "", "0", "n", "a longer name ", "é"}[random.IntN(6)], random.IntN(10<<random.IntN(20)))
		}
		names.IDs(batch, ids)
		for i, name := range batch {
			if _, ok := want[name]; !ok {
				want[name] = int32(len(want))
			}
			if found, _ := names.Find(name); ids[i] != want[name] || found != ids[i] || names.ID(name) != found || names.At(found) != name {
				t.Fatalf("%q has the ID %d, and is found at %d; want %d", name, ids[i], found, want[name])
			}
		}
	}
}

func TestArcsAreReadAsAWalkWouldFindThem(t *testing.T) {
	n, err := graphio.Read(strings.NewReader("c,a,1\na,c,2\na,b,3\nc,a,4\nb,b,5"), graphio.ReadOptions{Directed: true})
	if err != nil {
		t.Fatal(err)
	}
	g := n.Graph().(graph.Directed)
	fast, _ := input.Directed(g, new(control.Monitor))
	walked, err := input.Directed(struct{ wholeDigraph }{g.(wholeDigraph)}, new(control.Monitor))
	if err != nil || len(fast.W) != 5 || len(walked.W) != 5 {
		t.Fatalf("read %v and %v, %v", fast, walked, err)
	}
	for e := range int32(5) {
		if fast.Identity(e) != walked.Identity(e) {
			t.Errorf("arc %d is %v, but a walk finds %v", e, fast.Identity(e), walked.Identity(e))
		}
	}
	if to := graph.NodesOf(g.To(2)); !slices.EqualFunc(to, []int64{1, 2}, func(n graph.Node, id int64) bool { return n.ID() == id }) || g.HasEdgeFromTo(2, 1) || g.Edge(2, 1) != nil {
		t.Errorf("the arcs into b come from %v, or one goes back", to)
	}
}

type wholeDigraph interface {
	graph.WeightedDirected
	graph.WeightedDirectedMultigraph
}
