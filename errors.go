package blossom

import (
	"errors"
	"fmt"
	"math"

	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
)

// A solver's error matches one of these under [errors.Is], unless it is the
// error of a cancelled context.
var (
	// ErrInfeasible means that the problem has no answer. With [errors.As],
	// the error yields a witness that proves it, such as weighted.InfeasibleError,
	// whose Verify method checks it against the graph.
	ErrInfeasible = errors.New("infeasible")

	// ErrNegativeCycle means that a shortest path is undefined, because a cycle
	// of negative weight can be reached. Only package gsp returns it.
	ErrNegativeCycle = errors.New("negative cycle")

	// ErrInvalidInput means that the graph or the problem cannot be solved as
	// given: a nil or directed graph, a NaN weight, a negative size.
	ErrInvalidInput = errors.New("invalid input")
)

// ErrNotVerified is matched by the error of a Verify method whose certificate
// does not prove the answer optimal, or that there is none, for the graph that
// it was given.
var ErrNotVerified = errors.New("not verified")

// WeightError reports an edge whose weight is NaN, or infinite on the side that
// the problem seeks. It matches [ErrInvalidInput].
type WeightError struct {
	Edge Edge
}

func (e *WeightError) Error() string {
	if e == nil || primitive.IsNil(e.Edge.F) || primitive.IsNil(e.Edge.T) {
		return ErrInvalidInput.Error()
	}
	text := fmt.Sprintf("%v: the edge between %s and %s has weight %v", ErrInvalidInput, message.Node(e.Edge.F), message.Node(e.Edge.T), e.Edge.W)
	if math.IsInf(e.Edge.W, 0) {
		text += fmt.Sprintf(", which would beat every answer; to forbid an edge in this problem, give it %+v", -e.Edge.W)
	}
	return text
}

// Unwrap returns [ErrInvalidInput].
func (e *WeightError) Unwrap() error { return ErrInvalidInput }
