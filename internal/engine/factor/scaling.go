package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

// flowByScaling is the flow of last resort. It is slower than the simplex, but
// takes O((n + m) log B) searches for a largest limit B.
func (p *Problem) flowByScaling(monitor *control.Monitor) (*fractional, error) {
	cover, err := solveByScaling(p.doubleCover(), monitor)
	if err != nil {
		return nil, err
	}
	m := len(p.W)
	f := &fractional{halves: cover.Counts[:m], y: cover.Duals.Y[:p.N], sizeDual: cover.Duals.C, short: !cover.Feasible}
	for e := range f.halves {
		f.halves[e] += cover.Counts[m+e]
	}
	// Weights are even, so rounding one side's duals up and the other's down keeps them optimal.
	for v := range f.y {
		f.y[v] = (f.y[v]+1)>>1 + cover.Duals.Y[p.N+v]>>1
	}
	// What stuck trees reach is the same for every largest flow, and so the same on both sides.
	firstSide := func(set []int32) []int32 {
		return slices.DeleteFunc(set, func(v int32) bool { return int(v) >= p.N })
	}
	f.barrier = dual.Barrier{Inner: firstSide(cover.Barrier.Inner), Outer: firstSide(cover.Barrier.Outer)}
	return f, nil
}

// doubleCover has two copies of each vertex, v and n+v, and two of each edge, which cross between the sides.
func (p *Problem) doubleCover() Problem {
	cover := Problem{
		Graph:    Graph{N: 2 * p.N, U: slices.Concat(p.U, p.V), V: slices.Concat(p.V, p.U), W: slices.Concat(p.W, p.W)},
		Capacity: slices.Concat(p.Capacity, p.Capacity), Min: slices.Concat(p.Min, p.Min), Max: slices.Concat(p.Max, p.Max),
		Kind: p.Kind, Edges: p.flowSize(),
	}
	for e := range cover.V {
		cover.V[e] += int32(p.N)
	}
	return cover
}

// solveByScaling starts from twice the solution for half the limits, which
// leaves O(n + m) augmentations. It recurses once for each bit of the largest limit.
func solveByScaling(p Problem, monitor *control.Monitor) (*Solution, error) {
	half, smaller := p.halved()
	if !smaller {
		return solveFrom(p, nil, monitor)
	}
	start, err := solveByScaling(half, monitor)
	if err != nil || !start.Feasible && p.Kind == AnySize {
		return start, err
	}
	for e := range start.Counts {
		start.Counts[e] *= 2
	}
	return solveFrom(p, start, monitor)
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
func solveFrom(p Problem, start *Solution, monitor *control.Monitor) (*Solution, error) {
	s, err := newEngine(p, monitor)
	if err != nil {
		return nil, err
	}
	if start == nil {
		err = s.coldStart()
	} else {
		err = s.load(start.Duals.Y, start.Duals.C, start.Counts)
	}
	if err != nil {
		return nil, err
	}
	return s.finish()
}
