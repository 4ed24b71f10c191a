package weighted

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// SolveRanked returns the best matching by the first criterion, among those the
// best by the second, and so on. The problem's Size ranks above them all, and
// its Minimize applies to each. [Matching.Totals] gives their totals.
//
// The criteria are called on the calling goroutine, once for each edge but a
// loop, and again by Verify. The graph's own weights count only as they use them.
// Values may be negative or decimal, and of any range. An infinity on the losing
// side, in any criterion, forbids the edge. The answer is exact.
//
// It takes as long as one [Solve], on ever fewer edges, for about every
// 50 − log₂ n bits. A criterion has the bits of its values, and log₂ n more. It
// refuses what Solve refuses, and an empty list or a nil criterion.
func SolveRanked(g graph.Graph, criteria []func(blossom.Edge) float64, p Problem, opts ...blossom.Option) (*Matching, error) {
	if len(criteria) == 0 || slices.ContainsFunc(criteria, func(f func(blossom.Edge) float64) bool { return f == nil }) {
		return nil, fmt.Errorf("%w: there is no criterion, or a nil one", blossom.ErrInvalidInput)
	}
	criteria = slices.Clone(criteria)
	return p.solveWeighed(g, opts, func(w *wideGraph, monitor *control.Monitor) error {
		values := make([][]float64, len(criteria))
		for k := range values {
			values[k] = make([]float64, len(w.U))
		}
		err := w.eachEdge(monitor, func(e int32, edge blossom.Edge) error {
			for k, criterion := range criteria {
				if x := criterion(edge); x-x == 0 {
					values[k][e] = x
				} else if math.IsNaN(x) || x < 0 == p.Minimize {
					edge.W = x
					return fmt.Errorf("criterion %d: %w", k, &blossom.WeightError{Edge: edge})
				} else {
					w.forbid(e)
				}
			}
			return nil
		})
		for _, list := range values {
			w.criteria = append(w.criteria, scale.WideOf(list, p.Minimize))
		}
		return err
	})
}

// SolveBig is [SolveRanked] for one weight, which is a whole number of any size.
// A nil weight forbids its edge. Each result is copied, so the function may
// reuse it. [Matching.BigWeight] gives the exact total.
func SolveBig(g graph.Graph, weight func(blossom.Edge) *big.Int, p Problem, opts ...blossom.Option) (*Matching, error) {
	if weight == nil {
		return nil, fmt.Errorf("%w: the weight function is nil", blossom.ErrInvalidInput)
	}
	m, err := p.solveWeighed(g, opts, func(w *wideGraph, monitor *control.Monitor) error {
		values := make([]big.Int, len(w.U))
		var words []big.Word // for many values at once
		err := w.eachEdge(monitor, func(e int32, edge blossom.Edge) error {
			x := weight(edge)
			if x == nil {
				w.forbid(e)
				return nil
			}
			if size := len(x.Bits()); len(words) < size {
				words = make([]big.Word, max(size, min(size*len(w.U), 1<<14)))
			}
			size := copy(words, x.Bits())
			if values[e].SetBits(words[:size:size]); x.Sign() < 0 {
				values[e].Neg(&values[e])
			}
			words = words[size:]
			return nil
		})
		w.criteria = append(w.criteria, scale.WideOfBig(values, p.Minimize))
		return err
	})
	if err == nil {
		m.content().exact.isBig = true
	}
	return m, err
}

// Totals returns a new slice with the total of each criterion of [SolveRanked],
// exact up to one final rounding. For any other matching it holds Weight alone.
func (m *Matching) Totals() []float64 {
	switch c := m.orEmpty().content(); {
	case c.Answer == solve.None:
		return nil
	case c.exact != nil:
		return slices.Clone(c.exact.totals)
	}
	return []float64{m.Weight()}
}

// BigWeight returns a new copy of the exact total of a matching from [SolveBig], and nil for any other.
func (m *Matching) BigWeight() *big.Int {
	if x := m.orEmpty().content().exact; x != nil && x.isBig {
		return new(big.Int).Set(x.whole)
	}
	return nil
}

// solveWeighed solves with the criteria that weigh gives to a graph.
func (p Problem) solveWeighed(g graph.Graph, opts []blossom.Option, weigh func(*wideGraph, *control.Monitor) error) (*Matching, error) {
	read := func(g graph.Graph, monitor *control.Monitor) (w wideGraph, err error) {
		if w.Graph, err = input.Undirected(g, monitor); err == nil {
			err = weigh(&w, monitor)
		}
		return w, err
	}
	reread := func(g graph.Graph) (wideGraph, error) { return read(g, new(control.Monitor)) }
	monitor, err := input.Options(opts)
	if err == nil {
		_, err = p.goal()
	}
	if err != nil {
		return nil, err
	}
	w, err := read(g, monitor)
	if err != nil {
		return nil, err
	}
	monitor.Begin(int64(w.N))
	m, err := p.solveWide(w, &exactness{reread: reread}, monitor)
	if refusal := new(InfeasibleError); errors.As(err, &refusal) {
		for i, node := range refusal.Barrier {
			refusal.Barrier[i] = w.Node(int32(node.ID()))
		}
		return nil, &weighedRefusal{refusal, reread}
	} else if err == nil {
		monitor.Finish()
	}
	return m, err
}

func (w *wideGraph) eachEdge(monitor *control.Monitor, visit func(e int32, edge blossom.Edge) error) (err error) {
	w.Box()
	for e := int32(0); int(e) < len(w.U) && err == nil; e++ {
		if u, v := w.U[e], w.V[e]; u != v {
			err = visit(e, blossom.Edge{F: w.Node(min(u, v)), T: w.Node(max(u, v)), W: w.W[e], Line: w.Line(e), Count: 1})
		}
		if err == nil {
			err = monitor.Spend(1)
		}
	}
	return err
}

func (w *wideGraph) forbid(e int32) {
	if w.forbidden == nil {
		w.forbidden = make([]bool, len(w.U))
	}
	w.forbidden[e] = true
}

// A weighedRefusal is an InfeasibleError whose Verify knows the edges that the caller's functions forbid.
type weighedRefusal struct {
	*InfeasibleError
	reread rereading
}

func (e *weighedRefusal) Unwrap() error { return e.InfeasibleError }

func (e *weighedRefusal) Verify(g graph.Graph) error {
	w, err := e.reread(g)
	if err != nil {
		return solve.NotVerified(err)
	}
	allowed := &input.Graph{Nodes: w.Nodes}
	for e := range int32(len(w.U)) {
		if w.allows(e) {
			allowed.Append(w.U[e], w.V[e], input.Line{})
		}
	}
	return solve.NotVerified(e.checkReading(solve.ReadingOf(allowed)))
}
