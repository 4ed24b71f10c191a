package certify

import (
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/dual"
)

func TestTreeRejectsEachFlaw(t *testing.T) {
	// The cycle 1-2 costs 0, and 3 is out of reach.
	g := Graph{N: 4, U: []int32{0, 1, 2, 3}, V: []int32{1, 2, 1, 0}, W: []int64{-5, 2, -2, 9}, ID: func(v int32) int64 { return int64(v) }}
	const far = dual.Unlimited
	if err := Tree(g, 0, dual.Tree{Distance: []int64{0, 5, 3, far}, Last: []int32{none, 0, 1, none}}); err != nil {
		t.Fatal(err)
	}
	for want, tree := range map[string]dual.Tree{
		"start at the source": {Distance: []int64{1, 6, 4, far}, Last: []int32{none, 0, 1, none}},
		"arc from 0 to 1":     {Distance: []int64{0, 6, 4, far}, Last: []int32{none, 0, 1, none}},
		"arc from 1 to 2":     {Distance: []int64{0, 5, far, far}, Last: []int32{none, 0, none, none}},
		"last arc to node 1":  {Distance: []int64{0, 4, 2, far}, Last: []int32{none, 0, 1, none}},
		"last arc to node 2":  {Distance: []int64{0, 5, 3, far}, Last: []int32{none, 0, 0, none}},
		"last arc to node 3":  {Distance: []int64{0, 5, 3, 9}, Last: []int32{none, 0, 1, none}},
		"circle":              {Distance: []int64{0, 4, 2, far}, Last: []int32{none, 2, 1, none}},
	} {
		if err := Tree(g, 0, tree); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
