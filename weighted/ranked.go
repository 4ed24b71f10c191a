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
		err := w.eachBatch(monitor, func(edges []blossom.Edge, places []int32) error {
			for k, criterion := range criteria {
				for i, e := range places {
					if x := criterion(edges[i]); x-x == 0 {
						values[k][e] = x
					} else if math.IsNaN(x) || x < 0 == p.Minimize {
						edges[i].W = x
						return fmt.Errorf("criterion %d: %w", k, &blossom.WeightError{Edge: edges[i]})
					} else {
						w.forbid(e)
					}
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
		err := w.eachBatch(monitor, func(edges []blossom.Edge, places []int32) error {
			for i, e := range places {
				if x := weight(edges[i]); x == nil {
					w.forbid(e)
				} else if words = copyBig(&values[e], x, words, len(places)); x.Sign() < 0 {
					values[e].Neg(&values[e])
				}
			}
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

// copyBig sets z to |x| in the given memory, and returns what is left. If that is too little it gets enough for some more.
func copyBig(z, x *big.Int, words []big.Word, more int) []big.Word {
	size := len(x.Bits())
	if len(words) < size {
		words = make([]big.Word, size+min(size, 64)*more)
	}
	copy(words, x.Bits())
	z.SetBits(words[:size:size])
	return words[size:]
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

// eachBatch visits the edges that are not loops, with their places in the graph.
func (w *wideGraph) eachBatch(monitor *control.Monitor, visit func(edges []blossom.Edge, places []int32) error) (err error) {
	const batch = 256
	w.Box()
	var edges []blossom.Edge
	var places []int32
	for first := 0; first < len(w.U) && err == nil; first += batch {
		edges, places = edges[:0], places[:0]
		for e := int32(first); int(e) < min(first+batch, len(w.U)); e++ {
			if u, v := w.U[e], w.V[e]; u != v {
				edges = append(edges, blossom.Edge{F: w.Node(min(u, v)), T: w.Node(max(u, v)), W: w.W[e], Line: w.Line(e), Count: 1})
				places = append(places, e)
			}
		}
		if err = visit(edges, places); err == nil {
			err = monitor.Spend(batch)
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
