package factor

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A size and lower bounds together are an f-factor of the graph with one more
// vertex, the reservoir (Gabow, section 5.4). Each vertex makes up its upper bound
// with edges to the reservoir, whose own degree then fixes the size.

func (p *Problem) hasLowerBounds() bool {
	return slices.ContainsFunc(p.Min, func(least int64) bool { return least > 0 })
}

// solveWithReservoir solves an Exact problem.
func solveWithReservoir(p Problem, monitor *control.Monitor) (*Solution, error) {
	whole, err := p.withReservoir()
	if err != nil {
		return nil, err
	}
	if whole.Max[p.N] < 0 || 2*p.Edges < total(p.Min) {
		return refute(p, monitor)
	}
	s, err := solve(whole, monitor)
	if err != nil {
		return nil, err
	}
	if !s.Feasible {
		return refute(p, monitor)
	}
	s.Counts, s.Duals = s.Counts[:len(p.W)], whole.withoutReservoir(s.Duals, len(p.W))
	return s, nil
}

// withReservoir lowers an upper bound that is out of reach to two more than can
// be reached. That leaves the vertex edges to the reservoir whatever its base edge is.
func (p *Problem) withReservoir() (Problem, error) {
	whole := Problem{Graph: Graph{N: p.N + 1, U: slices.Clip(p.U), V: slices.Clip(p.V), W: slices.Clip(p.W)}, Max: slices.Clone(p.Min), hasReservoir: true}
	reach := make([]int64, p.N)
	for e := range p.W {
		whole.Capacity = append(whole.Capacity, p.capacity(e))
		for _, v := range [...]int32{p.U[e], p.V[e]} {
			reach[v] = min(reach[v]+min(p.capacity(e), p.Max[p.U[e]], p.Max[p.V[e]]), 2*p.Edges)
		}
	}
	sum := int64(0)
	for v := range int32(p.N) {
		whole.Max[v] = min(p.Max[v], max(reach[v], p.Min[v])+2)
		whole.U, whole.V, whole.W = append(whole.U, v), append(whole.V, int32(p.N)), append(whole.W, 0)
		whole.Capacity = append(whole.Capacity, whole.Max[v]-p.Min[v])
		if sum += whole.Max[v]; sum > MaxReach {
			return whole, ErrTooLarge
		}
	}
	whole.Max = append(whole.Max, sum-2*p.Edges)
	whole.Min = whole.Max
	return whole, nil
}

// withoutReservoir turns the edges from the m'th on into half-edges, and the reservoir's dual into the size's.
// A blossom that holds the reservoir says the same as the set of all the other vertices.
func (p *Problem) withoutReservoir(d dual.Factor, m int) (out dual.Factor) {
	n := int32(p.N - 1)
	at := int32(slices.Index(d.Order, n))
	out.Order, out.Y = slices.Concat(d.Order[at+1:], d.Order[:at]), d.Y[:n]
	place := make([]int32, n+1)
	for i, v := range out.Order {
		place[v] = int32(i)
	}
	place[n] = n

	type based struct {
		dual.Blossom
		dual.Base
	}
	var sets []based
	drop, level := make([]int64, n+1), d.Y[n] // drop holds differences, by place
	for i, b := range d.Blossoms {
		set := based{dual.Blossom{Start: place[d.Order[b.Start]], End: place[d.Order[b.End-1]] + 1, Z: b.Z}, d.Bases[i]}
		if b.Start <= at && at < b.End {
			set.Start, set.End = set.End%(n+1), set.Start
			set.Vertex ^= p.U[set.Edge] ^ p.V[set.Edge]
			drop[set.Start] += b.Z
			drop[set.End] -= b.Z
			drop[0] -= b.Z / 2
			level += b.Z / 2
		}
		if int(set.Edge) >= m {
			set.Edge = dual.HalfEdge
		}
		sets = append(sets, set)
	}
	sum := int64(0)
	for i, v := range out.Order {
		sum += drop[i]
		out.Y[v] += level - sum
	}
	out.C = -2 * level
	slices.SortStableFunc(sets, func(a, b based) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End)) })
	for _, set := range sets {
		out.Blossoms, out.Bases = append(out.Blossoms, set.Blossom), append(out.Bases, set.Base)
	}
	return out
}

// refute finds why a problem with a size has no solution. The sizes of the subgraphs
// within the bounds have no gaps. The greatest depends on the upper bounds
// alone, and the least on the lower ones, since no trail that changes the size need move a degree the other way.
func refute(p Problem, monitor *control.Monitor) (*Solution, error) {
	free := p.weighingAll(0)
	if free.Kind = AnySize; p.hasLowerBounds() {
		if s, err := Solve(free, monitor); err != nil || !s.Feasible {
			return s, err
		}
	}
	free.Kind, free.Min = Largest, make([]int64, p.N)
	if p.hasLargest() {
		s, err := Solve(free, monitor)
		if err != nil {
			return nil, err
		}
		if total(s.Counts) < p.Edges {
			return &Solution{Fault: SizeTooGreat, Barrier: s.Barrier}, nil
		}
	}
	// A least subgraph is a largest one within the lower bounds, and an edge for each unit of degree that it lacks.
	free.Max = p.Min
	s, err := Solve(free, monitor)
	if err != nil {
		return nil, err
	}
	return &Solution{Fault: SizeTooSmall, Barrier: s.Barrier}, nil
}

// hasLargest reports whether no edge can be taken without end.
func (p *Problem) hasLargest() bool {
	for e := range p.Capacity {
		if min(p.capacity(e), p.Max[p.U[e]], p.Max[p.V[e]]) == endless {
			return false
		}
	}
	return true
}
