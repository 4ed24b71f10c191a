package graphio_test

import "testing"

func TestTSPLIB(t *testing.T) {
	const head = "DIMENSION : 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
	checkReads(t, []readCase{
		{name: "half rounds up", file: head + "1 0 0\n2 1.5 2\nEOF\n", edges: "1-2:3"},
		{name: "ceiling", file: "DIMENSION: 2\nEDGE_WEIGHT_TYPE: CEIL_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n", edges: "1-2:2"},
		{name: "any order, no EOF", file: head + "2 1e0 1\n1 0 0", edges: "1-2:1"},
		{
			name:  "complete graph",
			file:  "name: a, b\ntype: tsp (three)\ndimension: 3\nedge_weight_type: euc_2d\nnode_coord_section\n1 0 0\n2 3 0\n3 0 -4\neof\n",
			edges: "1-2:3 1-3:4 2-3:5",
		},

		{name: "cut short", file: head + "1 0 0\n", err: "line 1: 2 cities are declared, but the file ends after 1"},
		{name: "too long", file: head + "1 0 0\n2 0 0\n3 0 0\n", err: `line 6: node "3"`},
		{name: "city twice", file: head + "1 0 0\n1 0 0\n", err: "line 5: city 1 is already on line 4"},
		{name: "third coordinate", file: head + "1 0 0 0\n", err: "line 4: expected a city"},
		{name: "NaN", file: head + "1 NaN 0\n", err: `line 4: the coordinate "NaN" is not a number`},
		{name: "infinity", file: head + "1 0 inf\n", err: `line 4: the coordinate "inf" is beyond`},
		{name: "after EOF", file: head + "1 0 0\n2 0 0\nEOF\nNAME: next\n", err: "line 7"},
		{name: "fixed edges", file: head + "FIXED_EDGES_SECTION\n", err: `line 4: "FIXED_EDGES_SECTION" is not`},
		{name: "other weight type", file: "EDGE_WEIGHT_TYPE : GEO\n", err: `line 1: the EDGE_WEIGHT_TYPE "GEO" is not supported`},
		{name: "no weight type", file: "DIMENSION: 1\nNODE_COORD_SECTION\n", err: "line 2: DIMENSION and EDGE_WEIGHT_TYPE must"},
		{name: "huge", file: "DIMENSION: 1000000000000\n", err: "line 1: 1000000000000 cities are over the limit of 1000000"},
	})
}
