package table_test

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestCSVLayouts(t *testing.T) {
	const edges = "a-b:1.5 b-c:2"
	readtest.Check(t, []readtest.Case{
		{Name: "plain", File: "source,target,weight\na,b,1.5\nb,c,2", Edges: edges},
		{Name: "spaces and quotes", File: "From , TO, Weight\n a, \"b\", 1.5\nb ,c,\"2\"\n", Edges: edges},
		{Name: "semicolons", File: "a;b;1,5\nb;c;2,0\n", Edges: edges},
		{Name: "tabs", File: "a\tb\t1.5\nb\tc\t2\n", Edges: edges},
		{Name: "delimiter line", File: "sep=;\na;b;1,5\nb;c;2\n", Edges: edges},
		{Name: "caption", File: "Roads,,\n\nx,y,km\na,b,1.5\n,,\nb,c,2\n", Edges: edges},
		{Name: "wide caption", File: "Saved,Monday\nfrom,to,km\na,b,1.5\nb,c,2\n", Edges: edges},
		{Name: "comment", File: "# roads\na,b,1.5\nb,c,2\n", Edges: edges},
		{Name: "any order", File: "weight,target,year,source\n1.5,b,1999,a\n2,c,2001,b\n", Edges: edges},
		{Name: "twin titles", File: "km,town_1,town_2\n1.5,a,b\n2,b,c\n", Edges: edges},
		{Name: "row numbers", File: ",u,v,km\n0,a,b,1.5\n1,b,c,2\n", Edges: edges},
		{Name: "dates are not weights", File: "x,y,day,km\na,b,2024-01-02,1.5\nb,c,2024-01-03,2\n", Edges: edges},
		{Name: "trailing delimiters", File: "a,b,1.5,\nb,c,2\n", Edges: edges},
		{Name: "loops and parallels", File: "a,a,1\na,b,2\na,b,2\n", Edges: "a-a:1 a-b:2 a-b:2"},
		{Name: "names are text", File: "from,to\n01,1\n\"x, y\",#X\n", Edges: "01-1:1 x, y-#X:1"},
		{Name: "composed letters", File: "\u00e9,b,1\ne\u0301,c,2\n", Edges: "é-b:1 é-c:2"},
		{Name: "a triangle is no matrix", File: "1,2,3\n2,3,4\n3,1,5\n", Edges: "1-2:3 1-3:5 2-3:4"},
		{Name: "no rows", File: "from,to,weight\n"},

		{Name: "extra cell", File: "from,to,weight\na,b,1,5\n", Err: "line 2: 4 cells, but line 1 has 3"},
		{Name: "short row", File: "a,b,1\n\nb,c\n", Err: "line 3: only 2 of the 3 cells"},
		{Name: "total row", File: "a,b,1\nTotal,,1\n", Err: "line 2: an edge needs a node"},
		{Name: "open quote", File: "a,b,1\n\"b,c,2\nc,d,3\n", Err: "line 2: a quoted cell is not closed"},
		{Name: "bare quote", File: "a,b,1\n3\" nail,c,2\n", Err: `line 2: a cell with a "`},
		{Name: "half an edge first", File: "a\nb,c,1\n", Err: `line 1: "a" is not an edge`},
		{Name: "matrix", File: ",a,b\na,0,1\nb,1,0\n", Opts: graphio.ReadOptions{Format: "csv"}, Err: "looks like a matrix"},
		{Name: "unclear ends", File: "town,km,next\na,1,b\n", Err: "which two columns hold the nodes"},
		{Name: "ends after an ID", File: "id,p,q\n1,5,6\n", Err: "which two columns hold the nodes"},
	})
}

func TestCSVHeader(t *testing.T) {
	const unclear = "wine,cheese\nport,stilton\n"
	readtest.Check(t, []readtest.Case{
		{Name: "conventional", File: "Source,Target\na,b\n", Edges: "a-b:1"},
		{Name: "words over numbers", File: "x,y\n1,2\n", Edges: "1-2:1"},
		{Name: "a gap under the title", File: "x,y,km\na,b,\nb,c,1\nc,d,2\n", Err: `line 2: the weight in column "km" is missing`},
		{Name: "a node recurs", File: "a,b\nb,c\n", Edges: "a-b:1 b-c:1"},
		{Name: "numbers", File: "1,2\n3,4\n", Edges: "1-2:1 3-4:1"},
		{Name: "unclear", File: unclear, Err: `line 1: cannot tell whether there is a header: "wine"`, Is: graphio.ErrHeader},
		{Name: "a year as a title", File: "town,next,2024\nbonn,ulm,5\n", Err: "line 1", Is: graphio.ErrHeader},
		{Name: "a year as the weight", File: "town,next,2024\nbonn,ulm,5\n", Opts: graphio.ReadOptions{Weight: "2024"}, Edges: "bonn-ulm:5"},
		{Name: "a number among titles", File: "town,next,7\nBonn,Ulm,5\n", Err: "line 1", Is: graphio.ErrHeader},
		{Name: "numbered columns", File: "0,1,2\nBonn,Ulm,5\n", Err: "line 1", Is: graphio.ErrHeader},
		{Name: "told yes", File: unclear, Opts: graphio.ReadOptions{Header: graphio.WithHeader}, Edges: "port-stilton:1"},
		{Name: "told no", File: unclear, Opts: graphio.ReadOptions{Header: graphio.NoHeader}, Edges: "wine-cheese:1 port-stilton:1"},
		{Name: "sorted into the rows", File: "a,b\nsource,target\nx,y\n", Err: "line 2", Is: graphio.ErrHeader},
		{Name: "repeated", File: "from,to\na,b\nfrom,to\n", Err: "line 3: the header appears again"},
		{Name: "a bad weight is no title", File: "a,b,oops\nb,c,2\n", Err: `line 1: the weight "oops"`},
		{Name: "nor is NaN", File: "a,b,NaN\nc,d,2\n", Err: `line 1: the weight "NaN"`},
		{Name: "nor is N/A", File: "a,b,N/A\nc,d,2\n", Err: "line 1"},
		{Name: "nor are wide digits", File: "１,２,３\n2,3,4\n", Err: `line 1: the weight "３"`},
	})
}

func TestLookalikeNamesGetAWarning(t *testing.T) {
	for file, want := range map[string]string{
		"Bonn,Ulm,1\nBONN,ulm,1": `"Bonn" and "BONN"`,
		"1,2,1\n2.0,3,1":         `"2" and "2.0"`,
		"a b,c,1\nc,ａ  b,1":      `"a b" and "ａ  b"`,
		"a,b,1\nb,c,1":           "",
	} {
		got := strings.Join(readtest.MustRead(t, file).Warnings(), "\n")
		if !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%q: got the warnings %q, want %q", file, got, want)
		}
	}
}

func TestCSVWeights(t *testing.T) {
	const two = "from,to,km,toll\na,b,3,4\n"
	weight := func(column string) graphio.ReadOptions { return graphio.ReadOptions{Weight: column} }
	readtest.Check(t, []readtest.Case{
		{Name: "by title", File: two, Opts: weight("TOLL"), Edges: "a-b:4"},
		{Name: "by position", File: "a,b,3,4\n", Opts: weight("4"), Edges: "a-b:4"},
		{Name: "none", File: "from,to,colour\na,b,red\n", Edges: "a-b:1"},
		{Name: "notations", File: "a,b,−2\na,b,1E3\na,b,-inf\n", Edges: "a-b:-2 a-b:1000 a-b:-Inf"},
		{Name: "three decimals", File: "a,b,1.234\n", Edges: "a-b:1.234"},
		{Name: "three after a comma", File: "a;b;1,234\n", Edges: "a-b:1.234"},
		{Name: "mark settled elsewhere", File: "a;b;1.234\nb;c;0.5\n", Edges: "a-b:1.234 b-c:0.5"},

		{Name: "several", File: two, Err: `numbers in columns "km", "toll"`, Is: graphio.ErrWeightColumn},
		{Name: "unknown", File: two, Opts: weight("cost"), Err: `no column "cost"`, Is: graphio.ErrWeightColumn},
		{Name: "a node column", File: two, Opts: weight("to"), Err: "holds nodes", Is: graphio.ErrWeightColumn},
		{Name: "twice", File: "from,to,weight,Weight\na,b,1,2\n", Err: "columns 3 and 4", Is: graphio.ErrWeightColumn},
		{Name: "missing", File: "a,b,1\nb,c,\n", Err: "line 2: the weight in column 3 is missing"},
		{Name: "units", File: "from,to,length\na,b,3 km\n", Err: `line 2: the weight "3 km"`},
		{Name: "currency", File: "from,to,price\na,b,$3\n", Err: `line 2: the weight "$3"`},
		{Name: "Go literal", File: "a,b,1_0\n", Err: "not a plain number"},
		{Name: "overflow", File: "a,b,1e999\n", Err: "too large"},
		{Name: "lost digits", File: "a,b,9007199254740993\n", Err: "more digits"},
		{Name: "lost digits before a point", File: "a,b,9007199254740993.0\n", Err: "more digits"},
		{Name: "lost digits with an exponent", File: "a,b,9.007199254740993e15\n", Err: "more digits"},
		{Name: "large, as programs print it", File: "a,b,9007199254740992.0\na,b,1e30\na,b,1.000000000000000020e+30", Edges: "a-b:9.007199254740992e+15 a-b:1e+30 a-b:1e+30"},
		{Name: "comma for thousands", File: "a,b,\"1,234\"\n", Err: "write 1234 for thousands, or 1,2340"},
		{Name: "point for thousands", File: "a;b;1.234\n", Err: `line 1: the weight "1.234" is ambiguous`},
		{Name: "both marks", File: "a;b;1,5\nb;c;1.200\n", Err: "different marks"},
	})
}
