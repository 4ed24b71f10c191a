package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"time"
)

var (
	errInterrupted = errors.New("interrupted")
	errTimedOut    = errors.New("gave up: the --timeout has passed")
)

// withStops returns a context that ends on Ctrl-C, or after a timeout other than 0.
func withStops(ctx context.Context, timeout time.Duration) (_ context.Context, release func()) {
	ctx, restoreSignal := signal.NotifyContext(ctx, os.Interrupt)
	if timeout == 0 {
		return ctx, restoreSignal
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	return ctx, func() { cancel(); restoreSignal() }
}

// untilStopped runs work until it returns or ctx ends. It does not wait for
// stopped work, which may be blocked on a read.
func untilStopped[T any](ctx context.Context, work func() (T, error)) (none T, _ error) {
	var (
		value T
		done  = make(chan error, 1)
	)
	go func() {
		var err error
		value, err = work()
		done <- err
	}()
	select {
	case err := <-done:
		if ctx.Err() == nil {
			return value, err
		}
	case <-ctx.Done():
	}
	return none, whyStopped(ctx)
}

func whyStopped(ctx context.Context) error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return errTimedOut
	}
	return errInterrupted
}
