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
	monitor *control.Monitor
	left    []bool // by vertex
	// As countDegrees leaves them: the edges at each vertex that are not absent, and the bits of their weights.
	degree    []int32
	magnitude uint64
	flow      func(flow.Network) (*flow.Solution, error)
}

// suitsFlow reports whether a flow would beat the searches, if the graph has two sides.
// They are the faster on a sparse graph with small bounds, such as a grid, and on a tiny one.
func (p *Problem) suitsFlow() bool {
	const tiny, dense, large = 64, 12, 5
	var all, atLarge int64
	for _, most := range p.Max {
		if most != dual.Unlimited {
			if all += most; most >= large {
				atLarge += most
			}
		}
	}
	return len(p.W) > tiny && (len(p.W) >= dense*p.N || atLarge > all/4 || p.Kind != AnySize && p.hasLowerBounds())
}

// SolveTwoSided solves p as a flow. It returns neither a solution nor an error
// if p has an odd cycle, or if the flow takes longer than the searches could.
func SolveTwoSided(p Problem, monitor *control.Monitor) (*Solution, error) {
	t := twoSided{Problem: p, monitor: monitor, left: primitive.TwoSides(p.N, p.U, p.V)}
	if t.left == nil {
		return nil, nil
	}
	t.flow = func(n flow.Network) (*flow.Solution, error) { return flow.Try(n, monitor) }
	t.countDegrees()
	t.orient()
	t.leftFirst()
	s, err := t.solve()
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

func (t *twoSided) solve() (*Solution, error) {
	edges, err := t.narrow()
	if err != nil {
		return nil, err
	}
	if edges != nil && len(edges) < len(t.W)/2 {
		if s, err := t.solveNarrow(edges); s != nil || err != nil {
			return s, err
		}
	}
	if t.Kind == Largest {
		return t.bestLargest()
	}
	return t.optimum()
}

func (t *twoSided) countDegrees() {
	degree, magnitude, us, vs := make([]int32, t.N), int64(0), t.U[:len(t.W)], t.V[:len(t.W)]
	for e, w := range t.W {
		if w != dual.Absent {
			degree[us[e]]++
			degree[vs[e]]++
			magnitude |= max(w, -w)
		}
	}
	t.degree, t.magnitude = degree, uint64(magnitude)
}

// orient puts on the left, where the flow starts, the side that asks for fewer
// edges, unless its vertices would scan many more links to choose them.
func (t *twoSided) orient() {
	var units, scans [2]int64
	for v, d := range t.degree {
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

// leftFirst turns the edges so that each runs from left to right.
func (t *twoSided) leftFirst() {
	switch {
	case !slices.ContainsFunc(t.U, func(u int32) bool { return !t.left[u] }):
	case !slices.ContainsFunc(t.V, func(v int32) bool { return !t.left[v] }):
		t.U, t.V = t.V, t.U
	default:
		t.U, t.V = slices.Clone(t.U), slices.Clone(t.V)
		for e, u := range t.U {
			if !t.left[u] {
				t.U[e], t.V[e] = t.V[e], u
			}
		}
	}
}

// network has the edges for its first arcs, and then the freedom in each degree.
// For an Exact problem the right side drains into a sink, which demands the size.
func (t *twoSided) network(y, counts []int64) flow.Network {
	supply, sink := make([]int64, t.N+1), int32(t.N)
	root, drain, m := sink+1, sink+1, len(t.W)
	if t.Kind == Exact {
		supply[sink], drain = -t.Edges, sink
	}
	guess := slices.Clone(y)
	for v, least := range t.Min {
		if supply[v] = least; !t.left[v] {
			if supply[v], guess[v] = -least, -y[v]; t.Kind == Exact {
				supply[sink] += least
			}
		}
	}
	return flow.Network{Supply: supply, Guess: guess, Arcs: m + t.N, Arc: func(i int) flow.Arc {
		if i < m {
			l, r := t.U[i], t.V[i]
			if w := t.W[i]; w > 0 || w != dual.Absent && (t.Kind == Exact || t.Min[l]|t.Min[r] > 0) {
				a := flow.Arc{From: l, To: r, Cost: -w, Capacity: t.capacity(i)}
				if counts != nil {
					a.Flow = counts[i]
				}
				return a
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
		y[t.U[e]] = max(y[t.U[e]], w)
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
	if !t.monitor.Gabow && t.suitsMarket() {
		return newMarket(t).solve()
	}
	return t.solveFrom(t.guess(), nil)
}

// solveFrom is optimum, from a guess at the duals in units of weight, and perhaps at the counts.
func (t *twoSided) solveFrom(y, counts []int64) (*Solution, error) {
	f, err := t.flow(t.network(y, counts))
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
	y = f.Potential[:t.N]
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
		case t.Min[v] > 0: // any other needs nothing, and may have edges that the network left out
			b.Outer = append(b.Outer, int32(v))
		}
	}
	return b
}
