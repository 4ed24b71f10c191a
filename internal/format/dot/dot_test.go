package graphio_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
)

func TestDOT(t *testing.T) {
	weight := func(name string) graphio.ReadOptions { return graphio.ReadOptions{Weight: name} }
	nested := func(depth int) string {
		return "graph{" + strings.Repeat("{", depth) + "a--b" + strings.Repeat("}", depth) + "}"
	}
	var crowd strings.Builder
	for i := range 4000 {
		fmt.Fprint(&crowd, i, " ")
	}
	checkReads(t, []readCase{
		{name: "chain", file: `GrApH "x, y" { a--b--c [weight="1e3"] } // end`, edges: "a-b:1000 b-c:1000"},
		{name: "comments", file: "/* { **/ graph {\n# \"\na -- b }", edges: "a-b:1"},
		{name: "subgraph ends", file: "graph { {a b a} -- {c -- d [weight=2]} }", edges: "a-c:1 a-d:1 b-c:1 b-d:1 c-d:2"},
		{name: "scoped defaults", file: "graph { a--b edge[weight=2] { b--c edge[weight=3] c--d } d--e }", edges: "a-b:1 b-c:2 c-d:3 d-e:2"},
		{name: "reopened", file: "graph { subgraph s {edge[weight=3] a} subgraph s {b--c} d -- subgraph s {} }", edges: "a-d:1 b-c:3 b-d:1 c-d:1"},
		{name: "node weights", file: "graph { node[weight=2] weight=3 a[weight=4] a--b }", edges: "a-b:1"},
		{name: "strict", file: "strict graph { a--b[weight=2] b--a[weight=3] edge[weight=4] a--b }", edges: "a-b:3"},
		{name: "keys", file: "graph { a--b[key=0] a--b[key=1] b--a[key=0 weight=5] }", edges: "a-b:5 a-b:1"},
		{name: "ports", file: "graph { a:p:ne -- b:s }", edges: "a-b:1"},
		{name: "spellings", file: "graph { \"a\" -- <a>; a -- \"b\\\n\" + \"\\\"c\" }", edges: `a-a:1 a-b"c:1`},
		{name: "two-way arcs", file: "digraph { a->b->a b->c }", edges: "a-b:1 b-c:1"},
		{name: "arcs", opts: graphio.ReadOptions{Directed: true}, file: "strict digraph { a->b->a->b }", edges: "a-b:1 b-a:1"},
		{name: "chosen attribute", opts: weight("km"), file: "graph { a--b[weight=2,KM=3] }", edges: "a-b:3"},
		{name: "deepest", file: nested(200), edges: "a-b:1"},

		{name: "too deep", file: nested(201), err: "line 1: subgraphs are nested deeper"},
		{name: "too long", file: "graph{a" + strings.Repeat("--{}", 1_000_001), err: "line 1: a chain is longer"},
		{name: "too many", file: "graph{{" + crowd.String() + "}--{" + crowd.String() + "}}", err: "more edges than the limit"},
		{name: "absent attribute", opts: weight("km"), file: "graph { a--b[f=2] }", err: `there are numbers in "f"`},
		{name: "patchy attribute", opts: weight("km"), file: "graph { a--b[km=2]\nb--c }", err: `line 2: the edge has no "km"`},
		{name: "bad weight", file: "graph { /*\n*/ a--b [x=\"\n\"\nweight=heavy] }", err: `line 4: the weight "heavy"`},
		{name: "run-on name", file: "graph { a -- b-2 }", err: `line 1: "b-2" needs double quotes`},
		{name: "wrong edge", file: "graph {\na -> b }", err: `line 2: "->" does not belong`},
		{name: "syntax", file: "graph {\na [b c] }", err: `line 2: DOT does not allow "c" here`},
		{name: "cut short", file: "graph {\na -- b\n", err: "line 2: the file ends before"},
		{name: "two graphs", file: "graph {} digraph {}", err: "2 graphs"},
		{name: "undirected", opts: graphio.ReadOptions{Directed: true}, file: "graph {}", err: "has no directions"},
	})
}
