package gsp

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/refine"
	"github.com/blossom/blossom/internal/solve/scale"
)

// exactLabels are what a solution has in place of its grid and its whole labels, once it has been refined.
type exactLabels struct {
	certify.WideLabels
	read  reading
	costs *scale.Wide
	worth []float64 // by vertex: its distance
}

// A reading is scale.WideOf or scale.WideOfPrinted.
type reading func(weights []float64, minimize bool) *scale.Wide

func (read reading) costsOf(in *input.Graph) *scale.Wide {
	costs := slices.Clone(in.W)
	for e, cost := range costs {
		if math.IsInf(cost, 1) {
			costs[e] = 0
		}
	}
	return read(costs, true)
}

// refined returns s if it is exact enough, and otherwise the exact shortest paths.
func (run engine[Labels]) refined(s *solution[Labels], monitor *control.Monitor) (*solution[Labels], error) {
	if s.gap == 0 || !solve.IsTooRough(s.gap, costsOf(s.in, s.edges), nil, monitor) {
		return s, nil
	}
	exact, err := run.solveExactly(s, scale.WideOf, monitor)
	// 0.3 − 0.2 − 0.1 is negative in binary, yet no reason to refuse a graph.
	if cycle := new(NegativeCycleError); errors.As(err, &cycle) && cycle.Weight >= 0 {
		exact, err = run.solveExactly(s, scale.WideOfPrinted, monitor)
	}
	if err == refine.ErrTooLarge && !monitor.Exact {
		return s, nil // its Gap says how good it is
	}
	return exact, err
}

func (run engine[Labels]) solveExactly(rounded *solution[Labels], read reading, monitor *control.Monitor) (*solution[Labels], error) {
	in, x := rounded.in, &exactLabels{read: read, costs: read.costsOf(rounded.in)}
	s := &solution[Labels]{in: in, source: rounded.source, exact: x}
	p := refine.Paths{N: in.N, U: in.U, V: in.V, Gains: x.costs, Monitor: monitor}
	for e, cost := range in.W {
		if !math.IsInf(cost, 1) && rounded.distance[in.U[e]] != dual.Unlimited {
			p.Usable = append(p.Usable, int32(e))
		}
	}
	var blossoms *dual.Paths
	p.Search = func(gains []int64) (_ []int64, _ *dual.Paths, err error) {
		if s.outcome, err = run(in, gains, s.source, monitor); err != nil {
			return nil, nil, err
		} else if s.labels == nil {
			return nil, nil, newNegativeCycleError(in, s.start, s.edges)
		}
		if undirected, ok := any(s.labels).(*shape); ok {
			if blossoms, err = allBlossoms(in.InUnits(gains), s.source, s.distance, monitor); err != nil {
				return nil, nil, err
			}
			*undirected, s.edges = shape{exitsOf(in, blossoms), func() *dual.Paths { return blossoms }}, edgesOf(blossoms)
		}
		return s.distance, blossoms, nil
	}
	var err error
	if x.Distance, err = p.Solve(); err != nil {
		return nil, err
	}
	for v := range x.Distance {
		x.worth = append(x.worth, x.costs.Worth(&x.Distance[v]))
	}
	if blossoms != nil {
		x.findLevels(in, blossoms.Nodes)
	}
	return s, nil
}

// allBlossoms returns a structure in which every cycle is inside a blossom, as
// refinement needs. A search stops once it has every distance, so this one gets a
// further vertex, which is so far away that it comes last.
func allBlossoms(g dual.Graph, source int32, distance []int64, monitor *control.Monitor) (*dual.Paths, error) {
	far, beyond := int64(1), int32(g.N)
	for e, gain := range g.W {
		if gain != dual.Absent {
			far = max(far, distance[g.U[e]]/2+distance[g.V[e]]/2-gain/2+3)
		}
	}
	if far >= scale.Limit {
		return nil, control.ErrOverflow
	}
	g = dual.Graph{N: g.N + 1, U: append(slices.Clip(g.U), source), V: append(slices.Clip(g.V), beyond), W: append(slices.Clip(g.W), -far)}
	p, _, err := factor.Paths(g, source, monitor)
	if p == nil {
		return nil, cmp.Or(err, control.ErrOverflow)
	}
	at := slices.IndexFunc(p.Nodes, func(n dual.PathNode) bool { return n.Base == beyond })
	place := int(p.Nodes[at].Start)
	p.Nodes, p.Order, p.Distance = slices.Delete(p.Nodes, at, at+1), slices.Delete(p.Order, place, place+1), p.Distance[:beyond]
	for i := range p.Nodes[at:] {
		n := &p.Nodes[at+i]
		if n.Start, n.End = n.Start-1, n.End-1; n.Parent != none {
			n.Parent--
		}
	}
	return p, nil
}

// findLevels works out the labels from the distances. Some link of each blossom is no base edge, and so has the blossom's level.
func (x *exactLabels) findLevels(in *input.Graph, nodes []dual.PathNode) {
	x.Level = make([]big.Int, len(nodes)+1)
	known := make([]bool, len(x.Level))
	var level big.Int
	raise := func(i int) {
		if !known[i] || level.Cmp(&x.Level[i]) > 0 {
			known[i] = true
			x.Level[i].Set(&level)
		}
	}
	for i, n := range slices.Backward(nodes) {
		if n.End == n.Start+1 {
			x.Level[i].Lsh(&x.Distance[n.Base], 1)
		}
		if n.Parent == none {
			level.Set(&x.Level[i])
			raise(len(nodes))
		} else {
			level.Sub(&x.Distance[in.U[n.Link]], x.costs.Gain(&level, n.Link)).Add(&level, &x.Distance[in.V[n.Link]])
			raise(int(n.Parent))
		}
	}
}

// label returns the z′ of a node of the structure, or for none of the whole.
func (s *solution[Labels]) label(p *dual.Paths, node int) float64 {
	switch x, whole := s.exact, len(p.Nodes); {
	case x == nil && node == none:
		return s.grid.Cost(p.Whole)
	case x == nil:
		return s.grid.Cost(p.Nodes[node].Z)
	case node == none:
		return x.costs.Worth(&x.Level[whole])
	case p.Nodes[node].Parent == none:
		return x.costs.Worth(new(big.Int).Sub(&x.Level[node], &x.Level[whole]))
	default:
		return x.costs.Worth(new(big.Int).Sub(&x.Level[node], &x.Level[p.Nodes[node].Parent]))
	}
}

// forChecker returns a graph that has been read again, with only its absent edges marked, and the labels for it.
func (x *exactLabels) forChecker(in *input.Graph) (certify.Graph, *certify.WideLabels, error) {
	marks, labels, costs := make([]int64, len(in.W)), x.WideLabels, x.read.costsOf(in)
	for e, cost := range in.W {
		if math.IsInf(cost, 1) {
			marks[e] = dual.Absent
		}
	}
	for v := range min(len(x.Distance), len(x.worth)) {
		if costs.Worth(&x.Distance[v]) != x.worth[v] {
			return certify.Graph{}, nil, errors.New("the distances that are reported are not those that are proven")
		}
	}
	labels.Gain = costs.Gain
	return solve.ForChecker(in, marks), &labels, nil
}
