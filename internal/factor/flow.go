package factor

import (
	"errors"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/dual"
)

// Only one unit passes through a blossom at a time, so large bounds call for a
// start that has no blossoms. The problem on the bipartite double cover is a
// minimum-cost flow, and half its solution is a fractional optimum of the given
// problem. Rounding that leaves O(n) units for the searches (Gabow, sections 4.4 and 5.4).

// needsFlow reports whether the cold start has left much more to do than the flow would.
func (s *engine) needsFlow() bool {
	p := &s.problem
	if !slices.ContainsFunc(p.Capacity, func(c int64) bool { return c > 1 }) {
		return false
	}
	units := int64(0)
	if p.Kind == Exact {
		for _, most := range p.Max {
			units = min(units+min(most, MaxTotal), MaxTotal)
		}
		return min(units/2, p.Edges) > 2*repairMargin(p.N)
	}
	for _, need := range s.need {
		units += max(need, -need)
	}
	return units > int64(p.N)
}

// repairMargin bounds the edges that rounding and repair can add to a flow's size.
func repairMargin(n int) int64 { return 2 * int64(n) }

// flowStart loads the rounded flow. If even that is infeasible, it returns the refusal.
func (s *engine) flowStart() (refusal *Solution, err error) {
	p, m := &s.problem, len(s.problem.W)
	flow, err := solveFlow(p.doubleCover(), s.monitor)
	if err != nil {
		return nil, err
	}
	if !flow.Feasible && p.Kind == AnySize {
		// What stuck trees reach is the same for every largest flow, and so the same on both sides.
		firstSide := func(set []int32) []int32 {
			return slices.DeleteFunc(set, func(v int32) bool { return int(v) >= p.N })
		}
		return &Solution{Barrier: dual.Barrier{Inner: firstSide(flow.Barrier.Inner), Outer: firstSide(flow.Barrier.Outer)}}, nil
	}

	// Weights are even, so rounding one side's duals up and the other's down keeps them optimal.
	y, halves := flow.Duals.Y[:p.N], flow.Counts[:m]
	for v := range y {
		y[v] = (y[v]+1)>>1 + flow.Duals.Y[p.N+v]>>1
	}
	for e := range halves {
		halves[e] += flow.Counts[m+e]
	}
	return nil, s.load(y, flow.Duals.C, s.roundHalves(halves))
}

// doubleCover has two copies of each vertex, v and n+v, and two of each edge, which cross between the sides.
func (p *Problem) doubleCover() Problem {
	cover := Problem{
		Graph:    Graph{N: 2 * p.N, U: slices.Concat(p.U, p.V), V: slices.Concat(p.V, p.U), W: slices.Concat(p.W, p.W)},
		Capacity: slices.Concat(p.Capacity, p.Capacity), Min: slices.Concat(p.Min, p.Min), Max: slices.Concat(p.Max, p.Max),
		Kind: p.Kind, Edges: 2 * (p.Edges - repairMargin(p.N)),
	}
	for e := range cover.V {
		cover.V[e] += int32(p.N)
	}
	return cover
}

// roundHalves turns counts of half copies into counts of copies. It rounds up
// and down by turns along trails, so a degree changes only where a trail starts
// or ends, and each trail ends at a vertex that no later one can reach.
func (s *engine) roundHalves(halves []int64) []int64 {
	next := slices.Clone(s.start)
	for first := range s.order() {
		for v, change := first, int64(1); ; {
			if next[v] == s.start[v+1] {
				if v == first {
					break
				}
				v = first
				continue
			}
			a := &s.arcs[next[v]]
			if next[v]++; a.head != s.sink() && halves[a.edge]%2 == 1 {
				halves[a.edge] += change
				v, change = a.head, -change
			}
		}
	}
	for e := range halves {
		halves[e] /= 2
	}
	return halves
}

var errTooManySteps = errors.New("the flow takes too many augmentations")

// solveFlow solves a bipartite problem by successive shortest paths, each
// pushing all that it can. That seldom takes more than a few augmentations for
// each vertex, but has no good bound, so if it drags on, scaling takes over.
func solveFlow(p Problem, monitor *control.Monitor) (*Solution, error) {
	flow, err := solveFrom(p, nil, 4*int64(p.N+len(p.W)), monitor)
	if err == errTooManySteps {
		return solveByScaling(p, monitor)
	}
	return flow, err
}

// solveByScaling starts from twice the solution for half the limits, which
// leaves O(n + m) augmentations. It recurses once for each bit of the largest limit.
func solveByScaling(p Problem, monitor *control.Monitor) (*Solution, error) {
	half, smaller := p.halved()
	if !smaller {
		return solveFrom(p, nil, endless, monitor)
	}
	start, err := solveByScaling(half, monitor)
	if err != nil || !start.Feasible && p.Kind == AnySize {
		return start, err
	}
	for e := range start.Counts {
		start.Counts[e] *= 2
	}
	return solveFrom(p, start, endless, monitor)
}

// halved rounds outwards, so that a barrier for the result is one for p. It reports whether the work has shrunk.
func (p *Problem) halved() (half Problem, smaller bool) {
	halve := func(limits []int64, roundUp int64) []int64 {
		limits = slices.Clone(limits)
		for i, limit := range limits {
			if limit != dual.Unlimited {
				limits[i], smaller = (limit+roundUp)/2, smaller || limit > 1
			}
		}
		return limits
	}
	half = *p
	half.Capacity, half.Min, half.Max = halve(p.Capacity, 1), halve(p.Min, 0), halve(p.Max, 1)
	if p.Kind == Exact {
		// The repair may add an edge for each limit that was rounded.
		half.Edges = (p.Edges - int64(p.N+2*len(p.W))) / 2
		return half, half.Edges > 0
	}
	return half, smaller
}

// solveFrom solves p from a solution without blossoms, or else from a cold start.
func solveFrom(p Problem, start *Solution, patience int64, monitor *control.Monitor) (*Solution, error) {
	s, err := newEngine(p, monitor)
	if err != nil {
		return nil, err
	}
	if s.patience = patience; start == nil {
		err = s.coldStart()
	} else {
		err = s.load(start.Duals.Y, start.Duals.C, start.Counts)
	}
	if err != nil {
		return nil, err
	}
	return s.finish()
}
