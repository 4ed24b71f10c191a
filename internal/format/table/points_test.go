package table_test

import (
	"math"
	"testing"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestPoints(t *testing.T) {
	const named, numbered, quiet = "a-b:5", "1-2:5", readtest.Quiet
	points := graphio.ReadOptions{Format: "points"}
	readtest.Check(t, []readtest.Case{
		{Name: "named", File: "name,x,y\na,0,0\nb,3,4", Edges: named, Warning: quiet},
		{Name: "bare", File: "X;Y\n0,5;0\n3,5;4", Edges: numbered, Warning: quiet},
		{Name: "in space", File: "Wells\nsite pos_z pos_x pos_y depth\na 0 0 0 9\nb 2 3 6 1", Edges: "a-b:7", Warning: quiet},
		{Name: "pandas", File: ",town,easting,northing\n0,a,0,0\n1,b,3,4", Edges: named, Warning: quiet},
		{Name: "R", File: "\"x\" \"y\"\n\"a\" 0 0\n\"b\" 3 4", Edges: named, Warning: quiet},
		{Name: "NumPy", File: "# x y\n5e-01 0e+00\n3.5e+00 4e+00", Edges: numbered, Warning: quiet},
		{Name: "no titles", File: "a 0 0\nb 3 4", Opts: points, Edges: named, Warning: quiet},
		{Name: "other titles", File: "id,age,score\n7,0,0\n9,3,4", Opts: points, Edges: "7-9:5", Warning: quiet},
		{Name: "chosen", File: "unit,ward,age,score\na,1,0,0\nb,2,3,4", With: graphio.WithCoordinates("AGE", "4"), Edges: named, Warning: quiet},
		{Name: "on a line", File: "age\n2\n7", With: graphio.WithCoordinates("age"), Edges: numbered},

		{Name: "whole numbers", File: "x,y\n10,10\n13,14", Edges: numbered, Warning: "could be the ends of edges"},
		{Name: "node numbers", File: "x,y\n1,2\n2,3", Edges: "1-2:1 2-3:1", Warning: "could be coordinates"},
		{Name: "weighted edges", File: "x,y,cost\n10,20,3", Edges: "10-20:3", Warning: quiet},
		{Name: "edges with places", File: "u,v,weight,lat,lon\n1,2,3,50.5,8.5", Edges: "1-2:3", Warning: quiet},
		{Name: "told edges", File: "name,x,y\na,1.5,2", Opts: graphio.ReadOptions{Format: "csv"}, Edges: "a-1.5:2", Warning: quiet},
		{Name: "untitled", File: "a,0.5,1\nb,3.5,4", Edges: "a-0.5:1 b-3.5:4", Warning: "could be a coordinate"},
		{Name: "a total", File: "name,x,y\na,0,0\nTotal,3,4", Edges: "a-Total:5", Warning: "remove it if it holds sums"},
		{Name: "equal names", File: "name,x,y\na,0,0\na,3,4", Edges: numbered, Warning: "line 3 has no name of its own"},
		{Name: "two sets", File: "name,x1,x,y,home_x,home_y\na,1,0,0,1,1\nb,1,3,4,1,1", Edges: named, Warning: `could be in columns "home_x", "home_y"`},

		{Name: "missing", File: "name,x,y\na,0,0\nb,1,1\nc,,4", Err: `line 4: the coordinate in column "x" is missing`},
		{Name: "swapped", File: "lat,lon\n120,30\n1,1", Err: "line 2: the coordinate \"120\" in column \"lat\" is beyond the limit of ±90"},
		{Name: "unknown column", File: "x,y\n1,2", With: graphio.WithCoordinates("z"), Err: `no column "z"`},
		{Name: "directed", File: "x,y\n1.5,2", Opts: graphio.ReadOptions{Directed: true}, Err: "has no directions"},
	})
}

func TestGreatCircles(t *testing.T) {
	const degree = 6371.0088 * math.Pi / 180
	for file, want := range map[string]float64{
		"lat,lon\n0,179.5\n0,-179.5":                         degree,
		"site,Longitude (°),Latitude (°)\na,10,90\nb,-70,45": 45 * degree,
		"stop_lat,stop_lng\n60,0\n60,180":                    60 * degree,
	} {
		if got := readtest.WeightsBetween(readtest.MustRead(t, file).Graph(), 0, 1)[0]; math.Abs(got-want) > 1e-9 {
			t.Errorf("%q: %v km, want %v", file, got, want)
		}
	}
	if x, y, _ := readtest.MustRead(t, "lat,lon\n5,179\n6,-179").Position(1); x != 181 || y != 6 {
		t.Errorf("a place across the date line is drawn at %v, %v", x, y)
	}
}
