package table_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

const threePeople = "from,to\nMax,Zoë\nZoë,Li"

// readBounds lists the bounds of a graph's first three nodes as "min-max".
func readBounds(t *testing.T, graphFile, boundsFile string) (string, error) {
	lo, hi, err := graphio.ReadBounds(strings.NewReader(boundsFile), readtest.MustRead(t, graphFile))
	if err != nil {
		return "", err
	}
	list := fmt.Sprintf("%d-%d %d-%d %d-%d", lo(0), hi(0), lo(1), hi(1), lo(2), hi(2))
	return strings.ReplaceAll(list, fmt.Sprint(int64(degree.Unlimited)), ""), nil
}

func TestReadBounds(t *testing.T) {
	for file, want := range map[string]string{
		"Max,1\nZoë,2\nLi,0":                            "1-1 2-2 0-0",
		"# shifts\nMax,1,\nZoë,,2\nLi,1,inf":            "1- 0-2 1-",
		"*,0E+00,1.5e3":                                 "0-1500 0-1500 0-1500",
		"Max,,\n*,1,2":                                  "0- 1-2 1-2",
		"node,degree\nLi,3\n*,1":                        "1-1 1-1 3-3",
		"person,At most\nLi,3\n*,1":                     "0-1 0-1 0-3",
		"node,min\nLi,3\n*,":                            "0- 0- 3-",
		"max,note,Name,min\n4,new,Li,3\n2,,*,1":         "1-2 1-2 3-4",
		",node,min,max\n0,Li,1.0,\n1,*,0.0,2.0":         "0-2 0-2 1-",
		"\ufeffRota\r\n\r\nnode;degree\r\n* ; 2,00\r\n": "2-2 2-2 2-2",
		"Zo\xeb,2\n*,1":                                 "1-1 2-2 1-1",
		"Zoe\u0308,2\n*,1":                              "1-1 2-2 1-1",
	} {
		if got, err := readBounds(t, threePeople, file); err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", file, got, err, want)
		}
	}
}

func TestReadBoundsUsesTheGraphFilesNames(t *testing.T) {
	if got, err := readBounds(t, "p edge 3 0", "3,5\n1,4\n2,0"); err != nil || got != "4-4 0-0 5-5" {
		t.Errorf("numbered nodes: got %q, %v", got, err)
	}
	if _, err := readBounds(t, "from,to\n*,a", "*,1"); err == nil || !strings.HasSuffix(err.Error(), "list every node") {
		t.Errorf("a node named *: got the error %v, want its row to cover no other", err)
	}
}

func TestReadBoundsRefuses(t *testing.T) {
	for file, want := range map[string]string{
		"":                           "the file is empty",
		"Max 1":                      "line 1: expected a node and its degree",
		"*,1\nBo,1":                  `line 2: the graph has no node "Bo"`,
		"*,1\nli,1":                  `no node "li", but it has "Li"`,
		"*,1\n,1":                    "line 2: the name of the node is missing",
		"Li,1\n*,1\nLi,1":            `line 3: "Li" already has a row, on line 1`,
		"*,1\n*,2":                   `line 2: "*" already has a row`,
		"Max,1":                      `node "Zoë" has no row, and the file covers 1 of the 3 nodes`,
		"node,degree":                "covers 0 of the 3 nodes",
		"*,-1":                       `line 1: the degree "-1" is not a whole number`,
		"*,1.5":                      "not a whole number",
		"*,15e-1":                    "not a whole number",
		"*,1.000":                    "not a whole number",
		"*,inf,inf":                  `the minimum "inf" is not`,
		"*,0,99999999999999999999":   "is too large",
		"*,3,2":                      "line 1: the minimum 3 is above the maximum 2",
		"*,1\nLi,":                   "line 2: the degree is missing",
		"*,1,\nLi,2\nMax,1,2":        "line 2: only 2 of the 3 cells",
		"node,min,max\n*,1":          "line 2: only 2 of the 3 cells",
		"*,1,":                       "could be exact or a minimum",
		"*,1,2,3":                    "line 1: 4 cells",
		"node,shifts\n*,1":           `"shifts" is neither a number nor a known title`,
		"node,min,mx\n*,1,2":         `column "mx" has numbers that would be ignored`,
		"node,degree,max\n*,1,2":     `column "max" sets a bound that another`,
		"min,max\n1,2":               "no column holds the nodes",
		"Li,1\nnode,degree\n*,1":     `line 2: the degree "degree"`,
		"node,min\nLi,1\nnode,min\n": "line 3: the header appears again",
	} {
		if _, err := readBounds(t, threePeople, file); !errors.Is(err, blossom.ErrInvalidInput) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got the error %v, want %q", file, err, want)
		}
	}
}
