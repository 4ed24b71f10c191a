package main

import "testing"

func TestPaths(t *testing.T) {
	const triangle, beyondFloat = "a,b,2\nb,c,-1\nc,a,4\nx,y,1\n", "a,b,1e308\nb,c,1e308\n"
	checkCommands(t, []commandCase{
		{args: "help paths", out: "--format text|csv|json|dot|svg"},
		{args: "paths --from depot --to harbour --verify samples/haulage.csv", out: "5 steps, total weight 7 (optimal, verified)"},
		{args: "paths --from a --verify -", stdin: triangle,
			out: "node  distance\na     0\nb     2\nc     1\nx     unreachable\ny     unreachable\n\n3 of 5 nodes reached from a (optimal, verified)\n"},
		{args: "paths --from x --format json -", stdin: triangle, out: `{
  "from": "x",
  "gap": 0,
  "verified": false,
  "distances": [
    {
      "node": "a",
      "distance": null
    },`},
		{args: "paths --from c --to a --algorithm gabow -", stdin: triangle, out: "c     b   -1\nb     a   2\n\n2 steps, total weight 1 "},
		{args: "paths --from c --to a --directed --verify -", stdin: triangle, out: "c     a   4\n\n1 step, total weight 4 (optimal, verified)"},
		{args: "paths --from c --directed -", stdin: triangle, out: "a     4\nb     6\nc     0\n"},
		{args: "paths --from a --to c --format json -", stdin: triangle, out: "{\n  \"weight\": 1,"},
		{args: "paths --from a --to a -", stdin: triangle, out: "0 steps, total weight 0 "},
		{args: "paths --from 1 --to 2 -", stdin: "p sp 2 2\na 1 2 -1\na 2 1 -1", out: "total weight -1 "},
		{args: "paths --from a -", stdin: beyondFloat, out: "c     +Inf"},
		{args: "paths --from a --to c -", stdin: beyondFloat, out: "2 steps, total weight +Inf"},

		{args: "paths -", status: 2, err: "--from is needed"},
		{args: "paths --from a --to z -", stdin: triangle, status: 2, err: `--to: the graph has no node "z"`},
		{args: "paths --from 1 --directed samples/holes.tsp", status: 2, err: "has no directions"},
		{args: "paths --from a --directed -", stdin: "a,b,-inf", status: 2, err: `between "a" and "b" has weight -Inf`},
	})
}

func TestPathsExplainsWhyThereAreNone(t *testing.T) {
	const negative = "a,b,1\nb,c,1\nc,a,-3\nx,y,1\n"
	checkCommands(t, []commandCase{
		{args: "paths --from x --to a -", stdin: negative, status: 1, err: `there is no path from "x" to "a"`},
		{args: "paths --from y --to x --directed -", stdin: negative, status: 1, err: "there is no path"},
		{args: "paths --from b -", stdin: negative, status: 1, err: "a cycle of weight -1 is in reach"},
		{args: "paths --from b --format dot -", stdin: negative, status: 1, out: "negative cycle of weight -1", err: `"b" to `},
		{args: "paths --from b --directed -", stdin: negative, status: 1,
			err: ":\n  \"a\" to \"b\", weight 1\n  \"b\" to \"c\", weight 1\n  \"c\" to \"a\", weight -3\n"},
		{args: "paths --from a -", stdin: "a,b,-1\nb,a,-2", status: 1, err: "List a two-way edge once"},
	})
}
