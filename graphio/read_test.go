package graphio_test

import (
	"errors"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestReadRefusesOtherFiles(t *testing.T) {
	readtest.Check(t, []readtest.Case{
		{Name: "empty", Err: "the file is empty"},
		{Name: "blank", File: " \n\n", Err: "the file is empty"},
		{Name: "binary", File: "a,b,1\n\x00", Err: "line 2: a NUL byte"},
		{Name: "gzip", File: "\x1f\x8b\x08\x00", Err: "gzip"},
		{Name: "workbook", File: "PK\x03\x04", Err: "save the table as CSV"},
		{Name: "JSON", File: "[[1,2,3],\n[2,3,4]]", Err: "looks like JSON"},
		{Name: "GML", File: "graph [\n  node [\n", Err: "looks like GML"},
		{Name: "one column", File: "x\ny\n", Err: "line 1: expected two nodes separated by"},
	})
}

func TestReadReturnsTheReadersError(t *testing.T) {
	broken := errors.New("broken")
	if _, err := graphio.Read(iotest.ErrReader(broken), graphio.ReadOptions{}); err != broken {
		t.Errorf("got %v, want %v", err, broken)
	}
}

func TestNameOfAbsentNodeIsEmpty(t *testing.T) {
	n := readtest.MustRead(t, "a,b,1")
	if got := n.Name(-1) + n.Name(2); got != "" {
		t.Errorf("got %q", got)
	}
}

func TestReadDirected(t *testing.T) {
	directed := graphio.ReadOptions{Directed: true}
	readtest.Check(t, []readtest.Case{
		{Name: "rows", Opts: directed, File: "a,b,1\nb,a,1\nb,a,2\nb,b,3", Edges: "a-b:1 b-a:1 b-a:2 b-b:3"},
		{Name: "unweighted", Opts: directed, File: "from,to\nb,a", Edges: "b-a:1"},
		{Name: "target first", Opts: directed, File: "target,source,km\na,b,1", Edges: "b-a:1"},
		{Name: "twin titles, target first", Opts: directed, File: "to_city,from_city,km\na,b,1", Edges: "b-a:1"},
		{Name: "arcs", Opts: directed, File: "p sp 4 3\na 1 2 7\na 2 1 7\na 3 2 -1", Edges: "1-2:7 2-1:7 3-2:-1"},
		{Name: "DIMACS edges", Opts: directed, File: "p edge 2 1\ne 1 2", Err: `line 1: the edges of "p edge" have no directions`},
		{Name: "TSPLIB", Opts: directed, File: "DIMENSION: 1", Err: "TSP has no directions"},
	})
}

func TestDoubtfulReadingsGetAWarning(t *testing.T) {
	for file, want := range map[string]string{
		"x,y,7\na,b,1\nb,c,2":                                "line 1 is read as an edge",
		"a b 1\n#tag b 2":                                    "line 2 is skipped as a comment",
		"graph { a--b [f=2, penwidth=3] }":                   `there are numbers in "f":`,
		"graph { a--b [weight=2]\nb--c }":                    "1 of the 2, the first on line 2",
		"digraph { a->b }":                                   "read as two-way edges",
		"%%MatrixMarket matrix array real general\n1 1\n0\n": "the zeros of an array",
	} {
		if got := readtest.MustRead(t, file).Warnings(); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%q: got the warnings %q, want %q", file, got, want)
		}
	}
}
