package main

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom"
)

func TestAssign(t *testing.T) {
	const tall = ",a,b\nx,1,2\ny,2,9\nz,8,8\n"
	checkCommands(t, []commandCase{
		{args: "assign --verify samples/crews.csv", out: "left out (column): drains\n4 pairs, total weight 33 (optimal, verified)"},
		{args: "assign -", stdin: tall, out: "row  column  weight\nx    b       2\ny    a       2\n\nleft out (row): z\n2 pairs, total weight 4 "},
		{args: "assign --max -", stdin: tall, out: "total weight 17 "},
		{args: "assign --below 2 --verify -", stdin: tall, out: "left out (row): y, z\nleft out (column): b\n1 pair, total weight 1 "},
		{args: "assign --format csv -", stdin: tall, out: "y,a,2,1\nz,,,0\n"},
		{args: "assign --format json -", stdin: tall, out: "\"unassigned\": {\n    \"rows\": [\n      \"z\"\n    ],\n    \"columns\": []"},
		{args: "assign --max samples/bids.csv", out: "total weight 19 "},
		{args: "assign -", stdin: "a,x,5\na,x,3\na,x,4\n", out: "total weight 3 "},
		{args: "assign -", stdin: "from,to,weight\n", out: "0 pairs"},
		{args: "assign -", stdin: ",a,b\na,0,1\nb,1,0\n", out: "total weight 0 ", err: "hint: every name is paired with itself"},
		{args: "assign -", stdin: "4,1,3\n2,0,5\n3,2,2\n", out: "total weight 5 ", err: "--input-format matrix or csv"},

		{args: "assign --verify -", stdin: ",a,b,c\nx,1,,\ny,2,inf,\nz,1,2,3\n", status: 1, err: `2 rows ("x", "y") can take only 1 column: "a".`},
		{args: "assign -", stdin: ",a,b\nx,1,\ny,2,\nz,3,\n", status: 1, err: `1 column ("b") can take no row.`},
		{args: "assign --max -", stdin: ",a,b\nx,1,inf\n", status: 2, err: `between "x" and "b" has weight +Inf`},
		{args: "assign --max --below 3 -", status: 2, err: "cannot go with --max"},
		{args: "assign --below nan -", status: 2, err: "want a finite number"},
		{args: "assign --bipartite=false -", status: 2, err: "needs two sides"},
		{args: "assign samples/holes.tsp", status: 2, err: "has no two sides"},
	})
}

func TestTwoSidesInOtherCommands(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "match samples/bids.csv", out: "total weight 13 ", err: "--bipartite makes the columns two sides"},
		{args: "match --bipartite samples/bids.csv", out: "total weight 19 "},
		{args: "match --bipartite=false samples/bids.csv", out: "total weight 13 "},
		{args: "postman samples/bids.csv", out: "optimal"},
		{args: "match --min --perfect samples/islands.csv", out: "total weight 28 "},
		{args: "match -", stdin: ",a,b\na,0,1\nb,2,0\n", status: 2, err: "--bipartite reads it as rows against columns, and paths --directed as arcs"},
		{args: "paths --bipartite --from reviewer:1 --to column:3 samples/bids.csv", out: "reviewer:1  paper:1"},
		{args: "paths --bipartite --from 1 samples/bids.csv", status: 2, err: `write "reviewer:1" or "paper:1"`},
	})
}

func TestDegreeOfEachSide(t *testing.T) {
	checkCommands(t, []commandCase{
		{args: "degree --min --each-row 1 --bounds samples/places.csv --verify samples/pupils.csv", out: "6 edges, total weight 58 "},
		{args: "degree --min --each-row 1 --each-column ..6 samples/pupils.csv", out: "6 edges, total weight 41 "},
		{args: "degree --min --each-row 1 --at-most 6 samples/pupils.csv", out: "6 edges, total weight 41 "},
		{args: "degree --each-row 1 --bounds - samples/bids.csv", stdin: "id,max\n2,3\n*,0", out: "3 edges, total weight 24 "},
		{args: "degree --each-column 1 --bounds - samples/bids.csv", stdin: "id,max\n2,3\n*,1", out: "4 edges, total weight 24 "},
		{args: "degree --bipartite --bounds - samples/bids.csv", stdin: "paper,max\n2,1\nreviewer:1,1\n*,0", out: "1 edge, total weight 8 "},

		{args: "degree --each-row 1 --each-column ..1 samples/pupils.csv", status: 1, err: "no choice of edges"},
		{args: "degree --each-row 1 --bounds - samples/pupils.csv", stdin: "Quay,2", status: 2, err: `"Hillside" has no row, and the file covers 1 of the 3`},
		{args: "degree --each-row 1 --bounds - samples/pupils.csv", stdin: "Bo,2", status: 2, err: "bounds are already given"},
		{args: "degree --bipartite --bounds - samples/bids.csv", stdin: "1,1", status: 2, err: "both sides have a node"},
		{args: "degree --each-row 3..2 -", status: 2, err: "or a range"},
		{args: "degree --each-row 1 --each-column 1 --at-most 2 -", status: 2, err: "leave no node"},
	})
}

// A file's density decides which way it is solved, so the two must agree.
func TestAssignAsMatrixAndAsGraphAgree(t *testing.T) {
	random, limit := rand.New(rand.NewPCG(1, 2)), 0.7
	for trial := range 600 {
		o := offers{rows: 1 + random.IntN(5), columns: 1 + random.IntN(5)}
		for range random.IntN(16) {
			o.row = append(o.row, int32(random.IntN(o.rows)))
			o.column = append(o.column, int32(o.rows+random.IntN(o.columns)))
			o.cost = append(o.cost, float64(random.IntN(2000)-500)/1001)
		}
		o.graph, _ = blossom.NewGraph(o.rows+o.columns, o.row, o.column, o.cost)
		p := []assignProblem{{}, {maximize: true}, {limit: &limit}}[trial%3]
		dense, denseErr := p.solveAsMatrix(o, nil)
		sparse, sparseErr := p.solveAsGraph(o, nil)
		if difference := dense.weight - sparse.weight; difference*difference > 1e-18 || len(dense.edges) != len(sparse.edges) || (denseErr == nil) != (sparseErr == nil) {
			t.Fatalf("trial %d: the matrix gives %v, %v, and the graph %v, %v", trial, dense.edges, denseErr, sparse.edges, sparseErr)
		}
		for _, err := range []error{denseErr, sparseErr} {
			var short *shortage
			if err != nil && (!errors.As(err, &short) || len(short.needy) <= len(short.offered) || short.verify() != nil) {
				t.Fatalf("trial %d: a poor reason: %#v", trial, err)
			}
		}
	}
}
