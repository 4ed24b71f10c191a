package table_test

import (
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestSpaced(t *testing.T) {
	const edges = "a-b:1.5 b-c:2"
	as := func(format string) graphio.ReadOptions { return graphio.ReadOptions{Format: format} }
	readtest.Check(t, []readtest.Case{
		{Name: "aligned", File: "  a   b 1.5\nb c\t2\n", Edges: edges},
		{Name: "comments", File: "# one, two\n% three\na b 1.5 # four, five\nb c 2\n", Edges: edges},
		{Name: "caption and header", File: "Roads, 2024\nkm from to\n1.5 a b\n2 b c\n", Edges: edges},
		{Name: "header in a comment", File: "# weight source target\n1.5 a b\n2 b c\n", Edges: edges},
		{Name: "decimal commas", File: "a b 1,5\nb c 2\n", Edges: edges},
		{Name: "NetworkX", File: "a b {'weight': 1.5}\nb c {'weight': 2}\n", Edges: edges},
		{Name: "NetworkX unweighted", File: "0 1 {}\n1 2 {}\n", Edges: "0-1:1 1-2:1"},
		{Name: "quotes", File: `"Portland, OR" "3"" nail" 2`, Edges: `Portland, OR-3" nail:2`},
		{Name: "counts", File: "3 2\n1 2 5\n2 3 6\n", Edges: "1-2:5 2-3:6"},
		{Name: "told of counts", File: "3 2\n1 2\n2 3\n", Opts: graphio.ReadOptions{Header: graphio.WithHeader}, Edges: "1-2:1 2-3:1"},
		{Name: "spaces in CSV names", File: "New York,Los Angeles,5\n", Edges: "New York-Los Angeles:5"},
		{Name: "# in CSV names", File: "Big room # 5,Hall,2\n", Edges: "Big room # 5-Hall:2"},
		{Name: "nodes named like DIMACS words", File: "p max 3\n", Edges: "p-max:3"},
		{Name: "told spaces", File: "a b 1,5\n", Opts: as("spaces"), Edges: "a-b:1.5"},
		{Name: "told CSV", File: "a b 1,5\n", Opts: as("CSV"), Edges: "a b 1-5:1"},

		{Name: "spaces or CSV", File: "a b 1,5\n", Err: "line 1", Is: graphio.ErrFormat},
		{Name: "spaces or wider CSV", File: "a b 1,5 2,5\n", Err: "line 1", Is: graphio.ErrFormat},
		{Name: "spaces or tabs", File: "1 2\t5\n", Err: "line 1", Is: graphio.ErrFormat},
		{Name: "spaces or DIMACS", File: "e 1 2\n", Err: "line 1", Is: graphio.ErrFormat},
		{Name: "counts or an edge", File: "3 2\n1 2\n2 3\n", Err: "numbers of nodes and edges", Is: graphio.ErrHeader},
		{Name: "spaces in names", File: "Ann Lee Bob Ray 5\n", Err: `line 1: "Bob" follows the two nodes`},
		{Name: "arrows", File: "1 -> 2\n", Err: `line 1: "->" stands where`},
		{Name: "open quote", File: "a b 1\nb \"c 2\n", Err: "line 2: a quoted cell is not closed"},
		{Name: "rich dictionary", File: "a b {'weight': 1, 'x': 2}\n", Err: "write_weighted_edgelist"},
		{Name: "unknown format", Opts: as("yaml"), Err: `"yaml" is not one of csv, spaces`},
	})
}
