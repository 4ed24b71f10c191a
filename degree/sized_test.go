package degree_test

import (
	"errors"
	"testing"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/degree"
)

func TestAWitnessThatASizeIsTooSmallFailsOnceItIsEnough(t *testing.T) {
	star := instance{edges: once(0, 1, 0, 2, 0, 3), min: []int64{1, 1, 1, 1}, max: []int64{3, 3, 3, 3}, size: blossom.Exactly(2)}
	_, err := degree.Solve(star.graph(t), star.problem())
	var witness *degree.InfeasibleError
	if star.checkWitness(t, "star", err); !errors.As(err, &witness) || witness.Smallest() != 3 {
		t.Fatalf("got %v", err)
	}
	star.edges = once(0, 1, 0, 2, 0, 3, 2, 3)
	if err := witness.Verify(star.graph(t)); !errors.Is(err, blossom.ErrNotVerified) {
		t.Errorf("with two edges enough, got %v", err)
	}
}

func TestSizesWithLowerBoundsOnADenseGraph(t *testing.T) {
	const n = 60
	in := instance{minimize: true}
	for u := range int64(n) {
		in.min, in.max = append(in.min, 1+u%2), append(in.max, 3)
		for v := range u {
			in.edges = append(in.edges, edge{v, u, float64(u*v%97 + u + v), 1})
		}
	}
	for size, want := range map[blossom.Size]int64{blossom.Exactly(44): 0, blossom.Exactly(45): 45, blossom.Exactly(70): 70, blossom.MaxSize: 90, blossom.Exactly(91): 0} {
		in.size = size
		if got := sizeOf(in.solve(t, size.String())); got != want {
			t.Errorf("%v: got %d edges, want %d", size, got, want)
		}
	}
}

func TestASizeWithLowerBoundsThatWouldOverflowIsRefused(t *testing.T) {
	in := instance{
		edges: []edge{{0, 1, 1, unlimited}, {1, 2, 1, unlimited}, {2, 0, 1, unlimited}},
		min:   []int64{1, 1, 1}, max: []int64{unlimited, unlimited, unlimited}, size: blossom.Exactly(1 << 59),
	}
	if _, err := degree.Solve(in.graph(t), in.problem()); !errors.Is(err, blossom.ErrInvalidInput) {
		t.Errorf("got %v", err)
	}
}
