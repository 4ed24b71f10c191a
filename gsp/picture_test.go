package gsp_test

import (
	"cmp"
	"strings"
	"testing"

	"github.com/blossom/blossom/gsp"
	"github.com/blossom/blossom/internal/testkit"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	dotformat "gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
)

type dotNode struct {
	simple.Node
	name string
	look encoding.Attributes
}

func (n *dotNode) DOTID() string                    { return n.name }
func (n *dotNode) Attributes() []encoding.Attribute { return n.look }

type dotLine struct {
	multi.WeightedLine
	color string
}

func (l dotLine) Attributes() []encoding.Attribute {
	return []encoding.Attribute{{Key: "color", Value: l.color}}
}

func marshal(t *testing.T, g graph.Graph, name string) string {
	t.Helper()
	text, err := verified(t, g).(*gsp.Structure).MarshalDOT(name)
	if err == nil {
		_, err = dotformat.ParseBytes(text)
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in\n%s", part, text)
		}
	}
}

func TestPicture(t *testing.T) {
	in := undirected(7, edge{0, 1, 2}, edge{1, 2, 3}, edge{1, 3, 4}, edge{2, 3, -2}, edge{3, 4, -1}, edge{3, 4, 2}, edge{5, 6, -7})
	text := marshal(t, in.multigraph(), "name")
	for range 5 {
		again, err := dot.Marshal(verified(t, in.multigraph()).(*gsp.Structure).Graph(), "name", "", "\t")
		if err != nil || string(again) != text {
			t.Fatalf("got %v and\n%s\nafter\n%s", err, again, text)
		}
	}
	wantAll(t, text, "digraph name", "subgraph cluster_", "dir=both", "style=dashed", "penwidth=2.6")
	svg := testkit.Render(t, text)
	wantAll(t, svg, ">d = 3<", ">from 2, on to 1<", ">-2<", ">unreachable<", ">z′ = ")
	if nodes, edges := strings.Count(svg, `class="node"`), strings.Count(svg, `class="edge"`); nodes != in.n || edges != len(in.edges) {
		t.Errorf("%d nodes and %d edges are drawn", nodes, edges)
	}
}

func TestSignpostsLeadRoundTheCycle(t *testing.T) {
	// The path from 1 crosses the blossom 3-4-5 from its base, and then meets the arrow from 2 head on.
	in := undirected(6, edge{0, 1, 9}, edge{0, 2, 9}, edge{1, 3, -6}, edge{3, 4, -1}, edge{4, 5, -1}, edge{3, 5, 3}, edge{5, 2, 1})
	wantAll(t, marshal(t, in.multigraph(), ""), `from 1, back along the\npath of 5, then to 2`, "from 5, on to 0", "from 3, on to 0")
}

// styledGraph has a name and attributes of its own.
type styledGraph struct{ *multi.WeightedUndirectedGraph }

func (styledGraph) DOTID() string { return "town" }

func (styledGraph) DOTAttributers() (whole, node, edge encoding.Attributer) {
	return &encoding.Attributes{{Key: "rankdir", Value: "BT"}}, nil, nil
}

func TestNamesStayText(t *testing.T) {
	names := []string{"a", "a", `"a"`, "<b>bold</b>", `\N`, `ends in \`, `x" -> "y`, "&lt;", "node", "Zürich", "1", "", "bell\a", "bad\xff", "%1"}
	shown := map[string]string{"bell\a": `bell\a`, "bad\xff": `bad\ufffd`, "": "d = 11"}
	g := simple.NewUndirectedGraph()
	for i, name := range names {
		if g.AddNode(&dotNode{Node: simple.Node(i), name: name}); i > 0 {
			g.SetEdge(g.NewEdge(g.Node(int64(i-1)), g.Node(int64(i))))
		}
	}
	svg := testkit.Render(t, marshal(t, g, "<title>"))
	for _, name := range names {
		wantAll(t, svg, ">"+cmp.Or(shown[name], name)+"</text>")
	}
	if nodes := strings.Count(svg, `class="node"`); nodes != len(names) {
		t.Errorf("%d of %d nodes are drawn", nodes, len(names))
	}
}

func TestCallersAttributesAreKept(t *testing.T) {
	g := multi.NewWeightedUndirectedGraph()
	home := &dotNode{0, "home", encoding.Attributes{{Key: "shape", Value: "house"}}}
	work := &dotNode{1, "work", encoding.Attributes{{Key: "label", Value: "Office"}}}
	g.SetWeightedLine(dotLine{multi.WeightedLine{F: home, T: work, W: 9, UID: 0}, "pink"})
	g.SetWeightedLine(dotLine{multi.WeightedLine{F: home, T: work, W: 2, UID: 1}, "green"})
	wantAll(t, marshal(t, styledGraph{g}, ""), "digraph town", "rankdir=BT", "work -> home", "shape=house", "label=Office", `xlabel="d = 2"`, "color=green")
}

func TestDeepPictureStaysSmall(t *testing.T) {
	const n = 1000
	if text := marshal(t, nested(n).multigraph(), ""); len(text) > 1000*n || strings.Count(text, "subgraph") > 100 {
		t.Errorf("the picture has %d bytes and %d clusters", len(text), strings.Count(text, "subgraph"))
	}
	wantAll(t, testkit.Render(t, marshal(t, nested(80).multigraph(), "")), "more blossoms inside")
}
