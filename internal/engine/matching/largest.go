package matching

import (
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/cardinality"
	"github.com/blossom/blossom/internal/proof/dual"
)

// All largest matchings have the shape of the Gallai–Edmonds decomposition, so
// the heaviest is the sum of two smaller problems, in neither of which many trees get stuck:
//
//   - The inside: pair the unreached vertices, and all but one vertex of each blossom.
//     The dual of a blossom's vertex is then what it costs to leave out that one.
//   - The assignment: give each inner vertex a blossom, by an edge that bears that cost.
//
// No edge at an inner vertex is of use unless it leads to an outer one.
type split struct {
	Graph
	*cardinality.Decomposition

	inside, assignment part
	y                  []int64 // by vertex of the graph: its dual in the inside, or 0
	blossoms           int32   // they come first in the assignment, and then the inner vertices
}

// A part is a graph on some vertices of another.
type part struct {
	Graph
	own   []int32 // by vertex of the whole; none if it is not here
	whole []int32 // by vertex of the part
}

func (p *part) addVertex(v int32) {
	p.own[v], p.whole = int32(p.N), append(p.whole, v)
	p.N++
}

func (p *part) addEdge(u, v int32, w int64) {
	p.U, p.V, p.W = append(p.U, p.own[u]), append(p.V, p.own[v]), append(p.W, w)
}

// Splitting pays if more than one vertex in so many stays unmatched. With fewer, the
// trees of the assignment, which all grow from one side, have far to go.
const splitShare = 64

// solveLargest returns neither a solution nor an error if the graph is better solved whole.
func solveLargest(g Graph, monitor *control.Monitor) (*Solution, error) {
	d, err := cardinality.SolveIfLeaving(1+g.N/splitShare, g, dual.Absent, monitor)
	if d == nil {
		return nil, err
	}
	out, err := (&split{Graph: g, Decomposition: d}).solve(monitor)
	if err == control.ErrOverflow {
		return nil, nil
	}
	return out, err
}

func (p *split) solve(monitor *control.Monitor) (*Solution, error) {
	p.numberParts()
	if err := p.cutInside(monitor); err != nil {
		return nil, err
	}
	s, err := newEngine(p.inside.Graph, Goal{Kind: Largest}, monitor)
	if err == nil {
		_, err = s.solveUnread()
	}
	if err != nil {
		return nil, err
	}
	inside := s.layout()
	p.y = make([]int64, p.N)
	for v, y := range inside.y {
		p.y[p.inside.whole[s.numbering.toGiven(vertex(v))]] = y
	}

	edges, err := p.cutAssignment(monitor)
	if err != nil {
		return nil, err
	}
	assigned, err := search(p.assignment.Graph, Goal{Kind: Perfect, optional: p.blossoms}, monitor)
	if err != nil {
		return nil, err
	}
	prices := assigned.Proof.Duals().Y
	if !areSafe(inside.y) || !areSafe(prices) || !areSafe([]int64{inside.c}) {
		return nil, control.ErrOverflow
	}
	drop, err := p.leastDrop(inside.c, prices, monitor)

	mate := slices.Repeat([]int32{none}, p.N)
	for _, e := range HeaviestEdges(p.assignment.Graph, assigned.Mate) {
		u, v := p.innerFirst(edges[e])
		if mate[u], mate[v] = v, u; p.inside.own[v] != none {
			s.leaveOut(p.inside.own[v])
		}
	}
	for v, u := range s.mates() {
		if u != none {
			mate[p.inside.whole[v]] = p.inside.whole[u]
		}
	}
	proof := p.proof(inside, prices, drop)
	return &Solution{Feasible: true, Mate: mate, Proof: proof, Barrier: p.Barrier()}, err
}

func areSafe(duals []int64) bool {
	return !slices.ContainsFunc(duals, func(y int64) bool { return max(y, -y) > safe })
}

// numberParts leaves out of the inside the blossoms that are lone vertices.
func (p *split) numberParts() {
	p.inside.own, p.assignment.own = slices.Repeat([]int32{none}, p.N), slices.Repeat([]int32{none}, p.N)
	for v := range int32(p.N) {
		switch {
		case p.Label[v] == cardinality.Unreached:
			p.inside.addVertex(v)
		case p.Label[v] == cardinality.Inner:
		case p.Base[v] == v:
			p.assignment.addVertex(v)
		default:
			if p.inside.own[p.Base[v]] == none {
				p.inside.addVertex(p.Base[v])
			}
			p.inside.addVertex(v)
		}
	}
	p.blossoms = int32(p.assignment.N)
	for v := range int32(p.N) {
		if p.Label[v] == cardinality.Inner {
			p.assignment.addVertex(v)
		}
	}
}

func (p *split) cutInside(monitor *control.Monitor) error {
	return monitor.InBatches(len(p.W), func(from, to int) {
		for e := from; e < to; e++ {
			if u, v := p.U[e], p.V[e]; p.inside.own[u] != none && p.inside.own[v] != none {
				p.inside.addEdge(u, v, p.W[e])
			}
		}
	})
}

// innerFirst returns the ends of an edge, with an inner one first if it has one.
func (p *split) innerFirst(e int32) (u, v int32) {
	if p.Label[p.V[e]] == cardinality.Inner {
		return p.V[e], p.U[e]
	}
	return p.U[e], p.V[e]
}

// cutAssignment also returns, for each edge of the assignment, the one that it stands for.
func (p *split) cutAssignment(monitor *control.Monitor) (edges []int32, err error) {
	err = monitor.InBatches(len(p.W), func(from, to int) {
		for e := int32(from); int(e) < to; e++ {
			if u, v := p.innerFirst(e); p.Label[u] == cardinality.Inner && p.Label[v] == cardinality.Outer && p.W[e] != dual.Absent {
				p.assignment.addEdge(u, p.Base[v], p.W[e]-p.y[v]/2) // duals in one blossom are all even, as one is 0
				edges = append(edges, e)
			}
		}
	})
	if err == nil && len(edges) > 0 && slices.Min(p.assignment.W) < -safe/4 {
		err = control.ErrOverflow
	}
	return edges, err
}

// The two proofs become one as the dual of the size, c in the inside, falls by
// twice some drop. That raises each unreached vertex by the drop, and each blossom by twice
// as much. A blossom hands its price down to its vertices, and an inner vertex has its price less c.

// leastDrop returns the least drop that leaves no dual negative, and covers the edges that were left out.
func (p *split) leastDrop(c int64, prices []int64, monitor *control.Monitor) (drop int64, err error) {
	for v, price := range prices {
		if int32(v) < p.blossoms {
			drop = max(drop, price)
		} else {
			drop = max(drop, (c-price+1)/2)
		}
	}
	err = monitor.InBatches(len(p.W), func(from, to int) {
		for e := int32(from); int(e) < to; e++ {
			u, v := p.innerFirst(e)
			if p.Label[u] != cardinality.Inner || p.Label[v] == cardinality.Outer || u == v || p.W[e] == dual.Absent {
				continue
			}
			if owed := 2*p.W[e] - prices[p.assignment.own[u]]; p.Label[v] == cardinality.Unreached {
				drop = max(drop, owed-p.y[v])
			} else {
				drop = max(drop, (owed-prices[p.assignment.own[v]]+c+1)/2)
			}
		}
	})
	return drop, err
}

// proof joins the two proofs, when that is wanted. It keeps no edges alive.
func (p *split) proof(inside layout, prices []int64, drop int64) Proof {
	y, c := p.y, inside.c-2*drop
	priceOf := func(v int32) int64 { return prices[p.assignment.own[p.Base[v]]] }
	for v := range int32(p.N) {
		switch p.Label[v] {
		case cardinality.Unreached:
			y[v] += drop
		case cardinality.Inner:
			y[v] = prices[p.assignment.own[v]] - c
		default:
			y[v] += priceOf(v)
		}
	}
	for v := range int32(p.N) {
		if p.Label[v] == cardinality.Outer && p.Base[v] == v && p.inside.own[v] != none {
			*inside.outermostZ(p.inside.own[v]) += 2 * (drop - priceOf(v))
		}
	}
	own, whole := p.inside.own, p.inside.whole
	return func() dual.Matching {
		d := inside.duals()
		for i, v := range d.Order {
			d.Order[i] = whole[v]
		}
		for v, at := range own {
			if at == none {
				d.Order = append(d.Order, int32(v))
			}
		}
		d.Y, d.C = y, c
		return d
	}
}
