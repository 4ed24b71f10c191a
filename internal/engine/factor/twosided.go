package factor

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/engine/flow"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A twoSided is a problem whose edges all run between left and right. It has no
// blossoms, and is a flow: from the root to the left, across, and back to the root.
type twoSided struct {
	Problem
	left []bool // by vertex
	flow func(flow.Network) (*flow.Solution, error)
}

// suitsFlow reports whether a flow would beat the searches, if the graph has two sides.
func (p *Problem) suitsFlow() bool { return len(p.W) >= 64 && len(p.W) > 3*p.N }

// SolveTwoSided solves p as a flow. It returns neither a solution nor an error
// if p has an odd cycle, or if the flow takes longer than the searches could.
func SolveTwoSided(p Problem, monitor *control.Monitor) (*Solution, error) {
	t := twoSided{Problem: p, left: primitive.TwoSides(p.N, p.U, p.V)}
	if t.left == nil {
		return nil, nil
	}
	t.flow = func(n flow.Network) (*flow.Solution, error) { return flow.Try(n, monitor) }
	t.orient()
	solve := t.optimum
	if p.Kind == Largest {
		solve = t.bestLargest
	}
	s, err := solve()
	switch {
	case err == events.ErrOverBudget || err == control.ErrOverflow:
		return nil, nil
	case err != nil:
		return nil, err
	case !s.Feasible && p.Kind != AnySize:
		return refute(p, monitor)
	}
	s.Duals.Order = make([]int32, p.N)
	for v := range s.Duals.Order {
		s.Duals.Order[v] = int32(v)
	}
	return s, nil
}

// orient puts on the left, where the flow starts, the side that asks for fewer
// edges, unless its vertices would scan many more links to choose them.
func (t *twoSided) orient() {
	degree := make([]int32, t.N)
	for e, u := range t.U {
		degree[u]++
		degree[t.V[e]]++
	}
	var units, scans [2]int64
	for v, d := range degree {
		side, wanted := typeOf(t.left[v]), min(t.Max[v], int64(d))
		units[side] += wanted
		scans[side] += wanted * int64(d)
	}
	const left, right, lopsided = 1, 0, 4
	if scans[left]/lopsided > scans[right] || scans[right]/lopsided <= scans[left] && units[right] < units[left] {
		for v := range t.left {
			t.left[v] = !t.left[v]
		}
	}
}

// ends returns the ends of an edge, the left one first.
func (t *twoSided) ends(e int) (l, r int32) {
	if t.left[t.U[e]] {
		return t.U[e], t.V[e]
	}
	return t.V[e], t.U[e]
}

// network has the edges for its first arcs, and then the freedom in each degree.
// For an Exact problem the right side drains into a sink, which demands the size.
func (t *twoSided) network() flow.Network {
	supply, sink := make([]int64, t.N+1), int32(t.N)
	root, drain, m := sink+1, sink+1, len(t.W)
	if t.Kind == Exact {
		supply[sink], drain = -t.Edges, sink
	}
	for v, least := range t.Min {
		if supply[v] = least; !t.left[v] {
			if supply[v] = -least; t.Kind == Exact {
				supply[sink] += least
			}
		}
	}
	return flow.Network{Supply: supply, Guess: t.guess(), Arcs: m + t.N, Arc: func(i int) flow.Arc {
		if i < m {
			l, r := t.ends(i)
			if w := t.W[i]; w > 0 || w != dual.Absent && (t.Kind == Exact || t.Min[l]|t.Min[r] > 0) {
				return flow.Arc{From: l, To: r, Cost: -w, Capacity: t.capacity(i)}
			}
			return flow.Arc{} // the edge gains nothing, and neither end needs it
		}
		v, freedom := int32(i-m), int64(flow.Endless)
		if t.Max[v] != dual.Unlimited {
			freedom = t.Max[v] - t.Min[v]
		}
		if t.left[v] {
			return flow.Arc{From: root, To: v, Capacity: freedom}
		}
		return flow.Arc{From: v, To: drain, Capacity: freedom}
	}}
}

// guess gives each left vertex its heaviest edge for a potential, where its bounds allow, so that the flow starts empty.
func (t *twoSided) guess() []int64 {
	y := slices.Repeat([]int64{dual.Absent}, t.N)
	for e, w := range t.W {
		l, _ := t.ends(e)
		y[l] = max(y[l], w)
	}
	for v := range y {
		if y[v] == dual.Absent || y[v] < 0 && t.Min[v] == 0 || y[v] > 0 && t.Max[v] == dual.Unlimited {
			y[v] = 0
		}
	}
	return y
}

// optimum solves an AnySize or Exact problem, and leaves out Duals.Order. Only the first has a barrier if it is infeasible.
func (t *twoSided) optimum() (*Solution, error) {
	f, err := t.flow(t.network())
	if err != nil {
		return nil, err
	}
	if !f.Feasible {
		return &Solution{Barrier: t.barrier(f.Glut)}, nil
	}
	s, drain := &Solution{Feasible: true, Counts: f.Flow[:len(t.W)]}, int64(0)
	if t.Kind == Exact {
		drain = f.Potential[t.N]
	}
	y := f.Potential[:t.N]
	if max(drain, -drain) > safe || slices.ContainsFunc(y, func(y int64) bool { return max(y, -y) > safe }) {
		return nil, control.ErrOverflow
	}
	for v := range y {
		if !t.left[v] {
			y[v] = drain - y[v]
		}
		if y[v] *= 2; t.Min[v] == 0 {
			y[v] = max(y[v], 0) // a vertex below 0 has no edges, so 0 will do
		}
	}
	s.Duals.Y, s.Duals.C = y, -2*drain
	return s, nil
}

// barrier reads a glut on the left, or if the root is in it a dearth on the right.
func (t *twoSided) barrier(glut []bool) (b dual.Barrier) {
	dearth := glut[len(glut)-1]
	for v, left := range t.left {
		switch {
		case glut[v] == dearth:
		case left == dearth:
			b.Inner = append(b.Inner, int32(v))
		default:
			b.Outer = append(b.Outer, int32(v))
		}
	}
	return b
}

// largest returns a largest subgraph within the upper bounds. Its duals mark a least cover of the edges.
func (t twoSided) largest() (*Solution, error) {
	t.Problem = t.weighingAll(1)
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
	return rest
}
