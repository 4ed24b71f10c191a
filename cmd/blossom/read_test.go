package main

import (
	"io"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/format/network"
)

func TestReadingFlags(t *testing.T) {
	const doubled, partly = "a,b,1\nb,a,1\nb,c,2\nc,b,2", "a,b,1\nb,a,1\nb,c,2"
	checkCommands(t, []commandCase{
		{args: "postman -", stdin: doubled, out: "(2 distinct), total weight 6 ", err: "note: every edge is listed in both directions"},
		{args: "postman --both-ways keep -", stdin: doubled, out: "4 steps, total weight 6 "},
		{args: "postman -", stdin: partly, out: "total weight 6 ", err: "--both-ways merge reads each such pair as one edge"},
		{args: "degree --at-most 2 -", stdin: partly, out: "total weight 3 ", err: "--both-ways merge"},
		{args: "match -", stdin: partly, out: "total weight 2 "},
		{args: "paths --from a -", stdin: partly, out: "3 of 3 nodes"},
		{args: "tjoin --terminals a,b -", stdin: "a,b,-1\nb,a,-1\nb,c,2", out: "total weight -1 ", err: "--both-ways merge"},
		{args: "match --nodes 3,2 -", stdin: "x,a,b,1\ny,b,c,2", out: "c     b   2"},
		{args: "match --min --perfect --coordinates age,height -", stdin: "who,age,height\na,0,0\nb,3,4", out: "from  to  distance\na     b   5\n"},
		{args: "match --min --perfect --verify samples/towns.csv", out: "Lisbon   Porto     273.95"},
		{args: "match --format dot samples/towns.csv", out: "pos="},
		{args: "match --format json samples/towns.csv", out: "\"coordinates\": [\n      \"lat\","},
		{args: "postman samples/lanes.graphml", out: "total weight 703 "},
		{args: "--version", out: "blossom "},

		{args: "match --nodes a -", status: 2, err: "want two columns"},
		{args: "match --both-ways both -", status: 2, err: "want merge or keep"},
		{args: "match --nodes 1,2 samples/roads.gr", status: 2, err: "so --nodes cannot choose any"},
	})
}

func TestOneLongNamePadsNoOtherRow(t *testing.T) {
	long := strings.Repeat("x", 1000)
	checkCommands(t, []commandCase{{args: "match -", stdin: "from,to\na,b\n" + long + ",c", out: "from  to\na     b\n" + long + "  c\n"}})
}

// endless repeats a text.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestEndlessFilesOutgrowTheRoom(t *testing.T) {
	j := &job{room: room{bytes: 10e6, needs: footprint{perEdge: 100, perNode: 100}}}
	for start, line := range map[string]string{
		"":                          "a,b,1\n",
		"x,y\n":                     "0.5,1\n",
		"graph {":                   "a -- b\n",
		"graph { edge [weight=2]\n": "subgraph s { a }\n",
		"p edge 2 999999999\n":      "e 1 2\n",
		"<graphml><graph>":          "<edge source='a' target='b'/>\n",
		"%%MatrixMarket matrix array real general\n9999 9999\n": "1\n",
	} {
		_, err := graphio.ReadWith(io.MultiReader(strings.NewReader(start), &endless{text: strings.Repeat(line, 100)}), j.read, j.knowledge())
		if err == nil || !strings.Contains(err.Error(), "too large for the") {
			t.Errorf("%q: got the error %v", start, err)
		}
	}
	if err := j.room.check(network.Extent{Nodes: 1e4, Edges: 9e4}); err != nil {
		t.Errorf("what just fits is refused: %v", err)
	}
}
