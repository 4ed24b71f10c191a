package main

import "testing"

func TestPostman(t *testing.T) {
	const path, star = "source,target,km\na,b,1\nc,b,2\n", "hub,a,1\nhub,b,2\nhub,c,4\n"
	checkCommands(t, []commandCase{
		{args: "help postman", out: "The walk is a round trip"},
		{args: "postman --verify -", stdin: path,
			out: "from  to  km\na     b   1\nb     c   2\nc     b   2\nb     a   1\n\n4 steps (2 distinct), total weight 6 (optimal, verified)"},
		{args: "postman --from c -", stdin: path, out: "km\nc     b   2\nb     a   1\na     b   1\nb     c   2\n"},
		{args: "postman --to c -", stdin: path, out: "km\nc     b   2\nb     a   1\na     b   1\nb     c   2\n"},
		{args: "postman --from a --to b -", stdin: star, out: "total weight 11 "},
		{args: "postman --from a --open -", stdin: star, out: "hub   c    4\n\n4 steps (3 distinct), total weight 9 "},
		{args: "postman --to a --open -", stdin: star, out: "hub   a    1\n\n4 steps (3 distinct), total weight 9 "},
		{args: "postman --open --algorithm gabow --verify -", stdin: star, out: "total weight 8 "},
		{args: "postman --format json samples/roads.gr", out: `"weight": 425,`},
		{args: "postman -", stdin: "p edge 4 2\ne 2 3 inf\ne 3 4 5", out: "3     4   5\n4     3   5\n"},
		{args: "postman -", stdin: "p edge 2 0", out: "0 steps, total weight 0 "},
		{args: "postman -", stdin: "p sp 2 1\na 1 2 5", out: "total weight 10 ", err: "warning: arcs with no reverse"},

		{args: "postman -", stdin: "a,b,1\nc,d,1", status: 1, err: `visit both "a" and "c", and no path joins them`},
		{args: "postman -", stdin: "a,b,1\nb,c,-2", status: 2, err: `between "b" and "c" has the negative weight -2`},
		{args: "postman --from x -", stdin: star, status: 2, err: `--from: the graph has no node "x"`},
		{args: "postman --to HUB -", stdin: star, status: 2, err: `--to: the graph has no node "HUB", but it has "hub"`},
		{args: "postman --from= -", status: 2, err: "want the name of a node"},
		{args: "postman --from a --to b --open -", status: 2, err: "--open has no end to choose"},
	})
}
