package gsp_test

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/testkit"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

func viewOf(t *testing.T, p paths, view gsp.View, to graph.Node) string {
	t.Helper()
	text, err := p.(*gsp.Structure).MarshalView(view, to)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var drawnEdge = regexp.MustCompile(`(\d+) -> (\d+)(?: \[([^\]]*)\])?;`)

// arrowsOf returns the steps that a picture shows, as "1>2".
func arrowsOf(text string) (arrows []string) {
	for _, m := range drawnEdge.FindAllStringSubmatch(text, -1) {
		if !strings.Contains(m[3], "dir=back") {
			arrows = append(arrows, m[1]+">"+m[2])
		}
		if strings.Contains(m[3], "dir=") {
			arrows = append(arrows, m[2]+">"+m[1])
		}
	}
	return arrows
}

func TestPathsViewShowsEveryPathAndNoMore(t *testing.T) {
	eachAlgorithm(t, func(t *testing.T, algorithm blossom.Option) {
		r, boxed := rand.New(rand.NewPCG(3, 4)), 0
		for trial := range 300 {
			least := trial % 2 * -4
			in := randomInstance(r, 12, 22, false, func() float64 { return float64(least + r.IntN(12)) }).withoutNegativeCycles()
			s := verified(t, in.multigraph(), algorithm)
			text, taken, isTree := viewOf(t, s, gsp.PathsView, nil), map[string]bool{}, true
			arrows := arrowsOf(text)
			for v := range int64(in.n) {
				path := s.EdgesTo(v)
				for i, e := range path {
					forward, back := fmt.Sprint(e.F, ">", e.T), fmt.Sprint(e.T, ">", e.F)
					if taken[forward] = true; !slices.Contains(arrows, forward) && !(slices.Contains(arrows, back) && strings.Contains(text, "via x")) {
						t.Fatalf("no arrow for the step %s to %d in\n%s", forward, v, text)
					}
					isTree = isTree && slices.Equal(s.EdgesTo(e.T.ID()), path[:i+1])
				}
			}
			if i := slices.IndexFunc(arrows, func(a string) bool { return !taken[a] }); i >= 0 {
				t.Fatalf("no path takes %s in\n%s", arrows[i], text)
			}
			if hasBox := strings.Contains(text, "subgraph cluster_"); hasBox == isTree || hasBox && least == 0 {
				t.Fatalf("the paths form a tree: %t, in\n%s", isTree, text)
			} else if hasBox {
				boxed++
			}
		}
		if boxed < 20 {
			t.Errorf("only %d pictures have a blossom", boxed)
		}
	})
}

func TestBlossomsViewShowsEveryLabel(t *testing.T) {
	for _, n := range []int{3, 80} {
		s := verified(t, nested(n).multigraph())
		svg := testkit.Render(t, viewOf(t, s, gsp.BlossomsView, simple.Node(2)))
		count := 0
		for queue := []*gsp.Blossom{s.(*gsp.Structure).Root()}; len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
			count++
			wantAll(t, svg, fmt.Sprint("z′ = ", queue[0].Z))
		}
		if got := strings.Count(svg, "z′ = "); got != count {
			t.Errorf("%d of %d labels are drawn", got, count)
		}
		wantAll(t, svg, "0 → 1 → 2 costs ", "step 2")
	}
}

func TestViewsKeepNamesAsText(t *testing.T) {
	names := []string{"a", "a", "<b>bold</b>", `\N\G`, `ends in \`, `"x" -> 'y'`, "&lt;", "]", "bell\a"}
	shown := map[string]string{"bell\a": `bell\a`}
	g := simple.NewUndirectedGraph()
	for i, name := range names {
		if g.AddNode(&dotNode{Node: simple.Node(i), name: name}); i > 0 {
			g.SetEdge(g.NewEdge(g.Node(int64(i-1)), g.Node(int64(i))))
		}
	}
	for _, view := range []gsp.View{gsp.PathsView, gsp.BlossomsView} {
		svg := testkit.Render(t, viewOf(t, verified(t, g), view, simple.Node(len(names)-1)))
		for _, name := range names {
			wantAll(t, svg, ">"+cmp.Or(shown[name], name)+"</text>", "→ "+cmp.Or(shown[name], name)+" ")
		}
	}
}

func TestViewOfWhatIsNotThere(t *testing.T) {
	s := verified(t, undirected(3, edge{0, 1, 1}).multigraph()).(*gsp.Structure)
	wantAll(t, viewOf(t, s, gsp.PathsView, simple.Node(2)), "There is no path to 2", "out of reach: 1 of 3 nodes")
	_, noNode := s.MarshalView(gsp.PathsView, simple.Node(3))
	_, noView := s.MarshalView(7, nil)
	if !errors.Is(noNode, blossom.ErrInvalidInput) || !errors.Is(noView, blossom.ErrInvalidInput) {
		t.Errorf("got %v and %v", noNode, noView)
	}
}
