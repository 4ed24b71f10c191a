package blossom_test

import (
	"math"
	"testing"

	"github.com/blossom/blossom"
)

func TestSize(t *testing.T) {
	for _, test := range []struct {
		size  blossom.Size
		count int64
		exact bool
		text  string
	}{
		{0, 0, false, "Size(0)"},
		{3, 0, false, "Size(3)"},
		{blossom.MaxSize, 0, false, "MaxSize"},
		{blossom.Perfect, 0, false, "Perfect"},
		{blossom.Exactly(0), 0, true, "Exactly(0)"},
		{blossom.Exactly(3), 3, true, "Exactly(3)"},
		{blossom.Exactly(-1), -1, true, "Exactly(-1)"},
		{blossom.Exactly(math.MaxInt64), 1<<62 - 1, true, "Exactly(4611686018427387903)"},
		{blossom.Exactly(math.MinInt64), 1 - 1<<62, true, "Exactly(-4611686018427387903)"},
	} {
		if count, exact := test.size.Count(); count != test.count || exact != test.exact || test.size.String() != test.text {
			t.Errorf("%v counts %d, %v; want %s, %d, %v", test.size, count, exact, test.text, test.count, test.exact)
		}
	}
}
