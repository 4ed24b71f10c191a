package oracle

import (
	"maps"
	"math"
	"testing"
)

func TestSubgraphs(t *testing.T) {
	const unlimited = math.MaxInt64
	triangle := func(capacity, least, most int64) DegreeProblem {
		return DegreeProblem{
			[]int32{0, 1, 2}, []int32{1, 2, 0}, []int64{5, -1, 3}, []int64{capacity, capacity, capacity},
			[]int64{least, least, least}, []int64{most, most, most},
		}
	}
	for name, test := range map[string]struct {
		problem DegreeProblem
		want    map[int64]int64
	}{
		"no nodes":        {DegreeProblem{}, map[int64]int64{0: 0}},
		"a loop adds 2":   {DegreeProblem{[]int32{0}, []int32{0}, []int64{7}, []int64{unlimited}, []int64{1}, []int64{5}}, map[int64]int64{1: 7, 2: 14}},
		"an odd total":    {triangle(unlimited, 3, 3), map[int64]int64{}},
		"no copies":       {triangle(0, 0, 2), map[int64]int64{0: 0}},
		"edge covers":     {triangle(1, 1, unlimited), map[int64]int64{2: 8, 3: 7}},
		"reusable edges":  {triangle(unlimited, 0, 2), map[int64]int64{0: 0, 1: 5, 2: 10, 3: 7}},
		"single copies":   {triangle(1, 0, 2), map[int64]int64{0: 0, 1: 5, 2: 8, 3: 7}},
		"too few to take": {triangle(1, 3, 4), map[int64]int64{}},
	} {
		if got := Subgraphs(test.problem); !maps.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}
