package dimacs_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestDIMACS(t *testing.T) {
	readtest.Check(t, []readtest.Case{
		{Name: "edges", File: "c x, y\np edge 3 2\ne 1 2 5\n\ne 3 2 -0.5\n", Edges: "1-2:5 2-3:-0.5"},
		{Name: "unweighted", File: "P EDGE 2 1\nE\t1\t2", Edges: "1-2:1"},
		{Name: "two-way road", File: "p sp 2 2\na 1 2 7\na 2 1 7\n", Edges: "1-2:7"},
		{Name: "unequal ways", File: "p sp 2 2\na 1 2 7\na 2 1 8\n", Edges: "1-2:7 1-2:8"},
		{Name: "parallel roads", File: "p sp 2 5\na 1 2 7\na 1 2 7\na 2 1 7\na 2 1 7\na 2 1 7\n", Edges: "1-2:7 1-2:7 1-2:7"},
		{Name: "other lines", File: "p edge 2 1\nn 1 7\nd 2 LINF\nv 0 0\nv 3 4\nx SEED 9\ne 1 2", Edges: "1-2:1", Warning: readtest.Quiet},
		{Name: "points", File: "p geom 2 3\nv 0 0 0\nv 2 3 6", Edges: "1-2:7", Warning: readtest.Quiet},
		{Name: "numbered points, squared", File: "p geom 2 2\nd 2 L2S\nv 2 0 0\nv 1 1 1", Edges: "1-2:2"},

		{Name: "points cut short", File: "p geom 2 2\nv 0 0", Err: "is it cut short?"},
		{Name: "another metric", File: "p geom 2 2\nd 2 L1", Err: `the metric "L1"`},
		{Name: "cut short", File: "c\np edge 3 2\ne 1 2 5\n", Err: "line 2: 2 edges are declared, but the file ends after 1"},
		{Name: "too long", File: "p edge 3 1\ne 1 2\ne 2 3\n", Err: "line 3: more edges than the 1"},
		{Name: "weight lost", File: "p edge 3 2\ne 1 2 5\ne 2 3\n", Err: "line 3: expected two nodes and a weight"},
		{Name: "weight gained", File: "p edge 3 2\ne 1 2\ne 2 3 5\n", Err: "line 3: expected two nodes and, as on the first edge, no weight"},
		{Name: "node 0", File: "p edge 2 1\ne 0 1\n", Err: `line 2: node "0" is not a number from 1 to 2`},
		{Name: "node too high", File: "p edge 2 1\ne 1 3\n", Err: `line 2: node "3"`},
		{Name: "NaN", File: "p edge 2 1\ne 1 2 nan\n", Err: `line 2: the weight "nan" is not a number`},
		{Name: "huge node count", File: "p edge 1000000000000 1\ne 1 2\n", Err: "line 1: 1000000000000 nodes are too many"},
		{Name: "huge edge count", File: "p edge 2 1000000000000\n", Err: "line 1: 1000000000000 edges do not fit"},
		{Name: "negative count", File: "p edge -2 0\n", Err: `line 1: the node count "-2"`},
		{Name: "no problem line", File: "e 1 2 3\n", Err: `a DIMACS file needs "p edge`},
		{Name: "two problem lines", File: "p edge 2 0\np edge 2 0\n", Err: "line 2: a second problem line"},
		{Name: "flow problem", File: "p max 2 1\n", Err: `problem type "max" is not supported`},
		{Name: "wrong tag", File: "p edge 2 1\na 1 2 3\n", Err: `line 2: expected an edge "e FROM`},
		{Name: "weight column", File: "p edge 2 0\n", Opts: graphio.ReadOptions{Weight: "km"}, Err: "has no columns"},
	})
}

func TestOneWayArcsGetAWarning(t *testing.T) {
	const twoWay = "p sp 3 3\na 1 2 7\na 2 1 7\n"
	if got := readtest.MustRead(t, twoWay+"a 2 3 1").Warnings(); len(got) != 1 || !strings.HasSuffix(got[0], "two-way edges: 1 of the 3") {
		t.Errorf("a one-way arc gives %q", got)
	}
	if got := readtest.MustRead(t, twoWay+"a 3 3 1").Warnings(); got != nil {
		t.Errorf("a loop gives %q", got)
	}
}

func TestTwoSides(t *testing.T) {
	twoSides := graphio.WithBipartite(true)
	readtest.Check(t, []readtest.Case{
		{Name: "assignment", File: "p asn 4 2\nn 2\nn 4\na 2 1 5\na 4 3 6\n", Edges: "2-1:5 4-3:6", Warning: readtest.Quiet},
		{Name: "edges", File: "p edge 3 2\ne 3 1 5\ne 3 2 6\n", With: twoSides, Edges: "3-1:5 3-2:6", Warning: readtest.Quiet},
		{Name: "backwards", File: "p asn 2 1\nn 1\na 2 1 5\n", Err: `line 3: an arc of "p asn" leads from a node on an "n" line`},
		{Name: "a late row", File: "p asn 3 1\nn 1\na 1 2 5\nn 2\n", Err: `line 4: the "n" lines must come before`},
		{Name: "on both sides", File: "p edge 3 2\ne 1 2\ne 2 3\n", With: twoSides, Err: `node "2" both starts and ends`},
		{Name: "on neither", File: "p edge 3 1\ne 1 2\n", With: twoSides, Err: `node "3" has no edge`},
	})
}
