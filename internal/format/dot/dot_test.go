package dot_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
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
	readtest.Check(t, []readtest.Case{
		{Name: "chain", File: `GrApH "x, y" { a--b--c [weight="1e3"] } // end`, Edges: "a-b:1000 b-c:1000"},
		{Name: "comments", File: "/* { **/ graph {\n# \"\na -- b }", Edges: "a-b:1"},
		{Name: "subgraph ends", File: "graph { {a b a} -- {c -- d [weight=2]} }", Edges: "a-c:1 a-d:1 b-c:1 b-d:1 c-d:2"},
		{Name: "scoped defaults", File: "graph { a--b edge[weight=2] { b--c edge[weight=3] c--d } d--e }", Edges: "a-b:1 b-c:2 c-d:3 d-e:2"},
		{Name: "reopened", File: "graph { subgraph s {edge[weight=3] a} subgraph s {b--c} d -- subgraph s {} }", Edges: "a-d:1 b-c:3 b-d:1 c-d:1"},
		{Name: "node weights", File: "graph { node[weight=2] weight=3 a[weight=4] a--b }", Edges: "a-b:1"},
		{Name: "strict", File: "strict graph { a--b[weight=2] b--a[weight=3] edge[weight=4] a--b }", Edges: "a-b:3"},
		{Name: "keys", File: "graph { a--b[key=0] a--b[key=1] b--a[key=0 weight=5] }", Edges: "a-b:5 a-b:1"},
		{Name: "ports", File: "graph { a:p:ne -- b:s }", Edges: "a-b:1"},
		{Name: "spellings", File: "graph { \"a\" -- <a>; a -- \"b\\\n\" + \"\\\"c\" }", Edges: `a-a:1 a-b"c:1`},
		{Name: "two-way arcs", File: "digraph { a->b->a b->c }", Edges: "a-b:1 b-c:1"},
		{Name: "arcs", Opts: graphio.ReadOptions{Directed: true}, File: "strict digraph { a->b->a->b }", Edges: "a-b:1 b-a:1"},
		{Name: "chosen attribute", Opts: weight("km"), File: "graph { a--b[weight=2,KM=3] }", Edges: "a-b:3"},
		{Name: "another letter case gives way", File: "graph { a--b[Weight=2] b--c[weight=3] }", Edges: "a-b:1 b-c:3", Warning: "1 of the 2"},
		{Name: "lists", File: "graph g /* ; */ { a, b -- c [weight=4] {a--a} [weight=5] }", Edges: "a-a:1 a-c:4 b-c:4"},
		{Name: "a second key", File: "strict graph { a--b[key=0 weight=2] a--b[key=1 weight=3] }", Edges: "a-b:2"},
		{Name: "a wide space", File: "graph { a\u3000 -- b }", Edges: "a\u3000-b:1", Warning: "is a part of the name"},
		{Name: "long strings", File: "/*" + strings.Repeat("\n ", 50_000) + "*/graph { a--b [label=\"" + strings.Repeat("x\n", 1<<20) + "\" weight=2] }", Edges: "a-b:2"},
		{Name: "deepest", File: nested(200), Edges: "a-b:1"},

		{Name: "too deep", File: nested(201), Err: "line 1: subgraphs are nested deeper"},
		{Name: "too long", File: "graph{a" + strings.Repeat("--{}", 1_000_001), Err: "line 1: a chain is longer"},
		{Name: "too many", File: "graph{{" + crowd.String() + "}--{" + crowd.String() + "}}", Err: "more edges than the limit"},
		{Name: "absent attribute", Opts: weight("km"), File: "graph { a--b[f=2] }", Err: `there are numbers in "f"`},
		{Name: "patchy attribute", Opts: weight("km"), File: "graph { a--b[km=2]\nb--c }", Err: `line 2: the edge has no "km"`},
		{Name: "bad weight", File: "graph { /*\n*/ a--b [x=\"\n\"\nweight=heavy] }", Err: `line 4: the weight "heavy"`},
		{Name: "run-on name", File: "graph { a -- b-2 }", Err: `line 1: "b-2" needs double quotes`},
		{Name: "wrong edge", File: "graph {\na -> b }", Err: `line 2: "->" does not belong`},
		{Name: "syntax", File: "graph {\na [b c] }", Err: `line 2: DOT does not allow "c" here`},
		{Name: "cut short", File: "graph {\na -- b\n", Err: "line 2: the file ends before"},
		{Name: "two graphs", File: "graph {} digraph {}", Err: "2 graphs"},
		{Name: "undirected", Opts: graphio.ReadOptions{Directed: true}, File: "graph {}", Err: "has no directions"},
	})
}
