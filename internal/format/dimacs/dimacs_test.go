package graphio_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
)

func TestDIMACS(t *testing.T) {
	checkReads(t, []readCase{
		{name: "edges", file: "c x, y\np edge 3 2\ne 1 2 5\n\ne 3 2 -0.5\n", edges: "1-2:5 2-3:-0.5"},
		{name: "unweighted", file: "P EDGE 2 1\nE\t1\t2", edges: "1-2:1"},
		{name: "two-way road", file: "p sp 2 2\na 1 2 7\na 2 1 7\n", edges: "1-2:7"},
		{name: "unequal ways", file: "p sp 2 2\na 1 2 7\na 2 1 8\n", edges: "1-2:7 1-2:8"},
		{name: "parallel roads", file: "p sp 2 5\na 1 2 7\na 1 2 7\na 2 1 7\na 2 1 7\na 2 1 7\n", edges: "1-2:7 1-2:7 1-2:7"},

		{name: "cut short", file: "c\np edge 3 2\ne 1 2 5\n", err: "line 2: 2 edges are declared, but the file ends after 1"},
		{name: "too long", file: "p edge 3 1\ne 1 2\ne 2 3\n", err: "line 3: more edges than the 1"},
		{name: "weight lost", file: "p edge 3 2\ne 1 2 5\ne 2 3\n", err: "line 3: expected two nodes and a weight"},
		{name: "weight gained", file: "p edge 3 2\ne 1 2\ne 2 3 5\n", err: "line 3: expected two nodes and, as on the first edge, no weight"},
		{name: "node 0", file: "p edge 2 1\ne 0 1\n", err: `line 2: node "0" is not a number from 1 to 2`},
		{name: "node too high", file: "p edge 2 1\ne 1 3\n", err: `line 2: node "3"`},
		{name: "NaN", file: "p edge 2 1\ne 1 2 nan\n", err: `line 2: the weight "nan" is not a number`},
		{name: "huge node count", file: "p edge 1000000000000 1\ne 1 2\n", err: "line 1: 1000000000000 nodes are too many"},
		{name: "huge edge count", file: "p edge 2 1000000000000\n", err: "line 1: 1000000000000 edges do not fit"},
		{name: "negative count", file: "p edge -2 0\n", err: `line 1: the node count "-2"`},
		{name: "no problem line", file: "e 1 2 3\n", err: `a DIMACS file needs "p edge`},
		{name: "two problem lines", file: "p edge 2 0\np edge 2 0\n", err: "line 2: a second problem line"},
		{name: "flow problem", file: "p max 2 1\n", err: `problem type "max" is not supported`},
		{name: "wrong tag", file: "p edge 2 1\na 1 2 3\n", err: `line 2: expected an edge "e FROM`},
		{name: "weight column", file: "p edge 2 0\n", opts: graphio.ReadOptions{Weight: "km"}, err: "has no columns"},
	})
}

func TestOneWayArcsGetAWarning(t *testing.T) {
	const twoWay = "p sp 3 3\na 1 2 7\na 2 1 7\n"
	if got := mustRead(t, twoWay+"a 2 3 1").Warnings(); len(got) != 1 || !strings.HasSuffix(got[0], "two-way edges: 1 of the 3") {
		t.Errorf("a one-way arc gives %q", got)
	}
	if got := mustRead(t, twoWay+"a 3 3 1").Warnings(); got != nil {
		t.Errorf("a loop gives %q", got)
	}
}
