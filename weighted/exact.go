package weighted

import (
	"math/big"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/refine"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// A wideGraph has weights that no one grid holds, in one or more ranked criteria.
type wideGraph struct {
	*input.Graph
	criteria  []*scale.Wide
	forbidden []bool // by edge; nil if none is
}

func (w wideGraph) allows(e int32) bool {
	return w.U[e] != w.V[e] && (w.forbidden == nil || !w.forbidden[e])
}

// presence returns the graph for a checker, with weights that only mark the forbidden edges.
func (w wideGraph) presence() certify.Graph {
	marks := make([]int64, len(w.U))
	for e, forbidden := range w.forbidden {
		if forbidden {
			marks[e] = dual.Absent
		}
	}
	return solve.ForChecker(w.Graph, marks)
}

// A rereading reads a graph again, as it was read for a solve.
type rereading func(graph.Graph) (wideGraph, error)

// exactness is what a Matching has if it was found in rounds.
type exactness struct {
	totals []float64
	whole  *big.Int // the first total, in its own units
	isBig  bool     // those are the caller's
	layers []dual.Layer
	reread rereading
	// rounded is the answer that was refined, if any.
	rounded *Matching
}

// refined returns m if it is exact enough, and otherwise an exact optimum of the graph that read gives.
func (p Problem) refined(m *Matching, read func() (solve.Reading, error), monitor *control.Monitor) (*Matching, error) {
	// The first test spares a Solver from laying out its answer.
	if !solve.IsTooRough(m.gap, []float64{m.weight}, nil, monitor) || !m.content().NeedsRefining(monitor) {
		return m, nil
	}
	near := func(g solve.Reading, err error, monitor *control.Monitor) (w wideGraph, _ error) {
		if err == nil {
			w.Graph, err = refine.Near(g, m.content().Answer, m.content().duals(), monitor)
		}
		if err == nil {
			w.criteria = append(w.criteria, scale.WideOf(slices.Clone(w.W), p.Minimize))
		}
		return w, err
	}
	g, err := read()
	w, err := near(g, err, monitor)
	if err != nil {
		return nil, err
	}
	exact, err := p.solveWide(w, &exactness{rounded: m, reread: func(g graph.Graph) (wideGraph, error) {
		read, err := solve.Reread(g, p.Minimize)
		return near(read, err, new(control.Monitor))
	}}, monitor)
	if err == refine.ErrTooLarge && !monitor.Exact {
		return m, nil // its Gap says how good it is
	}
	return exact, err
}

func (p Problem) solveWide(w wideGraph, x *exactness, monitor *control.Monitor) (*Matching, error) {
	gains, usable := refine.Ranked(w.N, w.criteria...), make([]int32, 0, len(w.U))
	for e := range int32(len(w.U)) {
		if w.allows(e) && (p.Size != 0 || gains.Sign(e) > 0) {
			usable = append(usable, e)
		}
	}
	rounds := &roundSolver{size: p.Size}
	found, err := refine.Problem{N: w.N, U: w.U, V: w.V, Gains: gains, Usable: usable, Solver: rounds, Monitor: monitor}.Solve()
	if err != nil {
		return nil, err
	}
	taken, mate := solve.ChoiceOf(found.Counts), slices.Repeat([]int32{-1}, w.N)
	for _, e := range taken.Edges {
		mate[w.U[e]], mate[w.V[e]] = w.V[e], w.U[e]
	}
	x.layers = found.List
	x.totals, x.whole = w.totals(taken.Edges)
	c := &content{Answer: solve.NewExactAnswer(w.Graph, taken, x.totals[0]), size: p.Size, mate: mate, barrier: rounds.barrier, exact: x}
	c.AnyLine = x.rounded != nil && x.rounded.content().AnyLine
	return &Matching{weight: c.Weight, content: func() *content { return c }}, nil
}

// totals also returns the first total in its own units.
func (w wideGraph) totals(edges []int32) (totals []float64, first *big.Int) {
	totals = make([]float64, len(w.criteria))
	for k, criterion := range slices.Backward(w.criteria) {
		first, totals[k] = criterion.Total(edges, nil)
	}
	return totals, first
}

// A roundSolver is the refine.Solver for a matching.
type roundSolver struct {
	size    blossom.Size
	barrier []int32 // from the first round, which has every edge
	solved  bool
}

func (r *roundSolver) Solve(g *blossom.Graph, _ []int64, monitor *control.Monitor) (*solve.Answer, dual.Factor, error) {
	m, err := Problem{Size: r.size}.solveRounded(g, monitor)
	if err != nil {
		return nil, dual.Factor{}, err
	}
	c := m.content()
	if !r.solved {
		r.barrier, r.solved = c.barrier, true
	}
	if r.size != 0 && !slices.Contains(c.mate, -1) {
		r.size = blossom.Perfect // which is quicker
	}
	return c.Answer, dual.Factor{Matching: c.duals()}, nil
}

func (r *roundSolver) FixesDegrees() bool { return r.size == blossom.Perfect }

// verifyExact relies on the rounded answer, if there is one, to prove that no other edges matter.
func (c *content) verifyExact(g graph.Graph) error {
	if c.exact.rounded != nil {
		if err := c.exact.rounded.Verify(g); err != nil {
			return err
		}
	}
	return solve.NotVerified(c.checkExact(g))
}

func (c *content) checkExact(g graph.Graph) error {
	w, err := c.exact.reread(g)
	if err != nil {
		return err
	}
	counts, err := c.Locate(w.Graph)
	if err != nil {
		return err
	}
	claim := certify.MatchingClaim{Size: c.size, Edges: solve.ChoiceOf(counts).Edges, Barrier: c.barrier}
	if totals, whole := w.totals(claim.Edges); !slices.Equal(totals, c.exact.totals) || whole.Cmp(c.exact.whole) != 0 {
		return solve.ErrTotal
	}
	return certify.LayeredMatching(w.presence(), refine.Ranked(w.N, w.criteria...).Gain, claim, c.exact.layers)
}
