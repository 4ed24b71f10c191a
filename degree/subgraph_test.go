package degree_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

// bundle's optimum takes both of two parallel lines, one of them twice, and leaves node 3 alone.
func bundle() instance {
	return instance{edges: []edge{{2, 1, 4, 1}, {1, 0, 1.5, 2}, {0, 1, 1, 5}, {2, 3, 1, 1}}, max: []int64{3, 4, 1, 1}}
}

func TestEdgesAreSortedAndTheCallersOwn(t *testing.T) {
	s := bundle().solve(t, "bundle")
	clear(s.Edges())
	var got []string
	for _, e := range s.Edges() {
		got = append(got, fmt.Sprintf("%d-%d line %d × %d", e.F.ID(), e.T.ID(), e.Line, e.Count))
	}
	if want := []string{"0-1 line 1 × 2", "0-1 line 2 × 1", "1-2 line 0 × 1"}; !slices.Equal(got, want) || s.Weight() != 8 {
		t.Errorf("got %q of weight %v, want %q of weight 8", got, s.Weight(), want)
	}
}

func TestVerifyNoticesChanges(t *testing.T) {
	for name, change := range map[string]func(*instance){
		"a heavier rival":     func(in *instance) { in.edges[3].w = 9 },
		"a chosen weight":     func(in *instance) { in.edges[0].w = 5 },
		"a missing edge":      func(in *instance) { in.edges = in.edges[:2] },
		"an extra node":       func(in *instance) { in.max = append(in.max, 0) },
		"a lower capacity":    func(in *instance) { in.edges[1].capacity = 1 },
		"a higher capacity":   func(in *instance) { in.edges[1].capacity = 3 },
		"a negative capacity": func(in *instance) { in.edges[3].capacity = -1 },
		"a lower bound":       func(in *instance) { in.max[0] = 2 },
		"a higher bound":      func(in *instance) { in.max[2] = 2 },
	} {
		in := bundle()
		s := in.solve(t, name)
		change(&in) // the problem's functions read the same slices
		if err := s.Verify(in.graph(t)); !errors.Is(err, blossom.ErrNotVerified) {
			t.Errorf("%s: got error %v", name, err)
		}
	}
	if err := bundle().solve(t, "bundle").Verify(nil); !errors.Is(err, blossom.ErrNotVerified) {
		t.Errorf("a nil graph: got error %v", err)
	}
}

func TestCopyToAddsUpEachPair(t *testing.T) {
	dst := simple.NewWeightedUndirectedGraph(0, 0)
	dst.AddNode(simple.Node(1))
	if err := bundle().solve(t, "bundle").CopyTo(dst); err != nil {
		t.Fatal(err)
	}
	if dst.Nodes().Len() != 4 || dst.Edges().Len() != 2 || dst.WeightedEdge(0, 1).Weight() != 4 || dst.WeightedEdge(1, 2).Weight() != 4 {
		t.Errorf("got %d nodes and the edges %v", dst.Nodes().Len(), graph.WeightedEdgesOf(dst.WeightedEdges()))
	}
}

func TestOnlyAMultigraphTakesALoop(t *testing.T) {
	in := bundle()
	in.edges, in.max[3] = append(in.edges, edge{3, 3, 7, 9}), 4
	s, plain, lines := in.solve(t, "loop"), simple.NewWeightedUndirectedGraph(0, 0), multi.NewWeightedUndirectedGraph()
	if err := s.CopyTo(plain); !errors.Is(err, blossom.ErrInvalidInput) || plain.Nodes().Len() != 0 {
		t.Errorf("CopyTo: got error %v and %d nodes", err, plain.Nodes().Len())
	}
	s.CopyLinesTo(lines)
	for ends, want := range map[[2]int64][]float64{{0, 1}: {1, 3}, {1, 2}: {4}, {2, 3}: nil, {3, 3}: {14}} {
		var got []float64
		for _, line := range graph.WeightedLinesOf(lines.WeightedLines(ends[0], ends[1])) {
			got = append(got, line.Weight())
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("CopyLinesTo: got %v between %v, want %v", got, ends, want)
		}
	}
}
