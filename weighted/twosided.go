package weighted

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/proof/dual"
)

// With fewer edges for each vertex than this, or in all, the blossom engine is the faster even on two sides.
const (
	twoSidedDensity = 12
	twoSidedEdges   = 1 << 13
)

// search solves a matching problem as a matrix or a flow if that is possible and pays, and otherwise with blossoms.
func search(g dual.Graph, goal matching.Goal, monitor *control.Monitor) (*matching.Solution, error) {
	if !monitor.Gabow && len(g.W) >= max(twoSidedEdges, twoSidedDensity*g.N) && goal.Edges <= int64(g.N) {
		if m := asMatrix(g); m != nil {
			if s, err := m.solve(goal, monitor); s != nil || err != nil {
				return s, err
			}
		}
		s, err := factor.SolveTwoSided(asDegrees(g, goal), monitor)
		if err != nil {
			return nil, err
		}
		// The witness that there is no answer must show the largest size, as the blossom engine's does.
		if s != nil && s.Feasible {
			return asMatching(g, s), nil
		}
	}
	return matching.Solve(g, goal, monitor)
}

func asDegrees(g dual.Graph, goal matching.Goal) factor.Problem {
	p := factor.Problem{Graph: g, Min: make([]int64, g.N), Max: slices.Repeat([]int64{1}, g.N)}
	switch goal.Kind {
	case matching.Perfect:
		p.Min = p.Max
	case matching.Largest:
		p.Kind = factor.Largest
	case matching.Exact:
		p.Kind, p.Edges = factor.Exact, goal.Edges
	}
	return p
}

// asMatching has one end of each edge make up what the edge's capacity did, in the duals and in the barrier.
func asMatching(g dual.Graph, s *factor.Solution) *matching.Solution {
	d, mate, inner := s.Duals.Matching, slices.Repeat([]int32{-1}, g.N), make([]bool, g.N)
	for _, v := range s.Barrier.Inner {
		inner[v] = true
	}
	for e, count := range s.Counts {
		if u, v := g.U[e], g.V[e]; count > 0 {
			mate[u], mate[v] = v, u
			d.Y[u], inner[u] = 2*g.W[e]-d.C-d.Y[v], !inner[v]
		}
	}
	found := &matching.Solution{Feasible: true, Mate: mate, Proof: func() dual.Matching { return d }}
	if s.Barrier.Inner != nil || s.Barrier.Outer != nil {
		for v := range int32(g.N) {
			if inner[v] {
				found.Barrier = append(found.Barrier, v)
			}
		}
	}
	return found
}
