package tjoin

import (
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// TJoin returns a cheapest set of edges of g that has odd degree at the
// terminals and even degree elsewhere. Costs may be negative, and each edge is
// taken at most once. With no terminals it is the cheapest even subgraph.
//
// If a component of g has an odd number of terminals, the error is an
// [*OddComponentError]. A nil or directed graph, a cost that is NaN or -Inf, and
// a nil, unknown or repeated terminal give an error that matches [blossom.ErrInvalidInput].
func TJoin(g graph.Graph, terminals []graph.Node, opts ...blossom.Option) (*Join, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := input.Weighted(g, true, monitor)
	if err != nil {
		return nil, err
	}
	odd, err := markTerminals(in, terminals)
	if err != nil {
		return nil, err
	}
	if err := checkEvenComponents(in, odd); err != nil {
		return nil, err
	}

	monitor.Begin(int64(in.N))
	attempts := solve.NewAttempts[*factor.Solution](solve.Task{In: in, Minimize: true, Monitor: monitor})
	for whole := range attempts.Scaled {
		attempts.Record(choose(factor.Join(whole, odd, 0, monitor)))
	}
	a, found, err := attempts.Best()
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	return &Join{a, odd, found.Duals, solve.BaseEdges(in, found.Duals.Bases)}, nil
}

// choose turns what the engine returned into edges.
func choose(found *factor.Solution, err error) (solve.Choice, *factor.Solution, error) {
	if err != nil {
		return solve.Choice{}, nil, err
	}
	return solve.ChoiceOf(found.Counts), found, nil
}

func markTerminals(in *input.Graph, terminals []graph.Node) ([]bool, error) {
	odd := make([]bool, in.N)
	for _, terminal := range terminals {
		v, err := in.Find(terminal, "terminal")
		if err != nil {
			return nil, err
		}
		if odd[v] {
			return nil, fmt.Errorf("%w: the terminal %d is listed twice", blossom.ErrInvalidInput, terminal.ID())
		}
		odd[v] = true
	}
	return odd, nil
}
