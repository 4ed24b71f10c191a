package weighted

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Problem says which matching to find. The zero value asks for the heaviest, of any size.
type Problem struct {
	Minimize bool
	Size     blossom.Size
}

// MaxWeightMatching returns a heaviest matching of g. It may leave nodes
// unmatched even where more could be matched, and it takes no edge of weight
// zero or less. For the heaviest of the largest matchings, use [Solve] with
// [blossom.MaxSize].
func MaxWeightMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{}, opts...)
}

// MaxWeightPerfectMatching returns a heaviest matching that covers every node
// of g, or an [*InfeasibleError] if no matching does.
func MaxWeightPerfectMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{Size: blossom.Perfect}, opts...)
}

// MinWeightPerfectMatching returns a lightest matching that covers every node
// of g, or an [*InfeasibleError] if no matching does.
func MinWeightPerfectMatching(g graph.Graph, opts ...blossom.Option) (*Matching, error) {
	return Solve(g, Problem{Minimize: true, Size: blossom.Perfect}, opts...)
}

// Solve returns an optimal matching of g for the problem p.
//
// If no matching has the size asked for, the error is an [*InfeasibleError].
// A nil or directed graph, a NaN weight, an infinite weight on the winning side
// and a negative size give an error that matches [blossom.ErrInvalidInput].
func Solve(g graph.Graph, p Problem, opts ...blossom.Option) (*Matching, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	m, err := p.solveRounded(g, monitor)
	if err != nil {
		return nil, err
	}
	return p.refined(m, func() (solve.Reading, error) { return solve.Reread(g, p.Minimize) }, monitor)
}

// solveRounded rounds the weights if no grid holds them.
func (p Problem) solveRounded(g graph.Graph, monitor *control.Monitor) (*Matching, error) {
	goal, err := p.goal()
	if err != nil {
		return nil, err
	}

	// Read.
	in, dense, err := input.OpenForFlow(g, p.Minimize, input.ForMatching, monitor)
	if err != nil {
		return nil, err
	}
	monitor.Begin(int64(in.N))
	if dense != nil {
		return p.solveDense(in, dense, goal, monitor)
	}

	// Scale, search and answer. One grid is usually enough.
	attempts := solve.NewAttempts[*matching.Solution](p.task(in, monitor))
	for whole := range attempts.Scaled {
		found, err := search(whole, goal, monitor)
		attempts.Record(p.choose(in, whole, found, err))
	}
	answer, found, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	attempts.Release()
	monitor.Finish()
	return newMatching(p.Size, answer, found), nil
}

func (p Problem) task(in *input.Graph, monitor *control.Monitor) solve.Task {
	return solve.Task{In: in, Minimize: p.Minimize, OnlyGains: p.Size == 0, Monitor: monitor}
}

// choose turns what the engine returned for g into edges, or into the reason that there are none.
func (p Problem) choose(in *input.Graph, g dual.Graph, s *matching.Solution, err error) (solve.Choice, *matching.Solution, error) {
	switch {
	case err != nil:
		return solve.Choice{}, nil, err
	case !s.Feasible:
		return solve.Choice{}, s, newInfeasibleError(in, g.W, p.Size, s.Barrier)
	}
	return solve.Choice{Edges: matching.HeaviestEdges(g, s.Mate)}, s, nil
}

func (p Problem) goal() (matching.Goal, error) {
	k, exact := p.Size.Count()
	switch {
	case exact && k < 0:
		return matching.Goal{}, fmt.Errorf("%w: a matching cannot have %d edges", blossom.ErrInvalidInput, k)
	case exact:
		return matching.Goal{Kind: matching.Exact, Edges: k}, nil
	case p.Size == 0:
		return matching.Goal{Kind: matching.AnySize}, nil
	case p.Size == blossom.MaxSize:
		return matching.Goal{Kind: matching.Largest}, nil
	case p.Size == blossom.Perfect:
		return matching.Goal{Kind: matching.Perfect}, nil
	}
	return matching.Goal{}, fmt.Errorf("%w: %v is not a size; for a number of edges, use blossom.Exactly", blossom.ErrInvalidInput, p.Size)
}
