package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// largest returns a largest subgraph within the upper bounds. Its duals mark a least cover of the edges.
func (t twoSided) largest() (*Solution, error) {
	t.Problem, t.magnitude = t.weighingAll(1), 1
	t.Kind, t.Min = AnySize, make([]int64, t.N)
	return t.optimum()
}

// bestLargest solves a Largest problem. By König's theorem, the largest subgraphs are
// those that fill each vertex of a least cover, take no edge with both ends in it,
// and take every edge with neither. What is left to choose has no rule for its size.
func (t *twoSided) bestLargest() (*Solution, error) {
	largest, err := t.largest()
	if err != nil {
		return nil, err
	}
	covers := largest.Duals.Y
	for v, y := range covers {
		covers[v] = min(y, 1)
	}
	rest := t.across(covers)
	s, err := rest.optimum()
	if err != nil || !s.Feasible {
		return s, err
	}

	// Raising the cover's duals and lowering the size's changes nothing for the edges
	// that were left to choose. Do it until the other edges and the cover fit too.
	y, shift := s.Duals.Y, int64(0)
	for e, w := range t.W {
		if ends := covers[t.U[e]] + covers[t.V[e]]; ends != 1 && t.capacity(e) > 0 {
			shift, s.Counts[e] = max(shift, (ends-1)*(2*w-y[t.U[e]]-y[t.V[e]])), largest.Counts[e]
		}
	}
	for v := range y {
		shift = max(shift, -covers[v]*y[v])
	}
	for v := range int32(t.N) {
		if y[v] += covers[v] * shift; covers[v] == 1 {
			s.Barrier.Inner = append(s.Barrier.Inner, v)
		} else {
			s.Barrier.Outer = append(s.Barrier.Outer, v)
		}
	}
	s.Duals.C = -shift
	return s, nil
}

// across returns the problem on the edges that have one end in a least cover.
func (t *twoSided) across(covers []int64) twoSided {
	rest := *t
	rest.Kind, rest.W, rest.Min, rest.Max = AnySize, slices.Clone(t.W), slices.Clone(t.Min), slices.Clone(t.Max)
	for v, in := range covers {
		if in == 1 {
			rest.Min[v] = t.Max[v]
		}
	}
	for e := range t.W {
		ends := covers[t.U[e]] + covers[t.V[e]]
		if ends != 1 {
			rest.W[e] = dual.Absent
		}
		if ends == 0 {
			for _, v := range [...]int32{t.U[e], t.V[e]} {
				if rest.Min[v] = max(rest.Min[v]-t.capacity(e), 0); rest.Max[v] != dual.Unlimited {
					rest.Max[v] -= t.capacity(e)
				}
			}
		}
	}
	rest.countDegrees()
	return rest
}
