package graphio_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/blossom/blossom/graphio"
)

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

		{name: "cut short", file: head + "1 0 0\n", err: "line 1: 2 cities are declared, but a section ends after 1"},
		{name: "too long", file: head + "1 0 0\n2 0 0\n3 0 0\n", err: `line 6: node "3"`},
		{name: "city twice", file: head + "1 0 0\n1 0 0\n", err: "line 5: city 1 is already on line 4"},
		{name: "third coordinate", file: head + "1 0 0 0\n", err: `line 4: expected "CITY X Y"`},
		{name: "NaN", file: head + "1 NaN 0\n", err: `line 4: the coordinate "NaN" is not a number`},
		{name: "infinity", file: head + "1 0 inf\n", err: `line 4: the coordinate "inf" is beyond`},
		{name: "after EOF", file: head + "1 0 0\n2 0 0\nEOF\nNAME: next\n", err: "line 7"},
		{name: "fixed edges", file: head + "FIXED_EDGES_SECTION\n", err: `line 4: "FIXED_EDGES_SECTION" is not`},
		{name: "other weight type", file: "EDGE_WEIGHT_TYPE : XRAY1\n", err: `line 1: the EDGE_WEIGHT_TYPE "XRAY1" is not supported`},
		{name: "no weight type", file: "DIMENSION: 1\nNODE_COORD_SECTION\n", err: "line 2: DIMENSION and EDGE_WEIGHT_TYPE must"},
		{name: "huge", file: "DIMENSION: 1000000000000\n", err: "line 1: 1000000000000 cities are over the limit of 1000000"},
	})
}

const asymmetricTSP = "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 1\n2 99\n"

func TestTSPLIBExplicit(t *testing.T) {
	file := func(format, weights string) string {
		return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format + "\nEDGE_WEIGHT_SECTION\n" + weights
	}
	cases := []readCase{
		{name: "ATSP", file: asymmetricTSP, opts: graphio.ReadOptions{Directed: true}, edges: "1-2:1 2-1:2"},
		{name: "ATSP undirected", file: asymmetricTSP, err: "line 1", is: graphio.ErrDirected},
		{name: "asymmetric", file: file("FULL_MATRIX", "0 1 2 3\n7"), err: "line 6: city 2 to 1 weighs 7"},
		{name: "cut short", file: file("UPPER_ROW", "1 2\nEOF"), err: "line 4: 4 cities need 6 weights"},
		{name: "too long", file: file("UPPER_ROW", "1 2 3 4 5 6 7"), err: "line 5: more weights"},
		{name: "no matrix", file: file("FUNCTION", ""), err: "line 4: EDGE_WEIGHT_SECTION needs"},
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
		cases = append(cases, readCase{name: format, file: file(format, weights), edges: "1-2:1 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6"})
	}
	checkReads(t, cases)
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
		g := mustRead(t, "DIMENSION: 300\nEDGE_WEIGHT_TYPE: "+name+"\nNODE_COORD_SECTION\n"+section).Graph()
		for i, a := range cities {
			for j, b := range cities[:i] {
				if got, want := weightsBetween(g, int64(i), int64(j))[0], formula(a, b); got != want {
					t.Fatalf("%s from %v to %v is %v, want %v", name, a, b, got, want)
				}
			}
		}
	}
}
