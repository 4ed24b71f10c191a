// Package control carries a caller's options through a solve: when to stop,
// and whom to tell about progress. It also starts the goroutines of a solve.
package control

import (
	"context"
	"errors"
	"fmt"
)

// Settings is what the options of package blossom fill in.
type Settings struct {
	Context context.Context
	Report  func(done, total int64)
	Gabow   bool  // skip the tuned search
	Exact   bool  // refine until the gap is 0
	Invalid error // what is wrong with an option
}

// stride is the work between two looks at the context. A unit of work is about
// one edge visited, so a stride is a few milliseconds at most.
const stride = 1 << 14

// A Monitor watches one solve. The zero value never stops it and reports nothing.
type Monitor struct {
	Settings
	work        int64
	nextLook    int64
	done, total int64
	nextReport  int64
	endedAt     int64 // the work at which a search first had no tree left, or 0
}

// New returns a monitor with the options applied.
func New[Option ~func(*Settings)](options []Option) *Monitor {
	m := new(Monitor)
	Apply(m, options)
	return m
}

// Apply applies the options to a monitor that is as new.
func Apply[Option ~func(*Settings)](m *Monitor, options []Option) {
	for _, apply := range options {
		if apply != nil {
			apply(&m.Settings)
		}
	}
}

// Spend records work, and now and then returns Err.
func (m *Monitor) Spend(work int) error {
	if m.work += int64(work); m.work < m.nextLook {
		return nil
	}
	return m.Err()
}

// InBatches visits the numbers below n a stretch at a time, and spends a unit on each.
// It keeps the monitor out of a tight loop.
func (m *Monitor) InBatches(n int, visit func(from, to int)) error {
	const batch = 1 << 12
	for from := 0; from < n; from += batch {
		to := min(from+batch, n)
		visit(from, to)
		if err := m.Spend(to - from); err != nil {
			return err
		}
	}
	return nil
}

// Work returns all the work recorded so far.
func (m *Monitor) Work() int64 { return m.work }

// Err returns an error if the solve should stop.
func (m *Monitor) Err() error {
	if m.Context == nil || m.Context.Err() == nil {
		m.nextLook = m.work + stride
		return nil
	}
	err := m.Context.Err()
	if cause := context.Cause(m.Context); !errors.Is(cause, err) {
		return fmt.Errorf("%w: %w", err, cause)
	}
	return err
}

// ErrOverflow is how an engine says that its duals would outgrow int64, so that
// the solve must start over on coarser weights. It says nothing about feasibility.
var ErrOverflow = errors.New("the duals do not fit in 64 bits")
