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
	if p.hasReservoir && !s.monitor.Gabow {
		return true // each search would scan the reservoir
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

// firstMargin is the margin to try first. Most flows are whole nearly everywhere, and each edge of margin costs a search.
const firstMargin = 8

// flowStart loads the rounded flow. If no flow meets the bounds, it returns the refusal.
// The flow for an Exact problem stops short of the size, since filling can only add edges.
func (s *engine) flowStart() (refusal *Solution, err error) {
	most := repairMargin(s.problem.N)
	margin := min(firstMargin, most)
	for try := 0; ; try++ {
		if refusal, err = s.loadFlow(margin, flow.Solve); refusal != nil || err != nil || s.problem.Kind != Exact {
			return refusal, err
		}
		over := s.sizeAfterRepair() - s.problem.Edges
		if over <= 0 || margin == most {
			return nil, nil
		}
		if margin = min(2*(margin+over), most); try > 0 {
			margin = most
		}
	}
}

// sizeAfterRepair bounds the size once no vertex is loose. Each trail adds at most one edge.
func (s *engine) sizeAfterRepair() (size int64) {
	for e := range s.problem.W {
		size += s.copies(int32(e))[matched]
	}
	for _, need := range s.need {
		size += max(need, -need)
	}
	return size
}

// A flowMethod is flow.Solve or flow.Try.
type flowMethod func(flow.Network, *control.Monitor) (*flow.Solution, error)

func (s *engine) loadFlow(margin int64, method flowMethod) (refusal *Solution, err error) {
	p := &s.problem
	cover, f := p.doubleCover(method, s.monitor), new(Solution)
	if cover.Edges = 2 * (p.Edges - margin); p.Edges <= MaxTotal {
		if f, err = cover.optimum(); err != nil {
			return nil, err
		}
	}
	y := make([]int64, p.N)
	switch {
	case f.Feasible:
		for v := range y {
			y[v] = (f.Duals.Y[v] + f.Duals.Y[p.N+v]) / 2
		}
	case p.Kind == AnySize:
		return &Solution{Barrier: p.fold(f.Barrier)}, nil
	default:
		// The size is out of reach. All that is wanted is the barrier of a largest subgraph.
		if f, err = cover.largest(); err != nil {
			return nil, err
		}
		*p = p.weighingAll(0)
	}
	halves := f.Counts[:len(p.W)]
	for e := range halves {
		halves[e] += f.Counts[len(p.W)+e]
	}
	return nil, s.load(y, f.Duals.C, s.roundHalves(halves))
}

// doubleCover has two copies of each vertex, v and n+v, and two of each edge, which cross between the sides.
func (p *Problem) doubleCover(method flowMethod, monitor *control.Monitor) twoSided {
	cover := twoSided{monitor: monitor, Problem: Problem{
		Graph:    Graph{N: 2 * p.N, U: slices.Concat(p.U, p.V), V: slices.Concat(p.V, p.U), W: slices.Concat(p.W, p.W)},
		Capacity: slices.Concat(p.Capacity, p.Capacity), Min: slices.Concat(p.Min, p.Min), Max: slices.Concat(p.Max, p.Max),
		Kind: p.Kind,
	}}
	for e := range cover.V {
		cover.V[e] += int32(p.N)
	}
	cover.left = append(slices.Repeat([]bool{true}, p.N), make([]bool, p.N)...)
	cover.flow = func(n flow.Network) (*flow.Solution, error) { return method(n, monitor) }
	cover.countDegrees()
	return cover
}

// fold turns a barrier of the double cover into one of p. A vertex that is inner on one side and outer on the other is neither.
func (p *Problem) fold(cover dual.Barrier) (b dual.Barrier) {
	lean := make([]int8, p.N)
	for _, v := range cover.Inner {
		lean[int(v)%p.N]++
	}
	for _, v := range cover.Outer {
		lean[int(v)%p.N]--
	}
	for v := range int32(p.N) {
		if lean[v] > 0 {
			b.Inner = append(b.Inner, v)
		} else if lean[v] < 0 {
			b.Outer = append(b.Outer, v)
		}
	}
	return b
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
