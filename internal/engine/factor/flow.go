package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/flow"
	"github.com/blossom/blossom/internal/proof/dual"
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
	return units > 2*int64(p.N)
}

// repairMargin bounds the edges that rounding and repair can add to a flow's size.
func repairMargin(n int) int64 { return 2 * int64(n) }

// flowSize is the number of half copies in the flow for an Exact problem.
func (p *Problem) flowSize() int64 { return 2 * (p.Edges - repairMargin(p.N)) }

// A fractional is a fractional solution, folded back from the double cover.
type fractional struct {
	halves   []int64 // by edge: half copies
	y        []int64
	sizeDual int64
	short    bool         // it misses some bound, or the size
	barrier  dual.Barrier // if short of a bound, with no weights
}

// flowStart loads the rounded flow. If there is none, it returns the refusal.
func (s *engine) flowStart() (refusal *Solution, err error) {
	p := &s.problem
	f, err := s.flowBySimplex()
	if err == flow.ErrGaveUp {
		f, err = p.flowByScaling(s.monitor)
	}
	switch weighted := slices.ContainsFunc(p.W, func(w int64) bool { return w != 0 && w != dual.Absent }); {
	case err != nil:
		return nil, err
	case f.short && weighted:
		// Either there is no flow, or its duals are beyond the penalty for falling short.
		if refusal, err = solve(p.unweighted(), s.monitor); err == nil && refusal.Feasible {
			return nil, control.ErrOverflow
		}
		return refusal, err
	case f.short && p.Kind == AnySize:
		return &Solution{Barrier: f.barrier}, nil
	}
	return nil, s.load(f.y, f.sizeDual, s.roundHalves(f.halves))
}

// largestPenalty keeps the duals of a flow within safe, even if they rest on penalties.
const largestPenalty = safe / 16

// flowBySimplex sends flow from the root through the vertices v, across to the
// vertices n+v, and back to the root. For an Exact problem it ends at a node of its own.
func (s *engine) flowBySimplex() (*fractional, error) {
	p := &s.problem
	n, gain, span := int32(p.N), int64(0), int64(0)
	for _, w := range p.W {
		if w != dual.Absent {
			gain, span = max(gain, w), max(span, w, -w)
		}
	}
	// No path gains as much as the penalty, unless that had to be cut down.
	penalty := min(span, largestPenalty/int64(2*n))*int64(2*n) + 1
	if penalty <= gain {
		return nil, flow.ErrGaveUp
	}
	end, root := 2*n, 2*n+1
	network := flow.Network{
		Arcs: make([]flow.Arc, 0, 2*len(p.W)+6*p.N+2), Supply: make([]int64, root), Penalty: slices.Repeat([]int64{3 * penalty}, int(root)),
	}
	if p.Kind == Exact {
		network.Supply[end], network.Penalty[end] = -p.flowSize(), penalty
	} else {
		end = root
	}
	for e, w := range p.W {
		if w == dual.Absent {
			w = 0
		}
		there := flow.Arc{From: p.U[e], To: n + p.V[e], Cost: -w, Capacity: p.capacity(e)}
		if s.copies(int32(e))[unmatched] == 0 {
			there.Flow = there.Capacity // the cold start's guess saves most of the pivots
		}
		back := there
		back.From, back.To = p.V[e], n+p.U[e]
		network.Arcs = append(network.Arcs, there, back)
	}
	for v := range n {
		network.Supply[v], network.Supply[n+v] = p.Min[v], -p.Min[v]
		if freedom := min(p.Max[v]-p.Min[v], endless); freedom > 0 {
			network.Arcs = append(network.Arcs, flow.Arc{From: root, To: v, Capacity: freedom}, flow.Arc{From: n + v, To: end, Capacity: freedom})
		}
	}

	potential, short, err := network.Solve(s.monitor)
	if err != nil {
		return nil, err
	}
	f := &fractional{halves: make([]int64, len(p.W)), y: make([]int64, n), sizeDual: -2 * potential[end], short: short}
	for e := range f.halves {
		f.halves[e] = network.Arcs[2*e].Flow + network.Arcs[2*e+1].Flow
	}
	for v := range n {
		f.y[v] = potential[v] + potential[end] - potential[n+v]
		switch {
		case p.Kind == Exact:
			f.y[v] = max(f.y[v], 0) // a vertex below 0 has no edges, and filling needs it level
		case short && f.y[v] > 0:
			f.barrier.Inner = append(f.barrier.Inner, v)
		case short && f.y[v] < 0:
			f.barrier.Outer = append(f.barrier.Outer, v)
		}
	}
	return f, nil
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
