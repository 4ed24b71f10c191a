package events

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blossom/blossom/blossomdata"
)

type timed struct {
	v    vertex
	due  int64
	turn int // 1 if postponed, else 0
}

// A sortedList is the model of an Queue.
type sortedList []timed

func (l *sortedList) cancel(v vertex) {
	*l = slices.DeleteFunc(*l, func(a timed) bool { return a.v == v })
}

func (l *sortedList) push(next timed) {
	if slices.ContainsFunc(*l, func(a timed) bool { return a.v == next.v && a.due <= next.due }) {
		return
	}
	l.cancel(next.v)
	*l = append(*l, next)
	slices.SortStableFunc(*l, func(a, b timed) int { return cmp.Or(cmp.Compare(a.due, b.due), a.turn-b.turn) })
}

func TestQueueAgreesWithSortedList(t *testing.T) {
	const n = 40
	for seed := range uint64(63) {
		rng, a := rand.New(rand.NewPCG(seed, 0)), NewQueue(n)
		var model sortedList
		var now int64
		for step := range 3000 {
			switch v, op := vertex(rng.IntN(n)), rng.IntN(500); {
			case op == 0:
				a.Reset()
				model, now = nil, 0
			case op < 40:
				a.Cancel(v)
				model.cancel(v)
			case op < 70:
				a.Postpone(v)
				model.push(timed{v, now, 1})
			case op < 320:
				// The seed sets the scale, from nothing but ties to times just short of Never.
				due := now + rng.Int64N(Never-now)>>(seed+rng.Uint64N(12))
				a.Push(v, due)
				model.push(timed{v, due, 0})
			default:
				want := vertex(blossomdata.None)
				if len(model) > 0 {
					want, now, model = model[0].v, model[0].due, model[1:]
				}
				if got := a.Next(); got != want {
					t.Fatalf("seed %d, step %d: Next gave %d, want %d", seed, step, got, want)
				}
			}
			if busy := len(model) > 0 && model[0].due == now && model[0].turn == 0; a.Now() != now || a.Busy() != busy {
				t.Fatalf("seed %d, step %d: now is %d and busy %t, want %d and %t", seed, step, a.Now(), a.Busy(), now, busy)
			}
		}
	}
}
