package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/cardinality"
	"github.com/blossom/blossom/internal/proof/dual"
)

// commonWeight returns the weight of the edges that the goal could use, if they all have the same.
func commonWeight(g Graph, goal Goal) (weight int64, ok bool) {
	useless := goal.useless()
	for e, w := range g.W {
		if ok && w == weight || w <= useless || g.U[e] == g.V[e] {
			continue
		}
		if ok {
			return 0, false
		}
		weight, ok = w, true
	}
	return weight, true
}

// solveEqual solves a graph whose edges all have one weight, where only their number matters.
func solveEqual(g Graph, weight int64, goal Goal, monitor *control.Monitor) (*Solution, error) {
	solve := cardinality.SolveLoosely
	if goal.Kind == Perfect || goal.Kind == Exact {
		solve = cardinality.Solve // since a user may be shown the barrier
	}
	d, err := solve(g, goal.useless(), monitor)
	if err != nil {
		return nil, err
	}
	size := int64(g.N-d.Unmatched) / 2
	if goal.Kind == Perfect && d.Unmatched > 0 || goal.Kind == Exact && size < goal.Edges {
		return &Solution{Barrier: d.Barrier()}, nil
	}
	out := &Solution{Feasible: true, Mate: d.Mate}
	switch goal.Kind {
	case AnySize:
		out.Proof = func() dual.Matching { return oddSetCover(d, weight) }
	case Perfect:
		out.Proof = func() dual.Matching { return layout{y: slices.Repeat([]int64{weight}, g.N)}.duals() }
	default:
		out.Proof = func() dual.Matching { return layout{y: make([]int64, g.N), c: 2 * weight}.duals() }
	}
	if goal.Kind == Largest {
		out.Barrier = d.Barrier()
	}
	for v := 0; goal.Kind == Exact && size > goal.Edges; v++ {
		if u := d.Mate[v]; u != none {
			d.Mate[u], d.Mate[v], size = none, none, size-1
		}
	}
	return out, nil
}

// oddSetCover reads duals off the decomposition. An edge is paid for by an inner
// end, by the blossom around it, or half each by two unreached ends.
func oddSetCover(d *cardinality.Decomposition, weight int64) dual.Matching {
	n := len(d.Mate)
	l := layout{y: make([]int64, n), parent: slices.Repeat([]node{none}, n)}
	for v, label := range d.Label {
		switch {
		case label == cardinality.Inner:
			l.y[v] = 2 * weight
		case label == cardinality.Unreached:
			l.y[v] = weight
		case int(d.Base[v]) != v:
			if l.parent[d.Base[v]] == none {
				l.parent[d.Base[v]] = node(len(l.parent))
				l.parent, l.z = append(l.parent, none), append(l.z, 2*weight)
			}
			l.parent[v] = l.parent[d.Base[v]]
		}
	}
	return l.duals()
}

// refute returns the proof that a goal cannot be met, for which weights do not matter.
func refute(g Graph, monitor *control.Monitor) (*Solution, error) {
	d, err := cardinality.Solve(g, dual.Absent, monitor)
	if err != nil {
		return nil, err
	}
	return &Solution{Barrier: d.Barrier()}, nil
}

// A refutation ends a search for a perfect matching that does not exist.
type refutation struct{ *Solution }

func (refutation) Error() string { return "there is no perfect matching" }

// doubt asks whether there is a perfect matching at all, if many trees have failed
// to end on their own in the fractional start. They would be slow to find out together.
func (s *engine) doubt(roots int) error {
	if !s.mayRefute || s.halfNext == nil || roots <= soloPatience+len(s.vertices)/splitShare {
		return nil
	}
	d, err := cardinality.SolveIfLeaving(1, s.given, dual.Absent, s.monitor)
	if d == nil {
		return err
	}
	return refutation{&Solution{Barrier: d.Barrier()}}
}
