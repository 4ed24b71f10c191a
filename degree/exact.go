package degree

import (
	"fmt"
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

// refined returns s if it is exact enough, and otherwise an exact optimum.
func (s *Subgraph) refined(g graph.Graph, monitor *control.Monitor) (*Subgraph, error) {
	if !s.answer.NeedsRefining(monitor) {
		return s, nil
	}
	exact, err := s.solveExactly(g, monitor)
	if (err == errTooLarge || err == refine.ErrTooLarge) && !monitor.Exact {
		return s, nil // its Gap says how good it is
	}
	return exact, err
}

func (s *Subgraph) solveExactly(g graph.Graph, monitor *control.Monitor) (*Subgraph, error) {
	f, err := s.asFactor(g, monitor)
	if err != nil {
		return nil, err
	}
	p := refine.Problem{N: len(f.degree), U: f.u, V: f.v, Gains: refine.Ranked(0, f.gains), Capacity: f.capacity, Solver: roundSolver(f.degree), Monitor: monitor}
	for e, copies := range f.capacity {
		if copies > 0 {
			p.Usable = append(p.Usable, int32(e))
		}
	}
	found, err := p.Solve()
	if err != nil {
		return nil, err
	}
	counts := found.Counts[:len(f.near.W)]
	taken := solve.ChoiceOf(counts)
	_, weight := f.gains.Total(taken.Edges, taken.Counts)
	return &Subgraph{answer: solve.NewExactAnswer(f.near, taken, weight), degrees: degreesOf(f.near, counts), rounded: s, layers: found.Layers}, nil
}

// A roundSolver is the refine.Solver for the degrees that it lists.
type roundSolver []int64

func (degree roundSolver) Solve(g *blossom.Graph, capacity []int64, monitor *control.Monitor) (*solve.Answer, dual.Factor, error) {
	p := Problem{Max: func(id int64) int64 { return degree[id] }, Capacity: func(e blossom.Edge) int64 { return capacity[e.Line] }, Size: blossom.Perfect}
	s, err := p.solveRounded(g, true, monitor)
	if err != nil {
		return nil, dual.Factor{}, err
	}
	for i, base := range s.bases {
		s.duals.Bases[i].Edge = int32(base.Line())
	}
	return s.answer, s.duals, nil
}

func (roundSolver) FixesDegrees() bool { return true }

// An exactFactor is a problem restated with every degree fixed. Each unit that a
// node lacks of its most goes to a hub, by an edge of weight 0. The hub's degree
// fixes the size, unless it has a loop. The caller's edges come first.
type exactFactor struct {
	near             *input.Graph
	u, v             []int32
	capacity, degree []int64
	gains            *scale.Wide
}

var errTooLarge = fmt.Errorf("%w: the bounds and capacities are too large for an exact answer, since the degrees that they allow total more than 2⁵⁷", blossom.ErrInvalidInput)

// asFactor restates the problem of a rounded answer, on the edges that may improve it.
func (s *Subgraph) asFactor(g graph.Graph, monitor *control.Monitor) (*exactFactor, error) {
	read, err := solve.Reread(g, s.problem.Minimize)
	if err != nil {
		return nil, err
	}
	near, err := refine.Near(read, s.answer, s.duals.Matching, monitor)
	if err != nil {
		return nil, err
	}
	r, err := s.problem.readLimits(near, monitor)
	if err != nil {
		return nil, err
	}
	f := &exactFactor{near: near, u: slices.Clone(near.U), v: slices.Clone(near.V), capacity: r.Limits.Capacity}
	if f.capacity == nil {
		f.capacity = slices.Repeat([]int64{1}, len(f.u))
	}
	size := int64(-1)
	if s.problem.Size != 0 {
		size = s.answer.Size()
	}
	if f.degree = f.usefulDegrees(r.Limits, size); f.degree == nil {
		return nil, errTooLarge
	}
	f.addHub(r.Limits.Min, size)
	f.gains = scale.WideOf(slices.Concat(near.W, make([]float64, len(f.u)-len(near.W))), s.problem.Minimize)
	return f, nil
}

// usefulDegrees returns finite bounds that some optimum keeps to, or nil if they are too large.
func (f *exactFactor) usefulDegrees(limits certify.Limits, size int64) []int64 {
	const room = 1 << 57
	degree, total := make([]int64, f.near.N), int64(0)
	for e, u := range f.u {
		v := f.v[e]
		copies := min(f.capacity[e], limits.Max[u], limits.Max[v])
		if copies == Unlimited { // unless the size is fixed it gains nothing, and only serves the lower bounds
			copies = max(size, limits.Min[u], limits.Min[v])
		}
		degree[u] = min(degree[u]+copies, limits.Max[u], room)
		degree[v] = min(degree[v]+copies, limits.Max[v], room)
	}
	for _, d := range degree {
		if total += d; total >= room {
			return nil
		}
	}
	return degree
}

// addHub takes a size of -1 for any.
func (f *exactFactor) addHub(least []int64, size int64) {
	hub, most, spare := int32(len(f.degree)), int64(0), int64(0)
	for v, d := range f.degree {
		if most += d; d > least[v] {
			f.u, f.v, f.capacity, spare = append(f.u, int32(v)), append(f.v, hub), append(f.capacity, d-least[v]), spare+d-least[v]
		}
	}
	if size >= 0 {
		f.degree = append(f.degree, most-2*size)
		return
	}
	f.degree = append(f.degree, spare+(most-spare)%2)
	f.u, f.v, f.capacity = append(f.u, hub), append(f.v, hub), append(f.capacity, Unlimited)
}

// checkExact relies on the rounded answer, which proves the size and that no other edge matters.
func (s *Subgraph) checkExact(g graph.Graph) error {
	f, err := s.rounded.asFactor(g, new(control.Monitor))
	if err != nil {
		return err
	}
	counts, err := s.answer.Locate(f.near)
	if err != nil {
		return err
	}
	taken := solve.ChoiceOf(counts)
	if _, weight := f.gains.Total(taken.Edges, taken.Counts); weight != s.answer.Weight {
		return solve.ErrTotal
	}
	degrees, hub, atHub := degreesOf(f.near, counts), f.near.N, int64(0)
	for _, v := range f.u[len(counts):] {
		if int(v) == hub {
			counts = append(counts, (f.degree[hub]-atHub)/2)
		} else {
			counts, atHub = append(counts, f.degree[v]-degrees[v]), atHub+f.degree[v]-degrees[v]
		}
	}
	whole := certify.Graph{N: len(f.degree), U: f.u, V: f.v, W: make([]int64, len(f.u)), Name: func(v int32) string { return f.near.Name(min(v, int32(hub-1))) }}
	return certify.LayeredFactor(whole, f.capacity, f.degree, f.gains.Gain, counts, s.layers)
}
