package table_test

import (
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

var (
	costs    = graphio.AsAssignment()
	twoSides = graphio.WithBipartite(true)
	asMatrix = graphio.ReadOptions{Format: "matrix"}
)

func TestMatrixLayouts(t *testing.T) {
	const titled, bare = "x-a:1.5 x-b:2 y-b:4 y-c:5", "r1-c1:1.5 r1-c2:2 r2-c2:4 r2-c3:5"
	readtest.Check(t, []readtest.Case{
		{Name: "titles", File: ",a,b,c\nx,1.5,2,\ny,NA,4,5\n", With: costs, Edges: titled, Warning: readtest.Quiet},
		{Name: "titles, unasked", File: ",a,b,c\nx,1.5,2,\ny,NA,4,5\n", Edges: titled, Warning: readtest.Quiet},
		{Name: "a titled corner", File: "van,a,b,c\nx,1.5,2,#N/A\ny,,4,5\n", With: costs, Edges: titled, Warning: readtest.Quiet},
		{Name: "no corner", File: "\"a\" \"b\" \"c\"\n\"x\" 1.5 2 NA\n\"y\" NA 4 5\n", With: costs, Edges: titled, Warning: readtest.Quiet},
		{Name: "a spreadsheet", File: ";Hours;;;;\n;;;;;\n;;a;b;c;\n;x;1,5;2;;\n;y;;4;5;\n", With: costs, Edges: titled, Warning: readtest.Quiet},
		{Name: "a wide caption", File: "Saved,Monday\n,a,b,c\nx,1.5,2,\ny,,4,5\n", With: costs, Edges: titled, Warning: readtest.Quiet},
		{Name: "no titles", File: "1.5,2,\n,4,5\n", With: costs, Edges: bare, Warning: readtest.Quiet},
		{Name: "NumPy", File: "# costs\n1.5e+00 2.0e+00 NA\nNA 4.0e+00 5.0e+00\n", With: costs, Edges: bare, Warning: readtest.Quiet},
		{Name: "its size first", File: "2 3\n1.5 2 NA\nNA 4 5\n", With: costs, Edges: bare, Warning: readtest.Quiet},
		{Name: "one entry in the first row", File: "5,,\n,2,4\n", With: costs, Edges: "r1-c1:5 r2-c2:2 r2-c3:4", Warning: readtest.Quiet},
		{Name: "only column titles", File: "# a,b,c\n1.5,2,\n,4,5\n", With: costs, Edges: "r1-a:1.5 r1-b:2 r2-b:4 r2-c:5", Warning: readtest.Quiet},
		{Name: "only row titles", File: "x,1.5,2,\ny,,4,5\n", With: costs, Edges: "x-c1:1.5 x-c2:2 y-c2:4 y-c3:5", Warning: readtest.Quiet},
		{Name: "R", File: "\"\",\"V1\",\"V2\"\n\"1\",1.5,2\n\"2\",NA,4\n", With: costs, Edges: "1-V1:1.5 1-V2:2 2-V2:4", Warning: readtest.Quiet},
		{Name: "pandas", File: ",0,1\n0,1.5,2\n1,,4\n", With: costs, Edges: "row:0-column:0:1.5 row:0-column:1:2 row:1-column:1:4", Warning: readtest.Quiet},
		{Name: "a pivot table", File: "id,7,9\n3,1.5,2\n5,,4\n", With: costs, Edges: "3-7:1.5 3-9:2 5-9:4", Warning: readtest.Quiet},
		{Name: "numbered rows under a title", File: "van,job1,job2\n7,1,2\n3,4,5\n", With: costs, Edges: "7-job1:1 7-job2:2 3-job1:4 3-job2:5", Warning: readtest.Quiet},
		{Name: "one column", File: "4\n5\n", Opts: asMatrix, Edges: "r1-c1:4 r2-c1:5", Warning: readtest.Quiet},
		{Name: "told there is no header", File: ",5,3\n2,,4\n", With: costs, Opts: graphio.ReadOptions{Header: graphio.NoHeader}, Edges: "r1-c2:5 r1-c3:3 r2-c1:2 r2-c3:4", Warning: readtest.Quiet},

		{Name: "pandas without its index", File: "0,1,2,3\n1.5,,,2\n", With: costs, Edges: "r1-0:1.5 r1-3:2", Warning: `is read as column titles`},
		{Name: "totals", File: ",a,Total\nx,1,1\n", With: costs, Edges: "x-a:1 x-Total:1", Warning: `"Total" is read as a part`},
		{Name: "a misspelt title", File: ",Ulm,Bon,Kiel\nUlm,,1,\nBonn,1,,\nKiel,,,\n", Edges: "row:Ulm-column:Bon:1 row:Bonn-column:Ulm:1", Warning: `"Ulm" titles a row and a column`},

		{Name: "titles or entries", File: ",5,3\n2,,4\n1,7,\n", With: costs, Err: `line 1`, Is: graphio.ErrHeader},
		{Name: "a short row", File: ",a,b,c\nx,1,2\ny,3,4,5\n", With: costs, Err: `line 2: only 3 of the 4 cells`},
		{Name: "a long row", File: ",a,b\nx,1,2\ny,3,4,5\n", With: costs, Err: `line 3: 4 cells`},
		{Name: "a title twice", File: ",a,a\nx,1,2\n", With: costs, Err: `two columns of the matrix are titled "a"`},
		{Name: "a lost title", File: ",a,b\nx,1,2\n,3,4\nz,5,6\n", With: costs, Err: `line 3: row 2 of the matrix has no title`},
		{Name: "a column of text", File: "van,a,b,c,note\nx,1,2,3,old\ny,4,5,6,new\n", With: costs, Err: `line 2: the entry "old" in column "note"`},
		{Name: "text among other titles", File: "van,east,west,north,note\nx,1,2,3,old\ny,4,5,6,new\n", With: costs, Err: "only its first column may hold text"},
		{Name: "a dash", File: ",a,b\nx,1,-\ny,3,4\n", With: costs, Err: `line 2: the entry "-" in column "b"`},
		{Name: "NaN", File: "1.5 nan\n3 4\n", With: costs, Err: `line 1: the entry "nan" in column 2`},
		{Name: "two decimal marks", File: ";a;b\nx;1,5;2\ny;3;1.200\n", With: costs, Err: `different marks`},
		{Name: "a weight column", File: "1,2\n3,4\n", Opts: graphio.ReadOptions{Format: "matrix", Weight: "2"}, Err: `cannot be chosen`},
		{Name: "no titles, unasked", File: "1,2,3,4\n5,6,7,8\n", Err: `if the file is a matrix`},
	})
}

func TestMatrixAsGraph(t *testing.T) {
	const edges = "a-b:1 a-c:2 b-c:3"
	readtest.Check(t, []readtest.Case{
		{Name: "full", File: ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "any diagonal", File: "km,a,b,c\na,-,1,2\nb,1,-,3\nc,2,3,-\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "another order", File: ",c,a,b\na,2,0,1\nb,3,1,0\nc,0,2,3\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "upper", File: ",a,b,c\na,,1,2\nb,,,3\nc,,,\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "lower, with short rows", File: ",a,b,c\na,0\nb,1,0\nc,2,3,0\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "as R prints it", File: "  a b\nb 1\nc 2 3\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "upper, without its diagonal", File: ",b,c\na,1,2\nb,,3\n", Edges: edges, Warning: readtest.Quiet},
		{Name: "no titles", File: "0 4 2\n4 0 3\n2 3 0\n", Opts: asMatrix, Edges: "1-2:4 1-3:2 2-3:3", Warning: readtest.Quiet},
		{Name: "titles as R spells them", File: ",a.x,b.y\na x,0,1\nb y,1,0\n", Edges: "a x-b y:1", Warning: readtest.Quiet},
		{Name: "titles only on top", File: "a,b,c\n0,1,2\n1,0,3\n2,3,0\n", Opts: asMatrix, Edges: edges, Warning: readtest.Quiet},
		{Name: "directed", File: ",a,b\na,,1\nb,2,\n", Opts: graphio.ReadOptions{Directed: true}, Edges: "a-b:1 b-a:2", Warning: readtest.Quiet},
		{Name: "two sides", File: ",a,b\na,,1\nb,2,\n", With: twoSides, Edges: "row:a-column:b:1 row:b-column:a:2", Warning: readtest.Quiet},

		{Name: "a triangle over zeros", File: ",a,b,c\na,0,1,2\nb,0,0,3\nc,0,0,0\n", Edges: edges, Warning: `one triangle`},
		{Name: "adjacency", File: ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", Edges: "a-b:1 a-c:0 b-c:1", Warning: `the zeros`},
		{Name: "no titles, and a diagonal", File: "5 1\n1 6\n", Opts: asMatrix, Edges: "1-2:1", Warning: `without its diagonal`},
		{Name: "shortened titles", File: ",U,B,K\nUlm,,1,\nBonn,1,,\nKiel,,,\n", Edges: "Ulm-B:1 Bonn-U:1", Warning: "since their titles differ"},
		{Name: "not symmetric", File: ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,4,0\n", Err: `not symmetric: "b" to "c" is 3, but the way back is 4`},
		{Name: "a gap on one side", File: ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,,0\n", Err: `the way back is empty`},
	})
}

func TestListOrMatrix(t *testing.T) {
	readtest.Check(t, []readtest.Case{
		{Name: "three columns", File: "4,1,3\n2,0,5\n", With: costs, Edges: "r1-c1:4 r1-c2:1 r1-c3:3 r2-c1:2 r2-c2:0 r2-c3:5", Warning: `is read as a matrix`},
		{Name: "three columns, told", File: "4,1,3\n2,0,5\n", With: costs, Opts: graphio.ReadOptions{Format: "csv"}, Edges: "4-1:3 2-0:5", Warning: readtest.Quiet},
		{Name: "three columns, two sides", File: "4,1,3\n2,0,5\n", With: twoSides, Edges: "4-1:3 2-0:5", Warning: readtest.Quiet},
		{Name: "a short list", File: "1,7,3\n1,8,5\n2,7,1\n2,9,4\n", With: costs, Edges: "1-7:3 1-8:5 2-7:1 2-9:4", Warning: `is read as a list`},
		{Name: "a sorted list", File: "1,7,3\n1,8,5\n2,7,1\n2,9,4\n3,8,2\n3,9,6\n", With: costs, Edges: "1-7:3 1-8:5 2-7:1 2-9:4 3-8:2 3-9:6", Warning: readtest.Quiet},
		{Name: "a titled list", File: "van,job,cost\n1,7,3\n2,8,5\n", With: costs, Edges: "1-7:3 2-8:5", Warning: readtest.Quiet},
		{Name: "a list of names", File: "x,a,1\ny,b,2\n", With: costs, Edges: "x-a:1 y-b:2", Warning: readtest.Quiet},
		{Name: "a list from R", File: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,2,5\n\"2\",2,3,6\n\"3\",2,4,7\n\"4\",1,4,8\n", Edges: "1-2:5 1-4:8 2-3:6 2-4:7"},
		{Name: "named edges", File: "edge,node1,node2\ne1,1,2\ne2,2,3\n", Edges: "1-2:1 2-3:1", Warning: readtest.Quiet},
		{Name: "a narrow matrix, unasked", File: "van,job1,job2\nx,1,2\ny,3,4\n", Edges: "1-2:1 3-4:1", Warning: `could be a matrix`},
	})
}

func TestTwoSidedLists(t *testing.T) {
	const apart = "student:1-project:1:5 student:1-project:2:6 student:2-project:1:7"
	readtest.Check(t, []readtest.Case{
		{Name: "merged", File: "student,project,score\n1,2,6\n2,3,7\n", Edges: "1-2:6 2-3:7", Warning: `"2" in column "student" and in column "project" is read as one node`},
		{Name: "merged, with no titles", File: "1,1,5\n1,2,6\n2,1,7\n", Edges: "1-1:5 1-2:6 1-2:7", Warning: `WithBipartite(true)`},
		{Name: "merged on purpose", File: "student,project,score\n1,2,6\n2,3,7\n", With: graphio.WithBipartite(false), Edges: "1-2:6 2-3:7", Warning: readtest.Quiet},
		{Name: "apart", File: "student,project,score\n1,1,5\n1,2,6\n2,1,7\n", With: twoSides, Edges: apart, Warning: readtest.Quiet},
		{Name: "no number in common", File: "student,project,score\n1,8,6\n2,9,7\n", Edges: "1-8:6 2-9:7", Warning: readtest.Quiet},
		{Name: "one kind", File: "player1,player2,score\n1,2,6\n2,3,7\n", Edges: "1-2:6 2-3:7", Warning: readtest.Quiet},
		{Name: "one kind, by relation", File: "stop,next,km\n1,2,6\n2,3,7\n", Edges: "1-2:6 2-3:7", Warning: readtest.Quiet},
		{Name: "names", File: "pilot,copilot,score\na,b,6\nb,c,7\n", Edges: "a-b:6 b-c:7", Warning: readtest.Quiet},
		{Name: "KONECT", File: "% bip posweighted\n% 2 2 1\n1 1 5\n2 1 7\n", Edges: "row:1-column:1:5 row:2-column:1:7", Warning: readtest.Quiet},
		{Name: "KONECT with tabs", File: "% bip unweighted\n1\t1\n2\t1\n", Edges: "row:1-column:1:1 row:2-column:1:1", Warning: readtest.Quiet},
	})
}
