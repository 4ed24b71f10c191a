package graphml_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func file(keys, graph string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><!-- made by hand -->` + "\n<graphml>" + keys + "<graph>\n" + graph + "</graph></graphml>"
}

func key(id, name string) string { return `<key id="` + id + `" for="edge" attr.name="` + name + `"/>` }

// edge takes keys and values in turn.
func edge(from, to string, data ...string) string {
	e := `<edge source="` + from + `" target="` + to + `">`
	for i := 0; i < len(data); i += 2 {
		e += `<data key="` + data[i] + `">` + data[i+1] + `</data>`
	}
	return e + "</edge>\n"
}

func directed(file string) string {
	return strings.Replace(file, "<graph>", `<graph edgedefault="directed">`, 1)
}

const yEd = `<graphml xmlns:y="http://www.yworks.com/xml/graphml"><key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/><graph>
<node id="n0"><data key="n"><y:GroupNode><y:NodeLabel>Group</y:NodeLabel></y:GroupNode></data><graph>
  <node id="n0::n0"><data key="n"><y:ShapeNode><y:Geometry x="10" y="20" width="30" height="10"/><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
</graph></node>
<node id="n1"><data key="n"><y:ShapeNode><y:NodeLabel>Bo</y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0::n0" target="n1"><data key="e"><y:PolyLineEdge><y:EdgeLabel>7</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`

func TestGraphML(t *testing.T) {
	weight, km := key("w", "weight"), key("k", "km")
	two := file(km+key("t", "toll"), edge("a", "b", "k", "2", "t", "3"))
	const named = `<node id="n0"><data key="name">Ann</data></node><node id="n1"><data key="name">Bo</data></node>`
	const sided = `<node id="a"><data key="bipartite">0</data></node><node id="b"><data key="bipartite">1</data></node>`
	readtest.Check(t, []readtest.Case{
		{Name: "parallel edges", File: file(weight+km, edge("a", "b", "w", " 2.5\n", "k", "9")+edge("a", "b", "w", "<![CDATA[3]]>")), Edges: "a-b:2.5 a-b:3", Warning: readtest.Quiet},
		{Name: "a key for each type", File: file(weight+key("v", "weight"), edge("a", "b", "w", "2")+edge("b", "c", "v", "0.5")), Edges: "a-b:2 b-c:0.5"},
		{Name: "default", File: file(`<key id="k" attr.name="km"><default>4</default></key>`, edge("a", "b")+edge("b", "c", "k", "1")), Edges: "a-b:4 b-c:1", Warning: readtest.Quiet},
		{Name: "a node's weight", File: file(`<key id="w" for="node" attr.name="weight"><default>4</default></key>`, edge("a", "b")), Edges: "a-b:1", Warning: readtest.Quiet},
		{Name: "the only numbers", File: file(km+key("o", "osmid"), edge("a&amp;", "b", "o", "77", "k", "2")), Edges: "a&-b:2", Warning: readtest.Quiet},
		{Name: "chosen", File: two, Opts: graphio.ReadOptions{Weight: "TOLL"}, Edges: "a-b:3"},
		{Name: "a missing weight", File: file(weight, edge("a", "b", "w", "2")+edge("b", "c")), Edges: "a-b:2 b-c:1", Warning: "1 of the 2, the first on line 4"},
		{Name: "both ways", File: directed(file(km, edge("a", "b", "k", "2")+edge("b", "a", "k", "2"))), Edges: "a-b:2", Warning: readtest.Quiet},
		{Name: "one way", File: directed(file("", edge("a", "b"))), Edges: "a-b:1", Warning: "read as two-way edges"},
		{Name: "arcs", File: directed(file("", edge("b", "a"))), Opts: graphio.ReadOptions{Directed: true}, Edges: "b-a:1"},
		{Name: "igraph's names", File: file("", named+edge("n0", "n1")), Edges: "Ann-Bo:1"},
		{Name: "equal names", File: file("", strings.Replace(named, "Bo", "Ann", 1)+edge("n0", "n1")), Edges: "n0-n1:1"},
		{Name: "yEd", File: yEd, Edges: "Ann-Bo:7", Warning: readtest.Quiet},
		{Name: "sides", File: file("", sided+edge("b", "a")), With: graphio.WithBipartite(true), Edges: "a-b:1"},
		{Name: "a stray end", File: file("", `<node id="a"/>`+edge("a", "b")), Edges: "a-b:1", Warning: `"b", which no <node> declares`},

		{Name: "several", File: two, Err: `numbers in "km", "toll"`, Is: graphio.ErrWeightColumn},
		{Name: "absent", File: two, Opts: graphio.ReadOptions{Weight: "cost"}, Err: `no edge has the attribute "cost"`},
		{Name: "patchy", File: file(km, edge("a", "b")+edge("b", "c", "k", "1")), Err: `line 3: the edge has no "km"`},
		{Name: "bad weight", File: file(weight, edge("a", "b", "w", "heavy")), Err: `line 3: the weight "heavy"`},
		{Name: "entity", File: `<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.xml">]>` + "\n<graphml><graph>" + edge("&e;", "b"), Err: "no entity is expanded"},
		{Name: "locator", File: file("", "<locator/>"), Err: "never fetched"},
		{Name: "hyperedge", File: file("", "<hyperedge/>"), Err: "must join two"},
		{Name: "two graphs", File: file("<graph/>", ""), Err: "2 graphs"},
		{Name: "cut short", File: two[:len(two)-10], Err: "is it cut short?"},
		{Name: "crossed tags", File: file("", "<node id='a'></edge>"), Err: "closes no element"},
		{Name: "too deep", File: file("", strings.Repeat("<a>", 201)), Err: "nested deeper"},
		{Name: "undirected", File: file("", edge("a", "b")), Opts: graphio.ReadOptions{Directed: true}, Err: "has no directions"},
	})
}

func TestNodesOfYEd(t *testing.T) {
	n := readtest.MustRead(t, yEd)
	if x, y, ok := n.Position(0); x != 25 || y != -25 || !ok || n.Graph().Nodes().Len() != 2 {
		t.Errorf("%s, with Ann at %v, %v", n.Summary(), x, y)
	}
	if node, err := n.Node("n1"); err != nil || n.Name(node.ID()) != "Bo" {
		t.Errorf("the ID n1 finds %v, %v", node, err)
	}
}
