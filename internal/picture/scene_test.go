package picture_test

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/simple"
)

func step(from, to int64) blossom.Edge {
	return blossom.Edge{F: simple.Node(from), T: simple.Node(to), W: 1, Count: 1}
}

func drawn(t *testing.T, g graph.Graph, chosen []blossom.Edge, opts graphio.DrawOptions) string {
	t.Helper()
	var out strings.Builder
	if err := graphio.Draw(&out, g, chosen, opts); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wantCounts(t *testing.T, text string, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if got := strings.Count(text, part); got != want {
			t.Errorf("%q appears %d times, want %d, in\n%.3000s", part, got, want, text)
		}
	}
}

func chain(nodes int) *simple.UndirectedGraph {
	g := simple.NewUndirectedGraph()
	gen.Path(g, gen.IDRange{First: 0, Last: int64(nodes - 1)})
	return g
}

func TestDrawKeepsLoopsAndParallelEdgesApart(t *testing.T) {
	g, err := blossom.NewGraph(3, []int32{0, 1, 1, 2}, []int32{1, 0, 1, 1}, []float64{7, 8, 9, math.Pi})
	if err != nil {
		t.Fatal(err)
	}
	chosen := []blossom.Edge{{F: g.Node(0), T: g.Node(1), W: 8, Line: 1, Count: 3}}
	picture := drawn(t, g, chosen, graphio.DrawOptions{})
	wantCounts(t, picture, map[string]int{"0 -- 1": 2, "1 -- 1": 1, "splines=false": 1, `label="7"`: 1, `"8 ×3"`: 1, `"≈3.142"`: 1, "penwidth=3.2": 1})
	wantCounts(t, testkit.Render(t, picture), map[string]int{`class="node"`: 3, `class="edge"`: 4})
}

func TestDrawWalksAndArcs(t *testing.T) {
	steps := []blossom.Edge{step(1, 0), step(0, 1), step(1, 2)}
	routed := drawn(t, chain(3), steps, graphio.DrawOptions{Walk: true})
	wantCounts(t, routed, map[string]int{"dir=both": 1, "dir=forward": 1, `taillabel="1, 2"`: 1, "splines=true": 1})
	walk := drawn(t, chain(3), steps, graphio.DrawOptions{Walk: true, Position: func(id int64) (x, y float64, ok bool) { return float64(id), 0, true }})
	wantCounts(t, walk, map[string]int{"dir=back": 1, "dir=forward": 2, `taillabel="3"`: 1, "\tcolor=\"#1c6fc4\"": 1})

	g := simple.NewDirectedGraph()
	gen.Cycle(g, gen.IDSet{0, 1})
	g.SetEdge(step(1, 0))
	arcs := drawn(t, g, []blossom.Edge{step(1, 0)}, graphio.DrawOptions{})
	wantCounts(t, arcs, map[string]int{"digraph": 1, "0 -> 1;": 1, "1 -> 0 [": 1})
	wantCounts(t, testkit.Render(t, walk)+testkit.Render(t, arcs), map[string]int{`class="edge"`: 5})
}

func TestDrawnNamesStayText(t *testing.T) {
	long := strings.Repeat("&", 20_000)
	names := []string{"<b>bold</b>", `"a"`, "a", `\N`, `ends in \`, `x" -- "y`, "&lt;", "node", "%1", "\u009b2J", "\x1b[2J", long, "twin", "twin"}
	shown := map[string]string{"\u009b2J": `\u009b2J`, "\x1b[2J": `\x1b[2J`, long: long[:1000] + "…"}
	picture := drawn(t, chain(len(names)), nil, graphio.DrawOptions{Name: func(id int64) string { return names[id] }, Caption: `<\G>`})
	wantCounts(t, picture, map[string]int{"\u009b": 0, "\x1b": 0})

	counts := map[string]int{`class="node"`: len(names), `><\G></text>`: 1}
	for _, name := range names {
		counts[">"+cmp.Or(shown[name], name)+"</text>"]++
	}
	wantCounts(t, testkit.Render(t, picture), counts)
}

func TestDrawAtPositions(t *testing.T) {
	for _, c := range []struct {
		name   string
		x      []float64 // a node beyond the list has no position
		placed int
	}{
		{"tiny", []float64{0, 1e-300, 2e-300}, 1},
		{"huge", []float64{-1e300, 0, 1e300}, 1},
		{"one missing", []float64{0, 1}, 0},
		{"NaN", []float64{0, 1, math.NaN()}, 0},
		{"infinite", []float64{0, 1, math.Inf(1)}, 0},
		{"all in one spot", []float64{5, 5, 5}, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			picture := drawn(t, chain(3), nil, graphio.DrawOptions{Position: func(id int64) (x, y float64, ok bool) {
				if id >= int64(len(c.x)) {
					return 0, 0, false
				}
				return c.x[id], 0, true
			}})
			wantCounts(t, picture, map[string]int{"layout=nop": c.placed, `pos="168.0,0.0"`: c.placed})
			wantCounts(t, testkit.Render(t, picture), map[string]int{`class="node"`: 3})
		})
	}
}

func TestDrawThinsOutLargeGraphs(t *testing.T) {
	coordinates := make([][]float64, 50_000)
	for i := range coordinates {
		coordinates[i] = []float64{float64(i % 200), float64(i / 200)}
	}
	points, err := blossom.NewPoints(coordinates, nil)
	if err != nil {
		t.Fatal(err)
	}
	complete := simple.NewUndirectedGraph()
	gen.Complete(complete, gen.IDRange{First: 0, Last: 29})

	for _, c := range []struct {
		name                   string
		g                      graph.Graph
		nodes, edges, captions int
	}{
		{"points", points, 2, 1, 0},
		{"implicit and complete", struct{ graph.Undirected }{points}, 2, 1, 1},
		{"dense", complete, 30, 1, 1},
		{"too many to name", chain(160), 160, 159, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			svg := testkit.Render(t, drawn(t, c.g, []blossom.Edge{step(0, 1)}, graphio.DrawOptions{}))
			wantCounts(t, svg, map[string]int{`class="node"`: c.nodes, `class="edge"`: c.edges, "too many to draw": c.captions})
		})
	}
}

func TestDrawIsRepeatable(t *testing.T) {
	first := drawn(t, chain(20), []blossom.Edge{step(3, 4)}, graphio.DrawOptions{})
	if again := drawn(t, chain(20), []blossom.Edge{step(3, 4)}, graphio.DrawOptions{}); again != first {
		t.Errorf("got\n%s\nafter\n%s", again, first)
	}
}

func TestDrawRefusesWithoutPartialOutput(t *testing.T) {
	for name, c := range map[string]struct {
		g      graph.Graph
		chosen []blossom.Edge
	}{
		"nil graph":    {(*blossom.Points)(nil), nil},
		"nil node":     {chain(2), []blossom.Edge{{}}},
		"unknown node": {chain(2), []blossom.Edge{step(0, 2)}},
		"too many":     {chain(2), slices.Repeat([]blossom.Edge{step(0, 1)}, 100_001)},
	} {
		var out strings.Builder
		if err := graphio.Draw(&out, c.g, c.chosen, graphio.DrawOptions{}); !errors.Is(err, blossom.ErrInvalidInput) || out.Len() > 0 {
			t.Errorf("%s: wrote %q, with the error %v", name, &out, err)
		}
	}
}
