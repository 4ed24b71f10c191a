package tjoin

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom"
	"gonum.org/v1/gonum/graph/simple"
)

func TestVerifyRefusesATamperedTour(t *testing.T) {
	star, err := blossom.NewGraph(4, []int32{0, 0, 0}, []int32{1, 2, 3}, []float64{1, 2, 4})
	if err != nil {
		t.Fatal(err)
	}
	for want, tamper := range map[string]func(*Tour){
		"breaks off at node 1":    func(t *Tour) { slices.Reverse(t.steps) },
		"breaks off at node 3":    func(t *Tour) { t.ends[0] = 3 },
		"ends at node 0":          func(t *Tour) { t.steps = t.steps[:3] },
		"not the edges that were": func(t *Tour) { t.steps = slices.Delete(t.steps, 1, 3) },
		"the duals do not fit":    func(t *Tour) { t.twice.Moats = nil },
		"does not balance":        func(t *Tour) { t.ends[1] = open }, // ending at node 3 would be shorter
		"the edges weigh 11":      func(t *Tour) { t.answer.Weight-- },
	} {
		tour, err := Postman(star, simple.Node(1), simple.Node(2))
		if err != nil {
			t.Fatal(err)
		}
		tamper(tour)
		if err := tour.Verify(star); !errors.Is(err, blossom.ErrNotVerified) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
