package main

import (
	"errors"
	"strings"
	"testing"
	"time"
)

func TestRaceAlternatesAndKeepsTheFastest(t *testing.T) {
	var turns []string
	scripted := func(name string, times ...time.Duration) solver {
		return func() (measurement, error) {
			turns = append(turns, name)
			next := times[0]
			times = times[1:]
			return measurement{elapsed: next}, nil
		}
	}
	ours, theirs, err := race(3, scripted("ours", 5, 3, 4), scripted("lemon", 7, 9, 8))
	if err != nil || ours.elapsed != 3 || theirs.elapsed != 7 {
		t.Errorf("got %v, %v and error %v, want 3ns and 7ns", ours.elapsed, theirs.elapsed, err)
	}
	if got, want := strings.Join(turns, " "), "lemon ours lemon ours lemon ours"; got != want {
		t.Errorf("the turns were %q, want %q", got, want)
	}
}

func TestRaceFailsUnlessBothSidesAgree(t *testing.T) {
	finds := func(optimum float64) solver {
		return func() (measurement, error) { return measurement{optimum: optimum}, nil }
	}
	fails := func() (measurement, error) { return measurement{}, errors.New("broken") }
	for _, test := range []struct {
		library, lemon solver
		want           string
	}{
		{finds(41), finds(42), "our optimum is 41, but LEMON's is 42"},
		{fails, finds(0), "broken"},
		{finds(0), fails, "running LEMON: broken"},
	} {
		if _, _, err := race(1, test.library, test.lemon); err == nil || err.Error() != test.want {
			t.Errorf("got error %v, want %q", err, test.want)
		}
	}
}
