// Package readtest checks what a file is read as, for the tests of every format.
package readtest

import (
	"compress/gzip"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"gonum.org/v1/gonum/graph"
)

// Case is a file with the edges that it holds, or with part of its error.
type Case struct {
	Name, File string
	Opts       graphio.ReadOptions
	With       graphio.ReadOption
	Warning    string // part of the one warning, or Quiet for none; not checked if empty
	Edges      string // as ListEdges writes them
	Err        string
	Is         error // a sentinel that the error must match
}

// Check reads each case in a subtest.
func Check(t *testing.T, cases []Case) {
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			n, err := graphio.ReadWith(strings.NewReader(c.File), c.Opts, c.With)
			switch {
			case err == nil && c.Err != "":
				t.Errorf("read %q, want an error with %q", ListEdges(n), c.Err)
			case err == nil:
				if got := ListEdges(n); got != c.Edges {
					t.Errorf("read %q, want %q", got, c.Edges)
				}
				checkWarnings(t, n.Warnings(), c.Warning)
			case c.Err == "" || !strings.Contains(err.Error(), c.Err):
				t.Errorf("got the error %q, want %q", err, c.Edges+c.Err)
			case !errors.Is(err, blossom.ErrInvalidInput), c.Is != nil && !errors.Is(err, c.Is):
				t.Errorf("the error %q does not match its sentinels", err)
			}
		})
	}
}

// Quiet is the Warning of a case that must get none.
const Quiet = "no warning"

func checkWarnings(t *testing.T, got []string, want string) {
	if want == Quiet && len(got) == 0 || want == "" || len(got) == 1 && strings.Contains(got[0], want) {
		return
	}
	t.Errorf("got the warnings %q, want %q", got, want)
}

// ListEdges writes each line of n as "from-to:weight", ordered by node ID, or as text if n is directed.
func ListEdges(n *graphio.Network) string {
	g := n.Graph()
	_, directed := g.(graph.Directed)
	var edges []string
	for _, u := range graph.NodesOf(g.Nodes()) {
		for _, v := range graph.NodesOf(g.From(u.ID())) {
			for _, w := range WeightsBetween(g, u.ID(), v.ID()) {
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

// WeightsBetween lists the weights of the lines between two nodes.
func WeightsBetween(g graph.Graph, uid, vid int64) (weights []float64) {
	if points, ok := g.(*blossom.Points); ok {
		return []float64{points.WeightedEdge(uid, vid).Weight()}
	}
	for lines := g.(graph.WeightedMultigraph).WeightedLines(uid, vid); lines.Next(); {
		weights = append(weights, lines.WeightedLine().Weight())
	}
	return weights
}

// MustRead reads a file with no options.
func MustRead(t *testing.T, file string) *graphio.Network {
	t.Helper()
	n, err := graphio.Read(strings.NewReader(file), graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// Gzipped returns content, compressed.
func Gzipped(content string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	w.Write([]byte(content))
	w.Close()
	return packed.String()
}
