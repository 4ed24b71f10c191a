package blossom

import (
	"context"
	"fmt"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
)

// An Option says how to run a solver, never what to solve. Every solver takes
// every option, and ignores a nil one.
type Option func(*settings)

type settings = control.Settings

// WithContext stops the solver soon after ctx is done. The solver then returns
// no answer, and an error that matches ctx.Err() under [errors.Is]. A nil ctx is never done.
func WithContext(ctx context.Context) Option {
	if primitive.IsNil(ctx) {
		ctx = context.Background()
	}
	return func(s *settings) { s.Context = ctx }
}

// WithProgress has the solver call report from time to time, on the calling
// goroutine. Within one solve, total is fixed and done never falls; a solve
// that succeeds ends with done == total. The figures are an estimate, not a count
// of nodes: each halving of the nodes still to be matched is about the same step.
func WithProgress(report func(done, total int64)) Option {
	return func(s *settings) { s.Report = report }
}

// WithExact has the solver refine its answer until Gap is 0, whatever the finite
// weights. Without it, refinement starts only when Gap is more than 10⁻⁹ of the
// sum of the magnitudes of the answer's weights. It costs nothing where the weights
// need no rounding, and otherwise about one more solve for every 40 bits that they span.
func WithExact() Option {
	return func(s *settings) { s.Exact = true }
}

// An Algorithm is a way to search. Both give optimal answers within the same
// worst-case bound, though where several are optimal they may choose differently.
type Algorithm int

const (
	// Auto, the default, is the fastest search that we know. It counts its
	// work, and hands over to Gabow if that exceeds the paper's bound.
	Auto Algorithm = iota
	// Gabow is the search of Gabow's paper, with the data structures that bring
	// it to O(m + n log n) time. It grows one tree at a time and takes no short
	// cuts. That costs least on matchings, and most on T-joins with hanging trees
	// or hubs. docs/benchmarks.md has the figures.
	Gabow
)

// WithAlgorithm chooses how to search. Directed shortest paths have one search, which serves for both.
func WithAlgorithm(a Algorithm) Option {
	return func(s *settings) {
		if s.Gabow = a == Gabow; a != Auto && a != Gabow {
			s.Invalid = fmt.Errorf("%w: there is no algorithm %d; use blossom.Auto or blossom.Gabow", ErrInvalidInput, a)
		}
	}
}
