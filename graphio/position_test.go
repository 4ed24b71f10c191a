package graphio_test

import (
	"fmt"
	"testing"

	"github.com/blossom/blossom/internal/testkit/readtest"
)

func TestPosition(t *testing.T) {
	const oneCity = "DIMENSION: 1\nEDGE_WEIGHT_TYPE: "
	for file, want := range map[string]string{
		`graph { a [pos="1.5,-2!"] }`:                    "1.5 -2 true",
		`graph { a [pos="left"] }`:                       "0 0 false",
		`graph { a -- b [pos="1,2"] }`:                   "0 0 false",
		"a,b,1":                                          "0 0 false",
		oneCity + "GEO\nNODE_COORD_SECTION\n1 10.75 -20": "-20 11.25 true",
		oneCity + "ATT\nNODE_COORD_SECTION\n1 1 2\nDISPLAY_DATA_SECTION\n1 3 4": "3 4 true",
	} {
		if got := fmt.Sprint(readtest.MustRead(t, file).Position(0)); got != want {
			t.Errorf("%q: got %s, want %s", file, got, want)
		}
	}
}
