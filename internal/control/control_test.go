package control

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestNewAppliesOptionsInOrderAndSkipsNil(t *testing.T) {
	with := func(ctx context.Context) func(*Settings) { return func(s *Settings) { s.Context = ctx } }
	if m := New([]func(*Settings){with(context.Background()), nil, with(t.Context())}); m.Context != t.Context() {
		t.Errorf("context %v, want the last one given", m.Context)
	}
}

func TestMonitorThatCannotStop(t *testing.T) {
	for _, m := range []Monitor{{}, {Settings: Settings{Context: context.Background()}}} {
		m.Begin(1)
		if err := m.Spend(3 * stride); err != nil || m.Work() != 3*stride {
			t.Errorf("error %v, work %d", err, m.Work())
		}
	}
}

func TestSpendNoticesCancellationWithinAStride(t *testing.T) {
	for _, cause := range []error{context.Canceled, errors.New("shutting down")} {
		ctx, cancel := context.WithCancelCause(t.Context())
		m := Monitor{Settings: Settings{Context: ctx}}
		if err := m.Spend(1); err != nil {
			t.Errorf("error %v", err)
		}
		cancel(cause)
		if err := m.Spend(stride - 1); err != nil {
			t.Errorf("looked before a stride was over: %v", err)
		}
		for _, err := range []error{m.Spend(1), m.Spend(0), m.Err()} {
			if !errors.Is(err, context.Canceled) || !errors.Is(err, cause) {
				t.Errorf("got %v, want a cancellation caused by %v", err, cause)
			}
		}
	}
}

func TestProgressIsSparseAndRises(t *testing.T) {
	var got [][2]int64
	m := Monitor{Settings: Settings{Report: func(done, total int64) { got = append(got, [2]int64{done, total}) }}}
	m.Begin(10)
	for _, step := range []struct{ work, remaining int }{
		{1, 9}, // too soon
		{stride, 6},
		{stride, 8}, // started over
		{0, 5},
		{stride, 0}, // the last step waits for Finish
	} {
		if err := m.Spend(step.work); err != nil {
			t.Fatal(err)
		}
		m.Remaining(int64(step.remaining))
	}
	m.Finish()
	if want := [][2]int64{{0, 10}, {4, 10}, {5, 10}, {9, 10}, {10, 10}}; !slices.Equal(got, want) {
		t.Errorf("reports %v, want %v", got, want)
	}
}

func TestEachHalvingOfTheTreesIsAboutTheSameStep(t *testing.T) {
	const total = 1_000_000
	var percents []int64
	m := Monitor{Settings: Settings{Report: func(done, _ int64) { percents = append(percents, 100*done/total) }}}
	m.Begin(total)
	// A second search follows the first, and takes three times as long.
	for _, step := range [][2]int{{1, 100_000}, {1, 10_000}, {1, 1000}, {1, 100}, {1, 0}, {15, 5000}} {
		if err := m.Spend(step[0] * stride); err != nil {
			t.Fatal(err)
		}
		m.Unmatched(int64(step[1]))
	}
	m.Finish()
	if want := []int64{0, 16, 33, 49, 66, 84, 92, 100}; !slices.Equal(percents, want) {
		t.Errorf("reports %v percent, want %v", percents, want)
	}
}
