package oracle

import (
	"slices"
	"testing"
)

func TestMatchings(t *testing.T) {
	for _, test := range []struct {
		name    string
		n       int
		u, v    []int32
		w, want []int64
	}{
		{"no nodes", 0, nil, nil, nil, []int64{0}},
		{"a loop", 2, []int32{1}, []int32{1}, []int64{9}, []int64{0}},
		{"negative parallel edges", 2, []int32{0, 1, 0}, []int32{1, 0, 1}, []int64{-5, -2, -7}, []int64{0, -2}},
		{"a path with a heavy middle", 4, []int32{0, 1, 2}, []int32{1, 2, 3}, []int64{1, 9, 2}, []int64{0, 9, 3}},
		{"a star", 4, []int32{0, 0, 0}, []int32{1, 2, 3}, []int64{1, 3, 2}, []int64{0, 3}},
		{"two joined triangles", 6, []int32{0, 1, 2, 3, 4, 5, 2}, []int32{1, 2, 0, 4, 5, 3, 3}, []int64{1, 5, 6, 7, 2, 8, -4}, []int64{0, 8, 14, -1}},
	} {
		if got := Matchings(test.n, test.u, test.v, test.w); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}
