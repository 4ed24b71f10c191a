package graphio_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"gonum.org/v1/gonum/graph"
)

// readCase is a file with the edges that it holds, or with part of its error.
type readCase struct {
	name, file string
	opts       graphio.ReadOptions
	edges      string // as listEdges writes them
	err        string
	is         error // a sentinel that the error must match
}

func checkReads(t *testing.T, cases []readCase) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			n, err := graphio.Read(strings.NewReader(c.file), c.opts)
			switch {
			case err == nil && c.err != "":
				t.Errorf("read %q, want an error with %q", listEdges(n), c.err)
			case err == nil:
				if got := listEdges(n); got != c.edges {
					t.Errorf("read %q, want %q", got, c.edges)
				}
			case c.err == "" || !strings.Contains(err.Error(), c.err):
				t.Errorf("got the error %q, want %q", err, c.edges+c.err)
			case !errors.Is(err, blossom.ErrInvalidInput), c.is != nil && !errors.Is(err, c.is):
				t.Errorf("the error %q does not match its sentinels", err)
			}
		})
	}
}

// listEdges writes each line of n as "from-to:weight", ordered by node ID, or as text if n is directed.
func listEdges(n *graphio.Network) string {
	g := n.Graph()
	_, directed := g.(graph.Directed)
	var edges []string
	for _, u := range graph.NodesOf(g.Nodes()) {
		for _, v := range graph.NodesOf(g.From(u.ID())) {
			for _, w := range weightsBetween(g, u.ID(), v.ID()) {
				if directed || u.ID() <= v.ID() {
					edges = append(edges, fmt.Sprintf("%s-%s:%v", n.Name(u.ID()), n.Name(v.ID()), w))
				}
			}
		}
	}
	if directed {
		slices.Sort(edges)
	}
	return strings.Join(edges, " ")
}

func weightsBetween(g graph.Graph, uid, vid int64) (weights []float64) {
	if points, ok := g.(*blossom.Points); ok {
		return []float64{points.WeightedEdge(uid, vid).Weight()}
	}
	for lines := g.(graph.WeightedMultigraph).WeightedLines(uid, vid); lines.Next(); {
		weights = append(weights, lines.WeightedLine().Weight())
	}
	return weights
}

func TestReadEncodings(t *testing.T) {
	const file, edges = "from,to,weight\nKöln,Liège,2\n", "Köln-Liège:2"
	encode := func(e encoding.Encoding) string {
		encoded, err := e.NewEncoder().String(file)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	checkReads(t, []readCase{
		{name: "UTF-8 with mark", file: encode(unicode.UTF8BOM), edges: edges},
		{name: "UTF-16LE", file: encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), edges: edges},
		{name: "UTF-16BE", file: encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)), edges: edges},
		{name: "UTF-16LE unmarked", file: encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)), edges: edges},
		{name: "UTF-16BE unmarked", file: encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)), edges: edges},
		{name: "UTF-32", file: encode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)), edges: edges},
		{name: "Windows-1252", file: encode(charmap.Windows1252), edges: edges},
		{name: "CRLF", file: strings.ReplaceAll(file, "\n", "\r\n"), edges: edges},
		{name: "CR", file: strings.ReplaceAll(file, "\n", "\r"), edges: edges},
		{name: "DOS end mark", file: file + "\x1a", edges: edges},
		{name: "mixed", file: file + "K\xf6ln,Bonn,1\n", err: "line 3: the text is neither"},
		{name: "unknown code page", file: "a,b,1\n\xd1\xee\xf7\xe8,c,1\n", err: "line 2: the text is neither"},
	})
}

func TestReadRefusesOtherFiles(t *testing.T) {
	checkReads(t, []readCase{
		{name: "empty", err: "the file is empty"},
		{name: "blank", file: " \n\n", err: "the file is empty"},
		{name: "binary", file: "a,b,1\n\x00", err: "line 2: a NUL byte"},
		{name: "gzip", file: "\x1f\x8b\x08\x00", err: "gzip"},
		{name: "workbook", file: "PK\x03\x04", err: "save the table as CSV"},
		{name: "JSON", file: "[[1,2,3],\n[2,3,4]]", err: "looks like JSON"},
		{name: "GML", file: "graph [\n  node [\n", err: "looks like GML"},
		{name: "one column", file: "x\ny\n", err: "line 1: expected two nodes separated by"},
	})
}

func TestReadReturnsTheReadersError(t *testing.T) {
	broken := errors.New("broken")
	if _, err := graphio.Read(iotest.ErrReader(broken), graphio.ReadOptions{}); err != broken {
		t.Errorf("got %v, want %v", err, broken)
	}
}

func TestNameOfAbsentNodeIsEmpty(t *testing.T) {
	n := mustRead(t, "a,b,1")
	if got := n.Name(-1) + n.Name(2); got != "" {
		t.Errorf("got %q", got)
	}
}

func mustRead(t *testing.T, file string) *graphio.Network {
	t.Helper()
	n, err := graphio.Read(strings.NewReader(file), graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestReadDirected(t *testing.T) {
	directed := graphio.ReadOptions{Directed: true}
	checkReads(t, []readCase{
		{name: "rows", opts: directed, file: "a,b,1\nb,a,1\nb,a,2\nb,b,3", edges: "a-b:1 b-a:1 b-a:2 b-b:3"},
		{name: "unweighted", opts: directed, file: "from,to\nb,a", edges: "b-a:1"},
		{name: "target first", opts: directed, file: "target,source,km\na,b,1", edges: "b-a:1"},
		{name: "twin titles, target first", opts: directed, file: "to_city,from_city,km\na,b,1", edges: "b-a:1"},
		{name: "arcs", opts: directed, file: "p sp 4 3\na 1 2 7\na 2 1 7\na 3 2 -1", edges: "1-2:7 2-1:7 3-2:-1"},
		{name: "DIMACS edges", opts: directed, file: "p edge 2 1\ne 1 2", err: `line 1: the edges of "p edge" have no directions`},
		{name: "TSPLIB", opts: directed, file: "DIMENSION: 1", err: "TSP has no directions"},
	})
}

func TestDoubtfulReadingsGetAWarning(t *testing.T) {
	for file, want := range map[string]string{
		"x,y,7\na,b,1\nb,c,2":                   "line 1 is read as an edge",
		"a b 1\n#tag b 2":                       "line 2 is skipped as a comment",
		"graph { a--b [f=2, penwidth=3] }":      `there are numbers in "f":`,
		"graph { a--b [weight=2]\nb--c }":       "1 of the 2, the first on line 2",
		"digraph { a->b }":                      "read as two-way edges",
		banner + "array real general\n1 1\n0\n": "the zeros of an array",
	} {
		if got := mustRead(t, file).Warnings(); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%q: got the warnings %q, want %q", file, got, want)
		}
	}
}
