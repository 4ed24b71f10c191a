package main

import "testing"

func TestDegree(t *testing.T) {
	const square = "a,b,5\nb,c,1\nc,d,4\nd,a,2\n"
	checkCommands(t, []commandCase{
		{args: "help degree", out: "Examples:\n  blossom degree"},
		{args: "degree --at-most 1 samples/flavours.csv --verify", out: "total weight 40.5 (optimal, verified)"},
		{args: "degree --bounds - samples/flavours.csv", stdin: "*,0,1", out: "total weight 40.5 "},
		{args: "degree --exactly 2 -", stdin: square, out: "4 edges, total weight 12 "},
		{args: "degree --exactly 2 --algorithm gabow --verify -", stdin: square, out: "4 edges, total weight 12 "},
		{args: "degree --min --at-least 1 -", stdin: square, out: "2 edges, total weight 3 "},
		{args: "degree --at-least 1 --at-most 1 -", stdin: square, out: "2 edges, total weight 9 "},
		{args: "degree --exactly 2 -", stdin: "a,a,3", out: "1 edge, total weight 3 "},
		{args: "degree --exactly 3 --reuse -", stdin: square,
			out: "from  to  weight  copies\na     b   5       3\nc     d   4       3\n\n6 edges (2 distinct), total weight 27 "},
		{args: "degree --exactly 3000000000 --reuse --format json -", stdin: square, out: `"count": 3000000000`},
		{args: "degree --exactly 3 --reuse --format json -", stdin: square, out: `"size": 6`},
		{args: "degree -", stdin: square, out: "4 edges", err: "hint: with no upper bound"},
		{args: "degree --min --at-most 2 -", stdin: square, out: "0 edges", err: "hint: with no negative weights"},
	})
}

func TestDegreeRefusesBadBounds(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "degree --exactly 1 --at-most 2 -", status: 2, err: "--exactly cannot go with"},
		{args: "degree --bounds b.csv --at-least 0 -", status: 2, err: "--bounds cannot go with"},
		{args: "degree --bounds= -", status: 2, err: "--bounds needs a file"},
		{args: "degree --at-least 3 --at-most 2 -", status: 2, err: "--at-least 3 is above --at-most 2"},
		{args: "degree --at-most -1 -", status: 2, err: "0 or more"},
		{args: "degree --at-most 99999999999999999999 -", status: 2, err: "too large"},
		{args: "degree --bounds absent.csv -", stdin: "a,b,1", status: 2, err: "absent.csv"},
		{args: "degree --bounds - -", stdin: "a,b,1", status: 2, err: "only one file can be -"},
		{args: "degree --bounds samples/flavour-bounds.csv -", stdin: "a,b,1", status: 2,
			err: `samples/flavour-bounds.csv: line 2: the graph has no node "strawberry"`},
		{args: "degree --reuse -", stdin: "a,b,1", status: 2,
			err: `the edge between "a" and "b" weighs 1 and can be taken without end, so the weight is unbounded` + "\nGive one"},
		{args: "degree --at-most 2000000000000000000 -", stdin: "a,b,1", status: 2, err: "would overflow\nUse smaller bounds."},
	})
}

func TestDegreeExplainsInfeasibility(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "degree --bounds - samples/flavours.csv", stdin: "basil,5,\n*,0,9", status: 1, err: `bounds: node "basil" needs 5 edges and has 3`},
		{args: "degree --exactly 1 -", stdin: "a,b\nb,c\nc,a", status: 1, err: "add up to an odd number"},
		{args: "degree --exactly 1 -", stdin: "hub,a\nhub,b\nhub,c", status: 1, err: `node "hub"`},
		{args: "degree --exactly 1 -", stdin: "p edge 2 0", status: 1, err: `node "1" needs 1 edge and has 0`},
	})
}
