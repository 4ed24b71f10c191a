package graphio_test

import (
	"testing"

	"github.com/blossom/blossom/graphio"
)

const banner = "%%MatrixMarket matrix "

func TestMatrixMarket(t *testing.T) {
	const symmetric, general = banner + "coordinate real symmetric\n", banner + "coordinate integer general\n"
	directed := graphio.ReadOptions{Directed: true}
	checkReads(t, []readCase{
		{name: "symmetric", file: symmetric + "% x\n3 3 3\n1 1 9\n2 1 -.5\n2 3 0\n", edges: "1-2:-0.5 2-3:0"},
		{name: "pattern", file: banner + "COORDINATE PATTERN SYMMETRIC\n2 2 1\n2 1\n", edges: "1-2:1"},
		{name: "general", file: general + "1 2 2\n1 1 3\n1 2 4\n", edges: "r1-c1:3 r1-c2:4"},
		{name: "general as arcs", opts: directed, file: general + "2 2 2\n1 1 3\n2 1 4\n", edges: "2-1:4"},
		{name: "array", file: banner + "array real general\n2 3\n1\n2\n3\n4\n5\n6\n", edges: "r1-c1:1 r1-c2:3 r1-c3:5 r2-c1:2 r2-c2:4 r2-c3:6"},
		{name: "symmetric array", file: banner + "array real symmetric\n3 3\n1\n2\n3\n4\n5\n6\n", edges: "1-2:2 1-3:3 2-3:5"},
		{name: "skew array", opts: directed, file: banner + "array real skew-symmetric\n2 2\n7\n", edges: "1-2:-7 2-1:7"},

		{name: "skew undirected", file: banner + "coordinate real skew-symmetric\n", err: "line 1", is: graphio.ErrDirected},
		{name: "symmetric directed", opts: directed, file: symmetric, err: "has no directions"},
		{name: "complex", file: banner + "coordinate complex general\n", err: `line 1: "complex" is not supported`},
		{name: "short banner", file: banner, err: "line 1: a Matrix Market file starts with"},
		{name: "not square", file: symmetric + "2 3 0\n", err: "line 2: a symmetric or directed matrix must be square"},
		{name: "both triangles", file: symmetric + "2 2 2\n2 1 1\n1 2 1\n", err: "line 4: row 1, column 2 of this symmetric matrix is already set by line 3"},
		{name: "cut short", file: symmetric + "2 2 2\n2 1 1\n", err: "line 2: 2 entries are declared"},
		{name: "too long", file: symmetric + "2 2 0\n2 1 1\n", err: "line 3: more entries"},
		{name: "no value", file: symmetric + "2 2 1\n2 1\n", err: `line 3: expected "ROW COLUMN VALUE"`},
		{name: "column too high", file: general + "3 2 1\n3 3 1\n", err: `line 3: column "3" is not a number from 1 to 2`},
		{name: "huge", file: symmetric + "1000000000000 1000000000000 1\n", err: "line 2: 1000000000000 nodes do not fit"},
		{name: "huge and empty", file: banner + "array real general\n0 1000000000\n", err: "nodes are too many"},
	})
}
