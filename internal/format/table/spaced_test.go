package graphio_test

import (
	"testing"

	"github.com/blossom/blossom/graphio"
)

func TestSpaced(t *testing.T) {
	const edges = "a-b:1.5 b-c:2"
	as := func(format string) graphio.ReadOptions { return graphio.ReadOptions{Format: format} }
	checkReads(t, []readCase{
		{name: "aligned", file: "  a   b 1.5\nb c\t2\n", edges: edges},
		{name: "comments", file: "# one, two\n% three\na b 1.5 # four, five\nb c 2\n", edges: edges},
		{name: "caption and header", file: "Roads, 2024\nkm from to\n1.5 a b\n2 b c\n", edges: edges},
		{name: "header in a comment", file: "# weight source target\n1.5 a b\n2 b c\n", edges: edges},
		{name: "decimal commas", file: "a b 1,5\nb c 2\n", edges: edges},
		{name: "NetworkX", file: "a b {'weight': 1.5}\nb c {'weight': 2}\n", edges: edges},
		{name: "NetworkX unweighted", file: "0 1 {}\n1 2 {}\n", edges: "0-1:1 1-2:1"},
		{name: "quotes", file: `"Portland, OR" "3"" nail" 2`, edges: `Portland, OR-3" nail:2`},
		{name: "counts", file: "3 2\n1 2 5\n2 3 6\n", edges: "1-2:5 2-3:6"},
		{name: "told of counts", file: "3 2\n1 2\n2 3\n", opts: graphio.ReadOptions{Header: graphio.WithHeader}, edges: "1-2:1 2-3:1"},
		{name: "spaces in CSV names", file: "New York,Los Angeles,5\n", edges: "New York-Los Angeles:5"},
		{name: "# in CSV names", file: "Big room # 5,Hall,2\n", edges: "Big room # 5-Hall:2"},
		{name: "nodes named like DIMACS words", file: "p max 3\n", edges: "p-max:3"},
		{name: "told spaces", file: "a b 1,5\n", opts: as("spaces"), edges: "a-b:1.5"},
		{name: "told CSV", file: "a b 1,5\n", opts: as("CSV"), edges: "a b 1-5:1"},

		{name: "spaces or CSV", file: "a b 1,5\n", err: "line 1", is: graphio.ErrFormat},
		{name: "spaces or wider CSV", file: "a b 1,5 2,5\n", err: "line 1", is: graphio.ErrFormat},
		{name: "spaces or tabs", file: "1 2\t5\n", err: "line 1", is: graphio.ErrFormat},
		{name: "spaces or DIMACS", file: "e 1 2\n", err: "line 1", is: graphio.ErrFormat},
		{name: "counts or an edge", file: "3 2\n1 2\n2 3\n", err: "numbers of nodes and edges", is: graphio.ErrHeader},
		{name: "spaces in names", file: "Ann Lee Bob Ray 5\n", err: `line 1: "Bob" follows the two nodes`},
		{name: "arrows", file: "1 -> 2\n", err: `line 1: "->" stands where`},
		{name: "open quote", file: "a b 1\nb \"c 2\n", err: "line 2: a quoted cell is not closed"},
		{name: "rich dictionary", file: "a b {'weight': 1, 'x': 2}\n", err: "write_weighted_edgelist"},
		{name: "unknown format", opts: as("yaml"), err: `"yaml" is not one of csv, spaces`},
	})
}
