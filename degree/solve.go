package degree

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/pricing"
	"gonum.org/v1/gonum/graph"
)

// Problem says which subgraph to find. The zero value asks for every edge of positive weight.
type Problem struct {
	Min, Max Bound                    // each node's degree; nil is 0, and no limit
	Capacity func(blossom.Edge) int64 // copies of each edge, or Unlimited; nil is 1
	Minimize bool
	// Size counts every copy taken. Perfect puts every node at its Max.
	Size blossom.Size
}

// BMatching returns a heaviest choice of edges that gives each node exactly its
// degree in b. An edge may be taken any number of times. For at most b edges,
// each taken once, use [BoundedSubgraph].
//
// It takes O(n log n (m + n log n)) time, whatever b is.
func BMatching(g graph.Graph, b Bound, opts ...blossom.Option) (*Subgraph, error) {
	return Problem{Max: b, Capacity: func(blossom.Edge) int64 { return Unlimited }, Size: blossom.Perfect}.solve(g, true, opts)
}

// FFactor returns a heaviest subgraph in which each node has exactly its degree in f.
// It takes O((m + n)(m + n log n)) time.
func FFactor(g graph.Graph, f Bound, opts ...blossom.Option) (*Subgraph, error) {
	return Solve(g, Problem{Max: f, Size: blossom.Perfect}, opts...)
}

// BoundedSubgraph returns a heaviest subgraph in which each node's degree is
// from lo to hi. A nil lo is 0, and a nil hi is no limit. It takes O((m + n)(m + n log n)) time.
func BoundedSubgraph(g graph.Graph, lo, hi Bound, opts ...blossom.Option) (*Subgraph, error) {
	return Solve(g, Problem{Min: lo, Max: hi}, opts...)
}

// EdgeCover returns a lightest subgraph in which each node's degree is at least
// lo. For the classic edge cover, pass Constant(1). It takes O((m + n)(m + n log n)) time.
func EdgeCover(g graph.Graph, lo Bound, opts ...blossom.Option) (*Subgraph, error) {
	if lo == nil {
		return nil, fmt.Errorf("%w: the lower bound is nil; to cover each node once, pass degree.Constant(1)", blossom.ErrInvalidInput)
	}
	return Solve(g, Problem{Min: lo, Minimize: true}, opts...)
}

// Solve returns an optimal subgraph of g for the problem p. It takes
// O((m + n) log n (m + n log n)) time, whatever the bounds, capacities and size.
// The first factor is n if every capacity is Unlimited.
//
// If no subgraph meets the bounds and the size, the error is an [*InfeasibleError].
// These give an error that matches [blossom.ErrInvalidInput]: a nil or directed
// graph, a NaN or winning infinite weight, a negative bound or capacity, a Min
// above Max, finite limits that total more than 2⁶⁰, a weight or size that can
// grow without end, Perfect with no Max, and MaxSize or Exactly with lower bounds
// if the degrees that the nodes could each reach total more than 2⁵⁸.
func Solve(g graph.Graph, p Problem, opts ...blossom.Option) (*Subgraph, error) {
	return p.solve(g, false, opts)
}

// An outcome is what the engine found.
type outcome struct {
	*factor.Solution
	plainer *dual.Barrier // if the error has another witness than the engine's
}

// solve can skip the capacities of most edges of a dense graph, if told that none would be refused.
func (p Problem) solve(g graph.Graph, anyCapacityFits bool, opts []blossom.Option) (*Subgraph, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	s, err := p.solveRounded(g, anyCapacityFits, monitor)
	if err != nil {
		return nil, err
	}
	return s.refined(g, monitor)
}

// solveRounded rounds the weights if no grid holds them.
func (p Problem) solveRounded(g graph.Graph, anyCapacityFits bool, monitor *control.Monitor) (*Subgraph, error) {
	kind, edges, err := p.kind()
	if err != nil {
		return nil, err
	}
	in, dense, err := input.OpenForFlow(g, p.Minimize, input.ForDegrees, monitor)
	if err != nil {
		return nil, err
	}
	r, err := p.readLimits(in, monitor)
	if err != nil {
		return nil, err
	}

	r.anyCapacityFits = anyCapacityFits
	onlyGains := p.Size == 0 && !slices.ContainsFunc(r.Limits.Min, func(least int64) bool { return least > 0 })
	s := search{solve.Task{In: in, Minimize: p.Minimize, OnlyGains: onlyGains, Monitor: monitor}, r, kind, edges, nil}
	monitor.Begin(int64(in.N))
	var a *solve.Answer
	var o outcome
	if dense != nil {
		a, o, err = s.solveDense(dense)
	} else {
		a, o, err = s.solveSparse()
	}
	if err != nil {
		return nil, err
	}
	monitor.Finish()
	return newSubgraph(in, r, a, o.Solution), nil
}

// A search is a problem that has been read.
type search struct {
	solve.Task
	limits *limitReader
	kind   factor.Kind
	edges  int64
	core   *pricing.Core // nil unless the graph is dense
}

// solveSparse scales, searches and answers, on the edges that the graph has now.
func (s search) solveSparse() (*solve.Answer, outcome, error) {
	limits := &s.limits.Limits
	attempts := solve.NewAttempts[outcome](s.Task)
	for whole := range attempts.Scaled {
		p := factor.Problem{Graph: whole, Capacity: limits.Capacity, Min: limits.Min, Max: limits.Max, Kind: s.kind, Edges: s.edges}
		found, err := solveCover(p, s.Monitor)
		if found == nil && err == nil {
			found, err = s.solveFactor(p, attempts.Grid())
		}
		attempts.Record(s.choose(whole, outcome{Solution: found}, err))
	}
	return attempts.Best()
}

// choose turns what the engine returned for g into edges, or into the reason that there are none.
func (s search) choose(g dual.Graph, o outcome, err error) (solve.Choice, outcome, error) {
	switch {
	case err == factor.ErrTooLarge:
		return solve.Choice{}, o, fmt.Errorf("%w: %w, too much for a size with lower bounds; give them a lower Max", blossom.ErrInvalidInput, err)
	case err != nil:
		return solve.Choice{}, o, err
	case !o.Feasible:
		o.plainer = starvedNode(solve.ForChecker(s.In, g.W), s.limits.Limits)
		return solve.Choice{}, o, s.limits.newInfeasibleError(s.In, g.W, s.limits.Limits, o.Fault, *cmp.Or(o.plainer, &o.Barrier))
	}
	return solve.ChoiceOf(o.Counts), o, nil
}

func (p Problem) kind() (kind factor.Kind, edges int64, err error) {
	k, exact := p.Size.Count()
	switch {
	case exact && k < 0:
		err = fmt.Errorf("a subgraph cannot have %d edges", k)
	case exact && k > factor.MaxTotal:
		err = fmt.Errorf("a size of %d edges would overflow; the limit is 2⁶⁰", k)
	case exact:
		return factor.Exact, k, nil
	case p.Size == blossom.MaxSize:
		return factor.Largest, 0, nil
	case p.Size == blossom.Perfect && p.Max == nil:
		err = fmt.Errorf("the bound is nil, so there is no degree for the nodes to have; pass one such as degree.Constant(2)")
	case p.Size == blossom.Perfect || p.Size == 0:
		return factor.AnySize, 0, nil
	default:
		err = fmt.Errorf("%v is not a size; for a number of edges, use blossom.Exactly", p.Size)
	}
	return 0, 0, fmt.Errorf("%w: %w", blossom.ErrInvalidInput, err)
}
