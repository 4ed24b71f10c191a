package blossom

import "errors"

// A solver's error matches one of these under [errors.Is], unless it is the
// error of a cancelled context.
var (
	// ErrInfeasible means that the problem has no answer. With [errors.As],
	// the error yields a witness that proves it, such as weighted.InfeasibleError.
	ErrInfeasible = errors.New("infeasible")

	// ErrInvalidInput means that the graph or the problem cannot be solved as
	// given: a nil or directed graph, a NaN weight, a negative size.
	ErrInvalidInput = errors.New("invalid input")
)

// ErrNotVerified is matched by the error of a Verify method whose certificate
// does not prove the answer optimal for the graph that it was given.
var ErrNotVerified = errors.New("not verified")
