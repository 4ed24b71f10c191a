package blossom

import (
	"context"

	"github.com/blossom/blossom/internal/control"
)

// An Option says how to run a solver, never what to solve. Every solver takes
// every option, and ignores a nil one.
type Option func(*control.Settings)

// WithContext stops the solver soon after ctx is done. The solver then returns
// no answer, and an error that matches ctx.Err() under [errors.Is].
func WithContext(ctx context.Context) Option {
	return func(s *control.Settings) { s.Context = ctx }
}

// WithProgress has the solver call report from time to time, on the calling
// goroutine. Within one solve, total is fixed and done never falls; a solve
// that succeeds ends with done == total. The last steps are usually the slowest.
func WithProgress(report func(done, total int64)) Option {
	return func(s *control.Settings) { s.Report = report }
}
