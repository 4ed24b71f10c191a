package table_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestReadNodes(t *testing.T) {
	const named, numbered = "from,to\nKöln,Bonn\n\"Portland, OR\",name", "p edge 3 0"
	for _, c := range []struct{ graph, list, want string }{
		{named, "Bonn\r\n\r\n Köln \r\n", "[1 0]"},
		{named, "Bonn, Ko\u0308ln,\nPortland, OR", "[1 0 2]"},
		{named, `"Portland, OR",Bonn`, "[2 1]"},
		{named, "\uFEFFTerminal\nBonn", "[1]"},
		{named, "name\nBonn", "[3 1]"},
		{named, " \n", "[]"},
		{numbered, "3,1", "[2 0]"},

		{named, "Bonn\nBONN", `line 2: the graph has no node "BONN", but it has "Bonn"`},
		{named, "Bonn\nnode", `line 2: the graph has no node "node"`},
		{named, "node", `line 1: the graph has no node "node"`},
		{named, "Bonn\n\nKöln,Bonn", `line 3: "Bonn" is listed twice`},
		{named, `"Bonn`, `line 1: a name with a " in it must be in quotes, with the " doubled`},
		{named, "Bonn\x00", "line 1: a NUL byte, so this is not a text file"},
		{numbered, "0", `line 1: the graph has no node "0"`},
		{numbered, "4", `line 1: the graph has no node "4"`},
		{numbered, "02", `line 1: the graph has no node "02", but it has "2"`},
	} {
		nodes, err := graphio.ReadNodes(strings.NewReader(c.list), readtest.MustRead(t, c.graph))
		got := fmt.Sprint(nodes)
		if errors.Is(err, blossom.ErrInvalidInput) {
			got = err.Error()
		}
		if got != c.want {
			t.Errorf("%q gives %s and the error %v, want %s", c.list, got, err, c.want)
		}
	}
}
