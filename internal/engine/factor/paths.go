package factor

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/engine/paths"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Paths returns all the shortest paths from a source, where an edge's cost is
// minus its weight (Gabow, section 5.4). If the source can reach a negative
// cycle, it returns instead edges of negative total cost and even degrees.
//
// It first finds the cheapest even subgraph, in at most one search for each
// negative edge. That should be empty, and the duals and blossoms that prove it
// so let one more search, from the source, act as Dijkstra's would.
func Paths(g Graph, source int32, monitor *control.Monitor) (_ *dual.Paths, negative []int32, _ error) {
	// Cycles of cost 0 would put detours in the paths. Charging each edge a trifle
	// removes them, but if that might overflow, it waits until one is found.
	shift, needed := 0, bits.Len(uint(4*g.N))
	if totalIsBelow(g.W, widest(needed)) {
		shift = needed
	}
	for ; ; shift = needed {
		found, even, err := shiftedPaths(g, source, shift, monitor)
		var weight primitive.Int128
		for _, e := range even {
			weight = weight.Plus(g.W[e])
		}
		switch {
		case err != nil:
			return nil, nil, err
		case found != nil:
			return found, nil, unshift(g, found, shift)
		case !weight.Plus(-1).Negative():
			return nil, even, nil
		case shift > 0:
			return nil, nil, control.ErrOverflow // only a cost that was cut off can make such a cycle pay
		}
	}
}

// shiftedPaths returns the paths for the costs c<<shift + 1, or for c if shift
// is 0. If the cheapest even subgraph has any edges, it returns those instead.
func shiftedPaths(g Graph, source int32, shift int, monitor *control.Monitor) (found *dual.Paths, even []int32, err error) {
	if g.W, err = shifted(g, source, shift); err != nil {
		return nil, nil, err
	}
	var sweep *paths.Sweep
	if !monitor.Gabow {
		sweep = paths.NewSweep(g)
		if nest, ok := nestInRegion(sweep.Region(), monitor); ok {
			if found, err = sweep.Run(source, nest, monitor); err != events.ErrOverBudget {
				return found, nil, err
			}
			sweep = nil
		}
	}
	s, even, err := cheapestEvenSubgraph(g, source, monitor)
	if even != nil || err != nil {
		return nil, even, err
	}
	if sweep != nil {
		if found, err = sweep.Run(source, s.nest(), monitor); err != events.ErrOverBudget {
			return found, nil, err
		}
	}
	found, err = s.reachAll()
	return found, nil, err
}

// nestInRegion spares the engine most of a graph with few negative edges. It
// leaves any negative cycle or error to be found again in the whole.
func nestInRegion(r *paths.Region, monitor *control.Monitor) (nest []dual.PathNode, ok bool) {
	for hops := 4; hops <= 32 && r.Grow(hops) && r.N > 0; hops *= 2 {
		s, even, err := cheapestEvenSubgraph(r.Graph, 0, monitor)
		if even != nil || err != nil {
			break
		}
		if nest = s.nest(); r.Lift(nest) {
			return nest, true
		}
	}
	return nil, false
}

// A pathEngine has one vertex more than the graph, the root, with one edge, to
// the source. The source may lie deep in a blossom, where no tree can be planted.
type pathEngine struct {
	*engine
	source vertex
}

func cheapestEvenSubgraph(g Graph, source int32, monitor *control.Monitor) (s pathEngine, edges []int32, err error) {
	// The root's edge is out of reach until the last search.
	rooted := Graph{N: g.N + 1, U: slices.Concat(g.U, []int32{int32(g.N)}), V: slices.Concat(g.V, []int32{source}), W: append(g.W, -safe)}
	s.source = vertex(source)
	if s.engine, err = newEngine(Problem{Graph: rooted}, monitor); err != nil {
		return s, nil, err
	}
	if err := s.takeNegativeEdges(); err != nil {
		return s, nil, err
	}
	if err := s.mendParity(); err != nil {
		return s, nil, err
	}
	s.settleAll()
	for e := range int32(len(g.W)) {
		if first := s.edges[e][0]; first != 0 && s.arcs[first].has(matched) {
			edges = append(edges, e)
		}
	}
	return s, edges, nil
}

// takeNegativeEdges takes every edge of positive weight, and leaves loose the vertices whose degree is then odd.
func (s *engine) takeNegativeEdges() error {
	g := s.problem.Graph
	s.rankHubs()
	for e, w := range g.W {
		if w > 0 {
			s.setCopies(int32(e), [2]int64{matched: 1}, 2*w)
			s.toggle(vertex(g.U[e]))
			s.toggle(vertex(g.V[e]))
		} else if w != dual.Absent {
			s.setCopies(int32(e), [2]int64{unmatched: 1}, 2*w)
		}
	}
	s.measureShortest()
	return s.monitor.Spend(len(g.W))
}

// reachable counts the vertices that have edges left, the root among them.
func (s pathEngine) reachable() (count int64) {
	for v := range s.order() {
		count += int64(min(len(s.from(v)), 1))
	}
	return count
}

// reachAll is the paper's search from the root, until every vertex in reach is in an outer blossom.
func (s pathEngine) reachAll() (*dual.Paths, error) {
	s.setCopies(int32(len(s.edges)-1), [2]int64{unmatched: 1}, s.dual(s.source)) // tight at once
	s.toggle(s.order() - 1)
	s.rank, s.unseen = boundary-1, s.reachable()
	p := s.handOver()
	if _, err := p.search(p.roots); err != nil {
		return nil, err
	}
	return s.structure(), nil
}

// structure reads the labels off the duals, after the paper's search.
func (s pathEngine) structure() *dual.Paths {
	root, origin := s.order()-1, s.dual(s.source)
	out := &dual.Paths{Distance: slices.Repeat([]int64{dual.Unlimited}, int(root)), Whole: -origin}
	// Nothing has been flipped since the forest was settled.
	out.Nodes = s.listNodes(func(v vertex) bool { return v != root })
	for i := range out.Nodes {
		n := &out.Nodes[i]
		if vertex(n.Base) == s.source {
			n.BaseEdge = none
		}
		if n.End == n.Start+1 {
			out.Order, out.Distance[n.Base] = append(out.Order, n.Base), (s.dual(vertex(n.Base))-origin)/2
		}
	}
	return out
}

// nest returns the blossoms and the vertices with a dual, which is all that a sweep need know of.
func (s pathEngine) nest() []dual.PathNode {
	return s.listNodes(func(v vertex) bool { return s.dual(v) != 0 })
}

// listNodes lists the settled forest, without the vertices that are in no blossom and are not wanted.
func (s pathEngine) listNodes(wanted func(vertex) bool) []dual.PathNode {
	nodes := make([]dual.PathNode, 0, len(s.active)+s.forest.Nodes()-int(s.order()))
	start, parent := int32(0), int32(none)
	s.eachNode(func(b node, base link, z int64) {
		for parent != none && nodes[parent].End == start {
			parent = nodes[parent].Parent
		}
		if parent == none && !s.forest.IsBlossom(b) && !wanted(vertex(b)) {
			return
		}
		n := dual.PathNode{
			Parent: parent, Start: start, End: start + int32(s.forest.Size(b)), Z: -z / 2,
			Base: int32(base.From), BaseEdge: base.Edge, Link: none, LinkFrom: none,
		}
		if parent != none {
			_, l := s.forest.Step(b, blossomdata.Forward)
			n.Link, n.LinkFrom = l.Edge, int32(l.From)
		}
		if nodes = append(nodes, n); s.forest.IsBlossom(b) {
			parent = int32(len(nodes) - 1)
		} else {
			start++
		}
	})
	return nodes
}
