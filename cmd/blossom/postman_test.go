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

func TestPostmanOnRealStreets(t *testing.T) {
	const block, park = "a,b,1\nb,c,2\nc,a,4\na,c,8\n", "from,to,km,must\nlot,a,1,no\na,b,4,YES\nb,c,5,true\nc,lot,2,0\nc,a,9,false\n"
	checkCommands(t, []commandCase{
		{args: "postman --directed --verify -", stdin: block, out: "5 steps (4 distinct), total weight 19 (optimal, verified)"},
		{args: "postman --directed --open --verify -", stdin: block, out: "total weight 15 "},
		{args: "postman --directed --from b --to a -", stdin: block, out: "total weight 25 "},
		{args: "postman --directed --format dot -", stdin: block, out: "digraph"},
		{args: "postman --directed -", stdin: "a,b,1\nb,a,1\n", out: "2 steps, total weight 2 "},
		{args: "postman --directed --verify -", stdin: block + "c,d,1", status: 1, err: "no path leads to the end, \"a\".\nThe reason was verified"},
		{args: "postman --directed -", stdin: block + "d,c,1", status: 1, err: `from the start, "a", to the edge from "d" to "c"`},
		{args: "postman --directed --open -", stdin: "a,b,1\na,c,1", status: 1, err: "from either to the other"},
		{args: "postman --directed --verify -", stdin: block + "x,y,1", status: 1, err: "no path joins them.\nThe reason was verified"},
		{args: "postman --directed -", stdin: block + "b,a,-1", status: 2, err: "needs weights of 0 or more"},

		{args: "postman --required must --verify -", stdin: park, out: "4 steps, total weight 12 (optimal, verified)"},
		{args: "postman --required must --open -", stdin: park, out: "total weight 9 "},
		{args: "postman --required must --from lot --open --verify -", stdin: park, out: "total weight 10 "},
		{args: "postman --required must -", stdin: "from,to,km,must\nfar,a,50,0\na,b,1,1\n", out: "total weight 2 "},
		{args: "postman --required must -", stdin: "from,to,km,must\na,b,1,0\n", out: "0 steps, total weight 0 "},
		{args: "postman --required must -", stdin: park + "lot,x,1,1", status: 2, err: `required edges at "lot" are not connected to those at "a"`},
		{args: "postman --required must -", stdin: park + "c,x,1,2", status: 2, err: `between "c" and "x" has the value 2 for "must"`},
		{args: "postman --required must -", stdin: park + "c,x,1,", status: 2, err: `between "c" and "x" has no value`},
		{args: "postman --required need -", stdin: park, status: 2, err: `"need"`},
		{args: "postman --required must samples/holes.tsp", status: 2, err: "must"},
		{args: "postman --required= -", status: 2, err: "want the title"},
		{args: "postman --required must --directed -", status: 2, err: "only one of"},
	})
}
