package matrixmarket_test

import (
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

const banner = "%%MatrixMarket matrix "

func TestMatrixMarket(t *testing.T) {
	const symmetric, general = banner + "coordinate real symmetric\n", banner + "coordinate integer general\n"
	directed := graphio.ReadOptions{Directed: true}
	readtest.Check(t, []readtest.Case{
		{Name: "symmetric", File: symmetric + "% x\n3 3 3\n1 1 9\n2 1 -.5\n2 3 0\n", Edges: "1-2:-0.5 2-3:0"},
		{Name: "pattern", File: banner + "COORDINATE PATTERN SYMMETRIC\n2 2 1\n2 1\n", Edges: "1-2:1"},
		{Name: "general", File: general + "1 2 2\n1 1 3\n1 2 4\n", Edges: "r1-c1:3 r1-c2:4"},
		{Name: "general as arcs", Opts: directed, File: general + "2 2 2\n1 1 3\n2 1 4\n", Edges: "2-1:4"},
		{Name: "array", File: banner + "array real general\n2 3\n1\n2\n3\n4\n5\n6\n", Edges: "r1-c1:1 r1-c2:3 r1-c3:5 r2-c1:2 r2-c2:4 r2-c3:6"},
		{Name: "symmetric array", File: banner + "array real symmetric\n3 3\n1\n2\n3\n4\n5\n6\n", Edges: "1-2:2 1-3:3 2-3:5"},
		{Name: "skew array", Opts: directed, File: banner + "array real skew-symmetric\n2 2\n7\n", Edges: "1-2:-7 2-1:7"},

		{Name: "skew undirected", File: banner + "coordinate real skew-symmetric\n", Err: "line 1", Is: graphio.ErrDirected},
		{Name: "symmetric directed", Opts: directed, File: symmetric, Err: "has no directions"},
		{Name: "complex", File: banner + "coordinate complex general\n", Err: `line 1: "complex" is not supported`},
		{Name: "short banner", File: banner, Err: "line 1: a Matrix Market file starts with"},
		{Name: "not square", File: symmetric + "2 3 0\n", Err: "line 2: a symmetric or directed matrix must be square"},
		{Name: "both triangles", File: symmetric + "2 2 2\n2 1 1\n1 2 1\n", Err: "line 4: row 1, column 2 of this symmetric matrix is already set by line 3"},
		{Name: "cut short", File: symmetric + "2 2 2\n2 1 1\n", Err: "line 2: 2 entries are declared"},
		{Name: "too long", File: symmetric + "2 2 0\n2 1 1\n", Err: "line 3: more entries"},
		{Name: "no value", File: symmetric + "2 2 1\n2 1\n", Err: `line 3: expected "ROW COLUMN VALUE"`},
		{Name: "column too high", File: general + "3 2 1\n3 3 1\n", Err: `line 3: column "3" is not a number from 1 to 2`},
		{Name: "huge", File: symmetric + "1000000000000 1000000000000 1\n", Err: "line 2: 1000000000000 nodes do not fit"},
		{Name: "huge and empty", File: banner + "array real general\n0 1000000000\n", Err: "nodes are too many"},
	})
}

func TestTwoSides(t *testing.T) {
	costs := graphio.AsAssignment()
	readtest.Check(t, []readtest.Case{
		{Name: "symmetric", File: "%%MatrixMarket matrix array real symmetric\n2 2\n0\n2\n3\n", With: costs, Edges: "r1-c1:0 r1-c2:2 r2-c1:2 r2-c2:3", Warning: readtest.Quiet},
		{Name: "sparse", File: "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 7\n", With: costs, Edges: "r1-c2:7 r2-c1:7", Warning: readtest.Quiet},
		{Name: "skew", File: "%%MatrixMarket matrix array real skew-symmetric\n2 2\n4\n", With: costs, Edges: "r1-c1:0 r1-c2:-4 r2-c1:4 r2-c2:0", Warning: readtest.Quiet},
	})
}
