package events

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMeetFindsTheNearestAncestorAndClearsItsMarks(t *testing.T) {
	const n = 30
	r, climber := rand.New(rand.NewPCG(1, 1)), NewClimber(n)
	for reach := 1; reach <= n; reach++ { // from a path to a bushy tree
		parents := []vertex{none}
		for v := 1; v < n; v++ {
			parents = append(parents, vertex(v-1-r.IntN(min(v, reach))))
		}
		for pair := range vertex(n * n) {
			a, b := pair/n, pair%n
			want, other := a, b
			for want != other { // a parent is less than its child
				want, other = min(want, other), parents[max(want, other)]
			}
			if got := climber.Meet(a, b, func(v vertex) vertex { return parents[v] }); got != want || slices.Contains(climber, true) {
				t.Fatalf("in %v, %d and %d meet at %d, want %d; the marks are %v", parents, a, b, got, want, climber)
			}
		}
	}
}

func TestMeetCostsTheDistanceAndNotTheDepth(t *testing.T) {
	const depth, distance = 100_000, 10
	calls := 0
	NewClimber(depth+1).Meet(depth, depth-distance, func(v vertex) vertex {
		calls++
		return v - 1
	})
	if calls > 4*(distance+1) {
		t.Errorf("asked for %d parents", calls)
	}
}
