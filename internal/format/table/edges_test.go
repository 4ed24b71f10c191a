package graphio_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
)

func TestCSVLayouts(t *testing.T) {
	const edges = "a-b:1.5 b-c:2"
	checkReads(t, []readCase{
		{name: "plain", file: "source,target,weight\na,b,1.5\nb,c,2", edges: edges},
		{name: "spaces and quotes", file: "From , TO, Weight\n a, \"b\", 1.5\nb ,c,\"2\"\n", edges: edges},
		{name: "semicolons", file: "a;b;1,5\nb;c;2,0\n", edges: edges},
		{name: "tabs", file: "a\tb\t1.5\nb\tc\t2\n", edges: edges},
		{name: "delimiter line", file: "sep=;\na;b;1,5\nb;c;2\n", edges: edges},
		{name: "caption", file: "Roads,,\n\nx,y,km\na,b,1.5\n,,\nb,c,2\n", edges: edges},
		{name: "wide caption", file: "Saved,Monday\nfrom,to,km\na,b,1.5\nb,c,2\n", edges: edges},
		{name: "comment", file: "# roads\na,b,1.5\nb,c,2\n", edges: edges},
		{name: "any order", file: "weight,target,year,source\n1.5,b,1999,a\n2,c,2001,b\n", edges: edges},
		{name: "twin titles", file: "km,town_1,town_2\n1.5,a,b\n2,b,c\n", edges: edges},
		{name: "row numbers", file: ",u,v,km\n0,a,b,1.5\n1,b,c,2\n", edges: edges},
		{name: "dates are not weights", file: "x,y,day,km\na,b,2024-01-02,1.5\nb,c,2024-01-03,2\n", edges: edges},
		{name: "trailing delimiters", file: "a,b,1.5,\nb,c,2\n", edges: edges},
		{name: "loops and parallels", file: "a,a,1\na,b,2\nb,a,2\n", edges: "a-a:1 a-b:2 a-b:2"},
		{name: "names are text", file: "from,to\n01,1\n\"x, y\",#X\n", edges: "01-1:1 x, y-#X:1"},
		{name: "composed letters", file: "\u00e9,b,1\ne\u0301,c,2\n", edges: "é-b:1 é-c:2"},
		{name: "a triangle is no matrix", file: "1,2,3\n2,3,4\n3,1,5\n", edges: "1-2:3 1-3:5 2-3:4"},
		{name: "no rows", file: "from,to,weight\n"},

		{name: "extra cell", file: "from,to,weight\na,b,1,5\n", err: "line 2: 4 cells, but line 1 has 3"},
		{name: "short row", file: "a,b,1\n\nb,c\n", err: "line 3: only 2 of the 3 cells"},
		{name: "total row", file: "a,b,1\nTotal,,1\n", err: "line 2: an edge needs a node"},
		{name: "open quote", file: "a,b,1\n\"b,c,2\nc,d,3\n", err: "line 2: a quoted cell is not closed"},
		{name: "bare quote", file: "a,b,1\n3\" nail,c,2\n", err: `line 2: a cell with a "`},
		{name: "half an edge first", file: "a\nb,c,1\n", err: `line 1: "a" is not an edge`},
		{name: "matrix", file: ",a,b\na,0,1\nb,1,0\n", err: "looks like a matrix"},
		{name: "unclear ends", file: "town,km,next\na,1,b\n", err: "which two columns hold the nodes"},
		{name: "ends after an ID", file: "id,x,y\n1,5,6\n", err: "which two columns hold the nodes"},
	})
}

func TestCSVHeader(t *testing.T) {
	const unclear = "wine,cheese\nport,stilton\n"
	checkReads(t, []readCase{
		{name: "conventional", file: "Source,Target\na,b\n", edges: "a-b:1"},
		{name: "words over numbers", file: "x,y\n1,2\n", edges: "1-2:1"},
		{name: "a gap under the title", file: "x,y,km\na,b,\nb,c,1\nc,d,2\n", err: `line 2: the weight in column "km" is missing`},
		{name: "a node recurs", file: "a,b\nb,c\n", edges: "a-b:1 b-c:1"},
		{name: "numbers", file: "1,2\n3,4\n", edges: "1-2:1 3-4:1"},
		{name: "unclear", file: unclear, err: `line 1: cannot tell whether there is a header: "wine"`, is: graphio.ErrHeader},
		{name: "a year as a title", file: "town,next,2024\nbonn,ulm,5\n", err: "line 1", is: graphio.ErrHeader},
		{name: "a year as the weight", file: "town,next,2024\nbonn,ulm,5\n", opts: graphio.ReadOptions{Weight: "2024"}, edges: "bonn-ulm:5"},
		{name: "a number among titles", file: "town,next,7\nBonn,Ulm,5\n", err: "line 1", is: graphio.ErrHeader},
		{name: "numbered columns", file: "0,1,2\nBonn,Ulm,5\n", err: "line 1", is: graphio.ErrHeader},
		{name: "told yes", file: unclear, opts: graphio.ReadOptions{Header: graphio.WithHeader}, edges: "port-stilton:1"},
		{name: "told no", file: unclear, opts: graphio.ReadOptions{Header: graphio.NoHeader}, edges: "wine-cheese:1 port-stilton:1"},
		{name: "sorted into the rows", file: "a,b\nsource,target\nx,y\n", err: "line 2", is: graphio.ErrHeader},
		{name: "repeated", file: "from,to\na,b\nfrom,to\n", err: "line 3: the header appears again"},
		{name: "a bad weight is no title", file: "a,b,oops\nb,c,2\n", err: `line 1: the weight "oops"`},
		{name: "nor is NaN", file: "a,b,NaN\nc,d,2\n", err: `line 1: the weight "NaN"`},
		{name: "nor is N/A", file: "a,b,N/A\nc,d,2\n", err: "line 1"},
		{name: "nor are wide digits", file: "１,２,３\n2,3,4\n", err: `line 1: the weight "３"`},
	})
}

func TestLookalikeNamesGetAWarning(t *testing.T) {
	for file, want := range map[string]string{
		"Bonn,Ulm,1\nBONN,ulm,1": `"Bonn" and "BONN"`,
		"1,2,1\n2.0,3,1":         `"2" and "2.0"`,
		"a b,c,1\nc,ａ  b,1":      `"a b" and "ａ  b"`,
		"a,b,1\nb,c,1":           "",
	} {
		got := strings.Join(mustRead(t, file).Warnings(), "\n")
		if !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%q: got the warnings %q, want %q", file, got, want)
		}
	}
}

func TestCSVWeights(t *testing.T) {
	const two = "from,to,km,toll\na,b,3,4\n"
	weight := func(column string) graphio.ReadOptions { return graphio.ReadOptions{Weight: column} }
	checkReads(t, []readCase{
		{name: "by title", file: two, opts: weight("TOLL"), edges: "a-b:4"},
		{name: "by position", file: "a,b,3,4\n", opts: weight("4"), edges: "a-b:4"},
		{name: "none", file: "from,to,colour\na,b,red\n", edges: "a-b:1"},
		{name: "notations", file: "a,b,−2\na,b,1E3\na,b,-inf\n", edges: "a-b:-2 a-b:1000 a-b:-Inf"},
		{name: "three decimals", file: "a,b,1.234\n", edges: "a-b:1.234"},
		{name: "three after a comma", file: "a;b;1,234\n", edges: "a-b:1.234"},
		{name: "mark settled elsewhere", file: "a;b;1.234\nb;c;0.5\n", edges: "a-b:1.234 b-c:0.5"},

		{name: "several", file: two, err: `numbers in columns "km", "toll"`, is: graphio.ErrWeightColumn},
		{name: "unknown", file: two, opts: weight("cost"), err: `no column "cost"`, is: graphio.ErrWeightColumn},
		{name: "a node column", file: two, opts: weight("to"), err: "holds nodes", is: graphio.ErrWeightColumn},
		{name: "twice", file: "from,to,weight,Weight\na,b,1,2\n", err: "columns 3 and 4", is: graphio.ErrWeightColumn},
		{name: "missing", file: "a,b,1\nb,c,\n", err: "line 2: the weight in column 3 is missing"},
		{name: "units", file: "from,to,length\na,b,3 km\n", err: `line 2: the weight "3 km"`},
		{name: "currency", file: "from,to,price\na,b,$3\n", err: `line 2: the weight "$3"`},
		{name: "Go literal", file: "a,b,1_0\n", err: "not a plain number"},
		{name: "overflow", file: "a,b,1e999\n", err: "too large"},
		{name: "lost digits", file: "a,b,9007199254740993\n", err: "more digits"},
		{name: "comma for thousands", file: "a,b,\"1,234\"\n", err: "write 1234 for thousands, or 1,2340"},
		{name: "point for thousands", file: "a;b;1.234\n", err: `line 1: the weight "1.234" is ambiguous`},
		{name: "both marks", file: "a;b;1,5\nb;c;1.200\n", err: "different marks"},
	})
}
