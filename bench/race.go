package main

import (
	"fmt"
	"time"
)

// A measurement is the outcome and the cost of one solve.
type measurement struct {
	optimum   float64
	elapsed   time.Duration
	allocated uint64 // bytes; known for the library alone
}

func (m measurement) perCall(repeats int) measurement {
	return measurement{m.optimum, m.elapsed / time.Duration(repeats+1), m.allocated / uint64(repeats+1)}
}

// A solver solves the same problem from scratch on every call.
type solver func() (measurement, error)

// race returns each side's fastest run. The sides take turns, so that a slow
// spell on the machine falls on both.
func race(runs int, library, lemon solver) (ours, theirs measurement, err error) {
	for run := range runs {
		reference, err := lemon()
		if err != nil {
			return ours, theirs, fmt.Errorf("running LEMON: %w", err)
		}
		attempt, err := library()
		if err != nil {
			return ours, theirs, err
		}
		if attempt.optimum != reference.optimum {
			return ours, theirs, fmt.Errorf("our optimum is %.0f, but LEMON's is %.0f", attempt.optimum, reference.optimum)
		}
		if run == 0 || attempt.elapsed < ours.elapsed {
			ours = attempt
		}
		if run == 0 || reference.elapsed < theirs.elapsed {
			theirs = reference
		}
	}
	return ours, theirs, nil
}
