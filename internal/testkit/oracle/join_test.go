package oracle

import (
	"maps"
	"testing"
)

func TestJoinsOfATriangleWithALoop(t *testing.T) {
	got := Joins([]int32{0, 1, 2, 1}, []int32{1, 2, 0, 1}, []int64{1, 2, -4, -10})
	if want := map[uint]int64{0: -11, 0b011: -12, 0b110: -13, 0b101: -14}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCoveringWalksOfAStar(t *testing.T) {
	got := CoveringWalks([]int32{0, 0, 0}, []int32{1, 2, 3}, []int64{1, 2, 4}, 1)
	if want := map[int32]int64{0: 13, 1: 14, 2: 11, 3: 9}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
