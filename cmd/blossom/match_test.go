package main

import "testing"

func TestMatch(t *testing.T) {
	const path = "a,b,2\nb,c,5\nc,d,1\n"
	checkCommands(t, []commandCase{
		{args: "match samples/flavours.csv --verify", out: "total weight 40.5 (optimal, verified)"},
		{args: "match samples/flavours.csv --algorithm gabow", out: "total weight 40.5 "},
		{args: "match --min --perfect samples/holes.tsp", out: "total weight 123 (optimal)"},
		{args: "match --size 2 samples/roads.gr", out: "2 edges, total weight 120 "},
		{args: "match -", stdin: path, out: "1 edge, total weight 5 "},
		{args: "match --largest -", stdin: path, out: "2 edges, total weight 3 "},
		{args: "match --min --size 1 -", stdin: path, out: "1 edge, total weight 1 "},
		{args: "match --min --size 0 -", stdin: path, out: "0 edges"},
		{args: "match --min -", stdin: path, out: "0 edges", err: "hint: with no negative weights"},
		{args: "match --min -", stdin: "a,b,-1\nb,c,inf", out: "total weight -1 "},
		{args: "match -", stdin: "from,to,weight\na,b,1\nc,a,2", out: "from  to  weight\nc     a   2\n"},
		{args: "match --format json --verify -", stdin: path, out: `{
  "weight": 5,
  "gap": 0,
  "verified": true,
  "size": 1,
  "edges": [
    {
      "from": "b",
      "to": "c",
      "weight": 5,
      "count": 1
    }
  ],
  "read": {
    "format": "csv",
    "nodes": 4,
    "edges": 3,
    "from": "from",
    "to": "to",
    "weight": "weight"
  }
}`},
		{args: "match --format json -", stdin: "from,to", out: `"edges": []`},

		{args: "match --perfect --largest -", status: 2, err: "only one of"},
		{args: "match --perfect --size 0 -", status: 2, err: "only one of"},
		{args: "match --size -1 -", status: 2, err: "0 or more"},
	})
}

func TestMatchExplainsInfeasibility(t *testing.T) {
	const star = "hub,a\nhub,b\nhub,c\n"
	checkCommands(t, []commandCase{
		{args: "match --perfect -", stdin: star, status: 1, err: `Removing "hub" leaves 3 separate groups`},
		{args: "match --size 2 -", stdin: star, status: 1, err: "The largest matching has 1 edge;"},
		{args: "match --size 3 -", stdin: star, status: 1, err: "only 4 nodes"},
		{args: "match --perfect -", stdin: "a,b\nb,c", status: 1, err: "3 nodes, an odd number"},
		{args: "match --perfect -", stdin: "p edge 2 0", status: 1, err: "The graph has 2 separate groups"},
	})
}

func TestMatchRanked(t *testing.T) {
	const square = "a,b,score,km,rank\np,q,1,0.1,2\nr,s,1,0.2,0\nq,r,1,0.3,1\ns,p,1,0,0\n"
	const tied = "a,b,score,km\np,q,1,5\nq,r,1,7\n"
	checkCommands(t, []commandCase{
		{args: "match --weight score --then km --then rank --verify -", stdin: square, out: "total weight 2, then km 0.3, then rank 2 (optimal, verified)"},
		{args: "match --weight score --then km --then min:rank -", stdin: square, out: "then km 0.3, then rank 1 "},
		{args: "match --then km -", stdin: tied, out: "a  b  score  km\nq  r  1      7\n"},
		{args: "match --then min:km --format csv -", stdin: tied, out: "from,to,weight,count,km\np,q,1,1,5\n"},
		{args: "match --min --largest --then km -", stdin: tied, out: "then km 5 "},
		{args: "match --min --largest --then max:km --format json -", stdin: tied, out: `"column": "km",
      "total": 7`},
		{args: "match --then km -", stdin: tied + "r,s,1,\n", status: 2, err: `between "r" and "s" has no value for "km"`},
		{args: "match --then min:km -", stdin: tied + "r,s,1,-inf\n", status: 2, err: "or +Inf to forbid"},
		{args: "match --then km --perfect --verify -", stdin: tied + "r,s,1,-inf\n", status: 1, err: "The reason was verified"},
		{args: "match --then price -", stdin: tied, status: 2, err: "price"},
		{args: "match --then min: -", stdin: tied, status: 2, err: "want the title"},
		{args: "match --then km samples/holes.tsp", status: 2, err: "km"},
	})
}

func TestExactFlag(t *testing.T) {
	const wide = "from,to,weight\na,b,1e300\nc,d,1e-300\nd,e,3e-300\ne,f,1e-300\n"
	checkCommands(t, []commandCase{
		{args: "match -", stdin: wide, out: "of the optimum"},
		{args: "match --exact --verify -", stdin: wide, out: "2 edges, total weight 1e+300 (optimal, verified)"},
		{args: "degree --at-most 1 --exact --verify -", stdin: wide, out: "2 edges, total weight 1e+300 (optimal, verified)"},
		{args: "assign --max --exact --verify -", stdin: wide, out: "(optimal, verified)"},
		{args: "postman --exact --verify -", stdin: wide + "b,c,1\n", out: "(optimal, verified)"},
		{args: "paths --from f --exact --verify -", stdin: wide + "b,c,1\n", out: "4e-300"},
	})
}
