package main

import "testing"

func TestTJoin(t *testing.T) {
	const apart = "a,b,1\nb,c,1\nd,e,1\n"
	checkCommands(t, []commandCase{
		{args: "help tjoin", out: "Examples:\n  blossom tjoin"},
		{args: "tjoin --terminals 1,2,3,5 samples/roads.gr --verify", out: "3 edges, total weight 165 (optimal, verified)"},
		{args: "tjoin --terminals 1,2 --terminals 3,5 samples/roads.gr --algorithm gabow --format json", out: `"weight": 165,`},
		{args: "tjoin --terminals-file - samples/flavours.csv", stdin: "basil\nlime\n", out: "2 edges, total weight 12 "},
		{args: "tjoin --terminals= -", stdin: "a,b,-3\nb,c,1\nc,a,1", out: "3 edges, total weight -1 "},
		{args: "tjoin --terminals= -", stdin: apart, out: "0 edges", err: "hint: with no terminals"},

		{args: "tjoin --terminals a,b,c -", stdin: apart, status: 1, err: "The list has 3 terminals, an odd number."},
		{args: "tjoin --terminals c,d -", stdin: apart, status: 1, err: `A separate group of 3 nodes has 1 terminal, an odd number: "c".`},

		{args: "tjoin --terminals b,c,d --boundary a --boundary e --verify -", stdin: "a,b,5\nb,c,1\nc,d,9\nd,e,2", out: "2 edges, total weight 3 (optimal, verified)"},
		{args: "tjoin --terminals a --boundary x --verify -", stdin: "a,b,1\nx,y,1", status: 1, err: "No path leads from there to the boundary."},
		{args: "tjoin --terminals a --boundary q -", stdin: apart, status: 2, err: `--boundary: the graph has no node "q"`},
		{args: "tjoin -", status: 2, err: "--terminals or --terminals-file is needed"},
		{args: "tjoin --terminals a --terminals-file b -", status: 2, err: "only one of"},
		{args: "tjoin --terminals-file= -", status: 2, err: "needs a file"},
		{args: "tjoin --terminals a,B -", stdin: apart, status: 2, err: `--terminals: the graph has no node "B", but it has "b"`},
		{args: "tjoin --terminals a,a -", stdin: apart, status: 2, err: `--terminals: "a" is listed twice`},
		{args: "tjoin --terminals-file - samples/roads.gr", stdin: "1\n7", status: 2, err: `standard input: line 2: the graph has no node "7"`},
		{args: "tjoin --terminals a,b -", stdin: "a,b,-inf", status: 2, err: `between "a" and "b" has weight -Inf`},
	})
}
