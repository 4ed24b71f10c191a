package report_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
	"gonum.org/v1/gonum/graph/simple"
)

// firstEdge is the result that takes line 0, between the nodes 0 and 1.
type firstEdge struct{ weight, gap float64 }

func (r firstEdge) Edges() []blossom.Edge {
	return []blossom.Edge{{F: simple.Node(0), T: simple.Node(1), W: r.weight, Count: 1}}
}
func (r firstEdge) Weight() float64 { return r.weight }
func (r firstEdge) Gap() float64    { return r.gap }

func TestWriteText(t *testing.T) {
	for _, c := range []struct {
		name, file string
		result     firstEdge
		want       string
	}{
		{"the file's titles", "from,to,km\nBonn,Köln,3e7", firstEdge{3e7, 0}, "from  to    km\nBonn  Köln  30000000\n\n1 edge, total weight 30000000 (optimal)\n"},
		{"unweighted", "p edge 2 1\ne 1 2", firstEdge{1, 0}, "from  to\n1     2\n\n1 edge, total weight 1 (optimal)\n"},
		{"gap", "a,b,1", firstEdge{1, 1e-9}, "from  to  weight\na     b   1\n\n1 edge, total weight 1 (within 1e-09 of the optimum)\n"},
		{"control characters", "\x1b[2J,\"b\nc\",1", firstEdge{1, 0}, "from       to      weight\n\"\\x1b[2J\"  \"b\\nc\"  1\n\n1 edge, total weight 1 (optimal)\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var out strings.Builder
			if err := graphio.Write(&out, readtest.MustRead(t, c.file), c.result, graphio.WriteOptions{}); err != nil || out.String() != c.want {
				t.Errorf("got %q, %v; want %q", out.String(), err, c.want)
			}
		})
	}
}

func TestWriteJSONEscapesNamesWithoutChangingThem(t *testing.T) {
	const name = "a\x1b\u009b\u202e<é>"
	var out strings.Builder
	if err := graphio.Write(&out, readtest.MustRead(t, name+",b,1"), firstEdge{1, 0}, graphio.WriteOptions{Format: graphio.JSON}); err != nil {
		t.Fatal(err)
	}
	var got struct{ Edges []struct{ From string } }
	if err := json.Unmarshal([]byte(out.String()), &got); err != nil {
		t.Fatal(err)
	}
	if got.Edges[0].From != name || strings.ContainsAny(out.String(), "\x1b\u009b\u202e") {
		t.Errorf("got %q", out.String())
	}
}

func TestWriteFailsWithoutPartialOutput(t *testing.T) {
	for _, format := range []graphio.Format{graphio.JSON, "yaml"} {
		var out strings.Builder
		err := graphio.Write(&out, readtest.MustRead(t, "a,b,1"), firstEdge{math.Inf(1), 0}, graphio.WriteOptions{Format: format})
		if err == nil || out.Len() > 0 {
			t.Errorf("%s: wrote %q, with the error %v", format, out.String(), err)
		}
	}
}
