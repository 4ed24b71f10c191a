package table_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestEnds(t *testing.T) {
	const edges, quiet = "a-b:3 b-c:4", readtest.Quiet
	directed := graphio.ReadOptions{Directed: true}
	readtest.Check(t, []readtest.Case{
		{Name: "OSMnx", File: "osmid,name,u,v,key,length\n9,5th,a,b,0,3\n9,Elm,b,c,0,4", Edges: edges, Warning: quiet},
		{Name: "around a word", File: "road,kind,end_node,start_node,km\nA1,x,b,a,3\nA2,x,c,b,4", Opts: directed, Edges: edges, Warning: quiet},
		{Name: "vague titles after an ID", File: "id,road,start,end,km\n1,A1,a,b,3\n2,A1,b,c,4", Edges: edges, Warning: quiet},
		{Name: "times are no ends", File: "who,whom,start,end,weight\na,b,1,9,3\nb,c,2,8,4", Edges: edges, Warning: quiet},
		{Name: "by title", File: "p,q,r,s\nx,a,y,b", With: graphio.WithNodes("Q", "s"), Edges: "a-b:1", Warning: quiet},
		{Name: "by position", File: "3 a b\n4 b c", With: graphio.WithNodes("2", "3"), Opts: graphio.ReadOptions{Weight: "1"}, Edges: edges},
		{Name: "pandas", File: ",left,right,score\n0,a,b,3\n5,b,c,4", Edges: edges, Warning: quiet},
		{Name: "pandas, numbered nodes", File: ",left,right,score\n0,7,8,3\n1,8,9,4", Edges: "7-8:3 8-9:4", Warning: quiet},
		{Name: "pandas, unweighted", File: ",left,right\n0,a,b\n1,c,d", Edges: "a-b:1 c-d:1", Warning: quiet},
		{Name: "pandas, no header", File: "0,a,b,3\n1,b,c,4", Edges: edges},
		{Name: "R, saved twice", File: `"","X","left","right","score"` + "\n\"1\",1,a,b,3\n\"2\",2,b,c,4", Edges: edges, Warning: quiet},
		{Name: "R's write.table", File: `"left" "right" "score"` + "\n\"1\" a b 3\n\"2\" b c 4", Edges: edges, Warning: quiet},
		{Name: "NetworkX with commas", File: "a,b,{'weight': 3}\nb,c,{'weight': np.float64(4.0)}", Edges: edges},
		{Name: "KONECT with times", File: "% sym positive\n1 2  3\t1082008561\n2 3  4\t1082008562", Edges: "1-2:3 2-3:4", Warning: quiet},

		{Name: "rivals", File: "line,owner,p1,p2,km\nE,F,a,b,3\nG,F,b,c,4", Edges: "E-F:3 F-G:4", Warning: `could be in columns "p1", "p2"`},
		{Name: "a year", File: "from,to,year\na,b,1999", Edges: "a-b:1999", Warning: "is read as the weight"},
		{Name: "LGL", File: "# 1\n2 5\n# 2\n3 6", Edges: "2-5:1 3-6:1", Warning: "LGL"},
		{Name: "an index as a node", File: ",partner,score\n0,5,3\n1,6,4", Err: "WithNodes"},
		{Name: "the same column", File: "a,b,1", With: graphio.WithNodes("1", "1"), Err: "named twice"},
	})
}

func TestCountsLine(t *testing.T) {
	const edges = "1-2:5 2-3:6"
	readtest.Check(t, []readtest.Case{
		{Name: "tabs", File: "3\t2\n1\t2\t5\n2\t3\t6", Edges: edges, Warning: readtest.Quiet},
		{Name: "tabs above spaces", File: "3\t2\n1 2 5\n2 3 6", Edges: edges},
		{Name: "spaces above commas", File: "# roads\n3 2\n1,2,5\n2,3,6", Edges: edges},
		{Name: "one number", File: "3\n1 2 5\n2 3 6", Edges: edges, Warning: readtest.Quiet},
		{Name: "spare nodes", File: "4 2\n1 2 5\n2 3 6", Edges: edges, Warning: "only the 3 that have an edge"},
		{Name: "commas", File: "2,1\n1,2", With: graphio.WithBothWays(false), Edges: "2-1:1 2-1:1", Warning: "could be the numbers of nodes"},
		{Name: "told of it", File: "0 0", Opts: graphio.ReadOptions{Header: graphio.WithHeader}},

		{Name: "or an edge", File: "3\t2\n1\t2\n2\t3", Err: "line 1", Is: graphio.ErrHeader},
		{Name: "alone", File: "1 0", Err: "line 1", Is: graphio.ErrHeader},
		{Name: "cut short", File: "3 5\n1 2 5\n2 3 6", Err: "is the file cut short?", Is: graphio.ErrHeader},
	})
}

// The first rows decide how a file is read, and the rest must be held to the same rules.
func TestLongFiles(t *testing.T) {
	const rows = 70_000
	lines := func(form string) string {
		var file strings.Builder
		for i := range rows {
			fmt.Fprintf(&file, form, i, i+rows)
		}
		return file.String()
	}
	for name, c := range map[string]struct{ file, want string }{
		"quoted line ends":  {"from,to,km\r\n" + lines("\"a\r\n%d\",\"b, %d\",1\r\n"), "140000 nodes and 70000 edges"},
		"a late recurrence": {"x,y\n" + lines("a%d,b%d\n") + "x,z", "70002 edges"},
		"points":            {"x,y\n" + lines("%d.5,%d\n"), "70000 points"},
		"a tall matrix":     {",0,1,2,3\n" + lines("r%d,%d,1,2,3\n"), "70000 rows, 4 columns"},
		"a late wide row":   {lines("%d %d 1\n") + "a b 1 2", "line 70001: 4 cells"},
		"a late weight":     {"from,to,km\n" + lines("%d,%d,\n") + "a,b,5", "line 70002: cannot choose the weight column"},
		"a late mark":       {lines("%d;%d;1,5\n") + "a;b;2.5", "line 70001: the weight \"2.5\""},
		"a late code page":  {"é,b,1\n" + lines("a%d,b%d,1000\n") + "\xe9,b,1", "line 70002: the text is neither"},
	} {
		n, err := graphio.Read(strings.NewReader(c.file), graphio.ReadOptions{})
		if got := fmt.Sprint(n.Summary(), err); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
