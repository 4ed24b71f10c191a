package tsplib_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestTSPLIB(t *testing.T) {
	const head = "DIMENSION : 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
	readtest.Check(t, []readtest.Case{
		{Name: "half rounds up", File: head + "1 0 0\n2 1.5 2\nEOF\n", Edges: "1-2:3"},
		{Name: "ceiling", File: "DIMENSION: 2\nEDGE_WEIGHT_TYPE: CEIL_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n", Edges: "1-2:2"},
		{Name: "any order, no EOF", File: head + "2 1e0 1\n1 0 0", Edges: "1-2:1"},
		{
			Name:  "complete graph",
			File:  "name: a, b\ntype: tsp (three)\ndimension: 3\nedge_weight_type: euc_2d\nnode_coord_section\n1 0 0\n2 3 0\n3 0 -4\neof\n",
			Edges: "1-2:3 1-3:4 2-3:5",
		},

		{Name: "cut short", File: head + "1 0 0\n", Err: "line 1: 2 cities are declared, but a section ends after 1"},
		{Name: "too long", File: head + "1 0 0\n2 0 0\n3 0 0\n", Err: `line 6: node "3"`},
		{Name: "city twice", File: head + "1 0 0\n1 0 0\n", Err: "line 5: city 1 is already on line 4"},
		{Name: "third coordinate", File: head + "1 0 0 0\n", Err: `line 4: expected "CITY X Y"`},
		{Name: "NaN", File: head + "1 NaN 0\n", Err: `line 4: the coordinate "NaN" is not a number`},
		{Name: "infinity", File: head + "1 0 inf\n", Err: `line 4: the coordinate "inf" is beyond`},
		{Name: "after EOF", File: head + "1 0 0\n2 0 0\nEOF\nNAME: next\n", Err: "line 7"},
		{Name: "fixed edges", File: head + "FIXED_EDGES_SECTION\n", Err: `line 4: "FIXED_EDGES_SECTION" is not`},
		{Name: "other weight type", File: "EDGE_WEIGHT_TYPE : XRAY1\n", Err: `line 1: the EDGE_WEIGHT_TYPE "XRAY1" is not supported`},
		{Name: "no weight type", File: "DIMENSION: 1\nNODE_COORD_SECTION\n", Err: "line 2: DIMENSION and EDGE_WEIGHT_TYPE must"},
		{Name: "huge", File: "DIMENSION: 1000000000000\n", Err: "line 1: 1000000000000 cities are over the limit of 1000000"},
	})
}

const asymmetricTSP = "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1\n2 99\n"

func TestTSPLIBExplicit(t *testing.T) {
	file := func(format, weights string) string {
		return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format + "\nEDGE_WEIGHT_SECTION\n" + weights
	}
	cases := []readtest.Case{
		{Name: "ATSP", File: asymmetricTSP, Opts: graphio.ReadOptions{Directed: true}, Edges: "1-2:1 2-1:2"},
		{Name: "ATSP undirected", File: asymmetricTSP, Err: "line 1", Is: graphio.ErrDirected},
		{Name: "asymmetric", File: file("FULL_MATRIX", "0 1 2 3\n7"), Err: "line 6: city 2 to 1 weighs 7"},
		{Name: "cut short", File: file("UPPER_ROW", "1 2\nEOF"), Err: "line 4: 4 cities need 6 weights"},
		{Name: "too long", File: file("UPPER_ROW", "1 2 3 4 5 6 7"), Err: "line 5: more weights"},
		{Name: "no matrix", File: file("FUNCTION", ""), Err: "line 4: EDGE_WEIGHT_SECTION needs"},
	}
	for format, weights := range map[string]string{
		"FULL_MATRIX":    "0 1 2 3 1 0 4 5\n2 4 0 6 3 5 6 0",
		"UPPER_ROW":      "1 2 3 4 5 6",
		"LOWER_COL":      "1 2 3 4 5 6",
		"LOWER_ROW":      "1 2 4 3 5 6",
		"UPPER_COL":      "1 2 4 3 5 6",
		"UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0",
		"LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
		"LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0",
		"UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
	} {
		cases = append(cases, readtest.Case{Name: format, File: file(format, weights), Edges: "1-2:1 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6"})
	}
	readtest.Check(t, cases)
}

// The readers take other routes to these weights than TSPLIB's formulas do.
func TestTSPLIBMetricsAgreeWithTheirFormulas(t *testing.T) {
	radians := func(x float64) float64 { return 3.141592 * (math.Trunc(x) + 5*(x-math.Trunc(x))/3) / 180 }
	formulas := map[string]func(a, b [2]float64) float64{
		"ATT": func(a, b [2]float64) float64 {
			dx, dy := a[0]-b[0], a[1]-b[1]
			return math.Ceil(math.Sqrt((dx*dx + dy*dy) / 10))
		},
		"GEO": func(a, b [2]float64) float64 {
			q1 := math.Cos(radians(a[1]) - radians(b[1]))
			q2, q3 := math.Cos(radians(a[0])-radians(b[0])), math.Cos(radians(a[0])+radians(b[0]))
			return math.Floor(6378.388*math.Acos(min(1, ((1+q1)*q2-(1-q1)*q3)/2)) + 1)
		},
	}
	random, cities, section := rand.New(rand.NewPCG(1, 2)), make([][2]float64, 300), ""
	for i := range cities {
		cities[i] = [2]float64{float64(random.IntN(360))/2 - 90, float64(random.IntN(720))/2 - 180}
		section += fmt.Sprintln(i+1, cities[i][0], cities[i][1])
	}
	for name, formula := range formulas {
		g := readtest.MustRead(t, "DIMENSION: 300\nEDGE_WEIGHT_TYPE: "+name+"\nNODE_COORD_SECTION\n"+section).Graph()
		for i, a := range cities {
			for j, b := range cities[:i] {
				if got, want := readtest.WeightsBetween(g, int64(i), int64(j))[0], formula(a, b); got != want {
					t.Fatalf("%s from %v to %v is %v, want %v", name, a, b, got, want)
				}
			}
		}
	}
}
