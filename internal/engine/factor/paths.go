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
func Paths(g Graph, source int32, monitor *control.Monitor) (found *dual.Paths, negative []int32, err error) {
	// Cycles of cost 0 would put detours in the paths. Charging each edge a trifle
	// removes them, but if that might overflow, it waits until one is found.
	shift, needed := 0, bits.Len(uint(4*g.N))
	if totalIsBelow(g.W, widest(needed)) {
		shift = needed
	}
	for ; ; shift = needed {
		costs, err := shifted(g, source, shift)
		if err != nil {
			return nil, nil, err
		}
		s := &pathEngine{source: vertex(source), shift: shift}
		control.Alongside(g.N, func() {
			if !monitor.Gabow {
				s.sweep = paths.NewSweep(Graph{N: g.N, U: g.U, V: g.V, W: costs[:len(g.W)]})
			}
		}, func() { err = s.findEvenSubgraph(g, costs, monitor) })
		if err != nil {
			return nil, nil, err
		}
		switch even, weight := s.evenSubgraph(g); {
		case len(even) == 0:
			if found, err = s.reachAll(); err != nil {
				return nil, nil, err
			}
			return found, nil, s.unshift(g, found)
		case !weight.Plus(-1).Negative():
			return nil, even, nil
		case shift > 0:
			return nil, nil, control.ErrOverflow // only a cost that was cut off can make such a cycle pay
		}
	}
}

func totalIsBelow(weights []int64, limit int64) bool {
	for _, w := range weights {
		if w == dual.Absent {
			continue
		}
		if limit -= max(w, -w); limit <= 0 {
			return false
		}
	}
	return true
}

// A pathEngine has one vertex more than the graph, the root, with one edge, to
// the source. The source may lie deep in a blossom, where no tree can be planted.
type pathEngine struct {
	*engine
	source vertex
	shift  int          // if not 0, each cost c has become c<<shift + 1
	sweep  *paths.Sweep // nil if the paper's search is wanted
}

// shifted returns the weights of the edges that the source can reach, with any trifles, and then of the root's edge.
func shifted(g Graph, source int32, shift int) ([]int64, error) {
	parts := primitive.NewUnionFind(g.N)
	for e, w := range g.W {
		if w != dual.Absent {
			parts.Join(g.U[e], g.V[e])
		}
	}
	weights, home := make([]int64, len(g.W), len(g.W)+1), parts.Root(source)
	for e, w := range g.W {
		switch {
		case w == dual.Absent || parts.Root(g.U[e]) != home:
			w = dual.Absent
		case shift > 0 && w >= widest(shift):
			return nil, control.ErrOverflow
		case shift > 0:
			w = max(w, 1-widest(shift))<<shift - 1
		}
		weights[e] = w
	}
	return append(weights, -safe), nil // out of reach until the last search
}

func (s *pathEngine) findEvenSubgraph(g Graph, weights []int64, monitor *control.Monitor) (err error) {
	rooted := Graph{N: g.N + 1, U: slices.Concat(g.U, []int32{int32(g.N)}), V: slices.Concat(g.V, []int32{int32(s.source)}), W: weights}
	if s.engine, err = newEngine(Problem{Graph: rooted}, monitor); err != nil {
		return err
	}
	if err := s.takeNegativeEdges(); err != nil {
		return err
	}
	return s.mendParity()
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

// widest bounds the weights that can be shifted.
func widest(shift int) int64 { return safe / 2 >> shift }

// unshift takes the trifles out of the labels. They stay below 1<<shift in any distance or total of labels.
func (s *pathEngine) unshift(g Graph, p *dual.Paths) error {
	if s.shift == 0 {
		return nil
	}
	// An edge that was made cheaper to fit the shift does no harm unless the answer takes it.
	cutOff := func(e int32) bool { return e != none && g.W[e] <= -widest(s.shift) }
	totals := make([]int64, len(p.Nodes))
	for i := range p.Nodes {
		n, around := &p.Nodes[i], p.Whole
		if cutOff(n.BaseEdge) || cutOff(n.Link) {
			return control.ErrOverflow
		}
		if n.Parent != none {
			around = totals[n.Parent]
		}
		totals[i] = around + n.Z
		n.Z = totals[i]>>s.shift - around>>s.shift
	}
	p.Whole >>= s.shift
	for _, v := range p.Order {
		p.Distance[v] >>= s.shift
	}
	return nil
}

// reachable counts the vertices that have edges left, the root among them.
func (s *pathEngine) reachable() (count int64) {
	for v := range s.order() {
		count += int64(min(len(s.from(v)), 1))
	}
	return count
}

func (s *pathEngine) evenSubgraph(g Graph) (edges []int32, weight primitive.Int128) {
	s.settleAll()
	for e, w := range g.W {
		if first := s.edges[e][0]; first != 0 && s.arcs[first].has(matched) {
			edges, weight = append(edges, int32(e)), weight.Plus(w)
		}
	}
	return edges, weight
}

// reachAll grows one tree from the source until every vertex in reach is in an outer blossom.
func (s *pathEngine) reachAll() (*dual.Paths, error) {
	if s.sweep != nil {
		if found, err := s.sweep.Run(int32(s.source), s.nest(), s.monitor); err != events.ErrOverBudget {
			return found, err
		}
	}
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
func (s *pathEngine) structure() *dual.Paths {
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
func (s *pathEngine) nest() []dual.PathNode {
	return s.listNodes(func(v vertex) bool { return s.dual(v) != 0 })
}

// listNodes lists the settled forest, without the vertices that are in no blossom and are not wanted.
func (s *pathEngine) listNodes(wanted func(vertex) bool) []dual.PathNode {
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
