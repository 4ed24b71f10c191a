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
