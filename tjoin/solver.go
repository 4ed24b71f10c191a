package tjoin

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/scale"
	"gonum.org/v1/gonum/graph"
)

// Solver finds many joins in one graph, as an error decoder must. A solve takes
// time and memory for the part of the graph that it explores, and not for the
// rest, unless its join has to be refined, as [blossom.WithExact] describes. It is safe for concurrent use.
type Solver struct {
	settings control.Settings
	parts    partition
	grids    []func() (*scaledGraph, error) // from the finest; each is prepared when a solve first needs it
}

// NewSolver reads g and prepares it for [Solver.Solve], in O(n + m log m) time.
// It does not look at g again. The nodes of the boundary, which may be nil, may
// have any degree in a join. Costs are as for [TJoin].
//
// The options hold for every solve: all fail once the context is done, and each
// reports its own progress, on the goroutine that called it.
//
// A nil or directed graph, a cost that is NaN or -Inf, and a nil, unknown or
// repeated node of the boundary give an error that matches [blossom.ErrInvalidInput].
func NewSolver(g graph.Graph, boundary []graph.Node, opts ...blossom.Option) (*Solver, error) {
	monitor, err := input.Options(opts)
	if err != nil {
		return nil, err
	}
	in, err := input.Weighted(g, true, monitor)
	if err != nil {
		return nil, err
	}
	either, err := appendVertices(nil, in, boundary, "boundary node")
	if err != nil {
		return nil, err
	}
	grids, err := scale.Ladder(in.W, in.N, monitor)
	if err != nil {
		return nil, err
	}
	in.Box()
	s := &Solver{settings: monitor.Settings, parts: newPartition(in, either)}
	for _, grid := range grids {
		s.grids = append(s.grids, sync.OnceValues(func() (*scaledGraph, error) {
			return s.prepare(origin{in: in, grid: grid, boundary: either, prepared: true})
		}))
	}
	if _, err := s.grids[0](); err != nil {
		return nil, err
	}
	return s, nil
}

// Solve returns a cheapest set of edges that has odd degree at the terminals,
// any degree on the boundary, and even degree elsewhere. A terminal on the boundary
// is therefore ignored. The join is unaffected by later solves, and by the order of the terminals.
//
// If a component has an odd number of terminals and no node of the boundary, the
// error is an [*OddComponentError]. A nil, unknown or repeated terminal gives an
// error that matches [blossom.ErrInvalidInput].
func (s *Solver) Solve(terminals []graph.Node) (j *Join, err error) {
	if s == nil || s.grids == nil {
		return nil, fmt.Errorf("%w: the Solver is nil or zero, and not from NewSolver", blossom.ErrInvalidInput)
	}
	for _, grid := range s.grids {
		var g *scaledGraph
		if g, err = grid(); err != nil {
			break
		}
		if j, err = s.solveOn(g, terminals); err != control.ErrOverflow {
			break
		}
	}
	return j, err
}

// A scaledGraph is a Solver's graph on one grid.
type scaledGraph struct {
	origin
	whole      dual.Graph
	unbalanced []int32 // the vertices that the negative edges leave odd
	cutOff     bool    // some costs are beyond the grid
	rough      bool    // some costs are rounded so much that a join may need refining
	workers    pool[worker]
	unchanged  Join // the negative edges alone
}

// A worker is the memory for one solve at a time.
type worker struct {
	monitor          control.Monitor
	joiner           *factor.Joiner
	terminals, spare []int32
}

func (s *Solver) prepare(o origin) (*scaledGraph, error) {
	monitor := &control.Monitor{Settings: s.settings}
	units, err := o.grid.AllUnits(o.in.W, monitor)
	if err != nil {
		return nil, err
	}
	g, odd := &scaledGraph{origin: o, whole: o.in.InUnits(units), cutOff: slices.Contains(units, -scale.Limit)}, make([]bool, o.in.N)
	g.rough = slices.ContainsFunc(o.in.W, func(cost float64) bool {
		return !math.IsInf(cost, 1) && solve.IsTooRough(o.grid.Rounding(cost), []float64{cost}, nil, monitor)
	})
	g.negative = negativeEdges(g.whole, odd)
	g.unbalanced, g.unchanged.from = listed(odd), &g.origin
	w := g.workers.get()
	defer g.workers.put(w)
	return g, s.equip(&w.value, g)
}

// equip readies a worker for a solve.
func (s *Solver) equip(w *worker, g *scaledGraph) (err error) {
	if w.monitor = (control.Monitor{Settings: s.settings}); w.joiner == nil {
		w.joiner, err = factor.NewJoiner(g.whole, g.boundary, &w.monitor)
		return err
	}
	return w.monitor.Err()
}

func (s *Solver) solveOn(g *scaledGraph, terminals []graph.Node) (_ *Join, err error) {
	if len(terminals)+len(g.unbalanced) == 0 && !g.rough { // the usual case when errors are rare
		return g.nothingToPair(s.settings)
	}
	held := g.workers.get()
	defer g.workers.put(held)
	w := &held.value
	if err := s.equip(w, g); err != nil {
		return nil, err
	}
	if w.terminals, err = appendVertices(w.terminals[:0], g.in, terminals, "terminal"); err != nil {
		return nil, err
	}
	if err := s.parts.checkEven(w.terminals, &w.spare); err != nil {
		return nil, err
	}

	w.monitor.Begin(int64(len(w.terminals) + len(g.unbalanced)))
	w.spare = append(append(w.spare[:0], w.terminals...), g.unbalanced...)
	found, err := w.joiner.Join(w.spare, 0)
	if err != nil {
		return nil, err
	}
	if g.cutOff && slices.ContainsFunc(found.Edges, func(e int32) bool { return g.whole.W[e] == -scale.Limit }) {
		return nil, control.ErrOverflow // the edge looked cheaper than it is
	}
	w.monitor.Finish()
	both, moats := make([]int32, len(w.terminals)+len(found.Edges)), make([]dual.Moat, len(found.Moats))
	t := copy(both, w.terminals)
	copy(both[t:], found.Edges)
	copy(moats, found.Moats)
	j := &Join{from: &g.origin, terminals: both[:t], changes: both[t:], moats: moats}
	if g.rough {
		return j.refined(&w.monitor)
	}
	return j, nil
}

func (g *scaledGraph) nothingToPair(settings control.Settings) (*Join, error) {
	monitor := control.Monitor{Settings: settings}
	if err := monitor.Err(); err != nil {
		return nil, err
	}
	monitor.Finish()
	return &g.unchanged, nil
}
