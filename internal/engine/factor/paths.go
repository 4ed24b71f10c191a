package factor

import (
	"math/bits"
	"slices"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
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
func Paths(g Graph, source int32, monitor *control.Monitor) (paths *dual.Paths, negative []int32, err error) {
	for shift := 0; ; shift = bits.Len(uint(4 * g.N)) {
		s, err := newPathEngine(g, source, shift, monitor)
		if err != nil {
			return nil, nil, err
		}
		if err := s.mendParity(); err != nil {
			return nil, nil, err
		}
		switch even, weight := s.evenSubgraph(g); {
		case len(even) == 0:
			control.Alongside(g.N, func() { paths = s.emptyStructure() }, func() { err = s.reachAll() })
			if err != nil {
				return nil, nil, err
			}
			s.fillStructure(paths)
			if slices.ContainsFunc(paths.Nodes, func(n dual.PathNode) bool { return s.cutOff(g, n.BaseEdge) || s.cutOff(g, n.Link) }) {
				return nil, nil, control.ErrOverflow
			}
			return paths, nil, nil
		case !weight.Plus(-1).Negative():
			return nil, even, nil
		case shift > 0:
			return nil, nil, control.ErrOverflow // only a cost that was cut off can make such a cycle pay
		}
		// Cycles of cost 0 would put detours in the paths. Charging each edge a trifle removes them.
	}
}

// A pathEngine has one vertex more than the graph, the root, with one edge, to
// the source. The source may lie deep in a blossom, where no tree can be planted.
type pathEngine struct {
	*engine
	source    vertex
	shift     int // if not 0, each cost c has become c<<shift + 1
	reachable int64
}

func newPathEngine(g Graph, source int32, shift int, monitor *control.Monitor) (*pathEngine, error) {
	g = Graph{N: g.N + 1, U: slices.Concat(g.U, []int32{int32(g.N)}), V: slices.Concat(g.V, []int32{source}), W: slices.Concat(g.W, []int64{0})}
	s, err := newEngine(Problem{Graph: g}, monitor)
	if err != nil {
		return nil, err
	}
	reached, count := s.component(vertex(source))
	for e, w := range g.W {
		switch {
		case e == len(g.W)-1: // the root's edge is out of reach until the last search
			g.W[e] = -safe
		case w == dual.Absent || !reached[g.U[e]]:
			g.W[e] = dual.Absent
		case shift > 0 && w >= widest(shift):
			return nil, control.ErrOverflow
		case shift > 0:
			g.W[e] = max(w, 1-widest(shift))<<shift - 1
		}
	}
	return &pathEngine{s, vertex(source), shift, count}, s.takeNegativeEdges()
}

// takeNegativeEdges takes every edge of positive weight, and leaves loose the vertices whose degree is then odd.
func (s *engine) takeNegativeEdges() error {
	g := s.problem.Graph
	s.rankHubs()
	s.activateAll()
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

// cutOff reports whether edge e was made cheaper to fit the shift. That does no harm unless the answer takes it.
func (s *pathEngine) cutOff(g Graph, e int32) bool {
	return s.shift > 0 && e != none && g.W[e] <= -widest(s.shift)
}

func (s *engine) component(start vertex) (reached []bool, count int64) {
	reached = make([]bool, s.order())
	reached[start] = true
	queue := append(make([]vertex, 0, s.order()), start)
	for i := 0; i < len(queue); i++ {
		for _, a := range s.from(queue[i]) {
			if !reached[a.head] {
				reached[a.head], queue = true, append(queue, a.head)
			}
		}
	}
	return reached, int64(len(queue))
}

func (s *pathEngine) evenSubgraph(g Graph) (edges []int32, weight primitive.Int128) {
	s.clearTrees()
	s.settleAll()
	for e, w := range g.W {
		if s.copies(int32(e))[matched] > 0 {
			edges, weight = append(edges, int32(e)), weight.Plus(w)
		}
	}
	return edges, weight
}

// reachAll grows one tree from the root until every vertex in reach is in an outer blossom.
func (s *pathEngine) reachAll() error {
	s.setCopies(int32(len(s.edges)-1), [2]int64{unmatched: 1}, s.dual(s.source)) // tight at once
	root := s.order() - 1
	s.toggle(root)
	s.soloLimits, s.rank = nil, boundary-1
	if s.unseen = s.reachable; s.paper == nil && !s.monitor.Gabow {
		if err := s.runTuned(); err != events.ErrOverBudget {
			return err
		}
	}
	p := s.handOver()
	s.unseen = s.reachable
	_, err := p.search(p.roots)
	return err
}

// emptyStructure touches the memory of the answer, which takes long enough to be worth doing beside the search.
func (s *pathEngine) emptyStructure() *dual.Paths {
	blossoms := min(len(s.edges)/4, int(s.reachable)) // a guess
	return &dual.Paths{
		Distance: slices.Repeat([]int64{dual.Unlimited}, s.problem.N-1),
		Order:    slices.Repeat([]int32{none}, int(s.reachable))[:0],
		Nodes:    slices.Repeat([]dual.PathNode{{}}, int(s.reachable)+blossoms)[:0],
	}
}

// fillStructure reads the labels off the duals. Any trifles that were added to the
// costs stay below 1<<shift in a distance or a cover, so shifting removes them.
func (s *pathEngine) fillStructure(out *dual.Paths) {
	n, origin := s.order()-1, s.dual(s.source)
	cover := func(z int64) int64 { return (-z/2 - origin) >> s.shift }
	out.Whole, out.Nodes = cover(0), slices.Grow(out.Nodes, int(s.reachable)+s.forest.Nodes()-int(s.order()))
	type ancestor struct {
		index, end int32
		z          int64 // of it and all around it
	}
	around := []ancestor{{index: none, end: int32(n) + 1}}
	// Nothing has been flipped since the forest was settled.
	s.eachNode(func(b node, base link, z int64) {
		if !s.forest.IsBlossom(b) && (vertex(b) == n || s.label(vertex(b)) == unreached) {
			return
		}
		start := int32(len(out.Order))
		for around[len(around)-1].end <= start {
			around = around[:len(around)-1]
		}
		parent := around[len(around)-1]
		p := dual.PathNode{
			Parent: parent.index, Start: start, End: start + int32(s.forest.Size(b)), Z: cover(parent.z+z) - cover(parent.z),
			Base: int32(base.From), BaseEdge: base.Edge, Link: none, LinkFrom: none,
		}
		if base.From == s.source {
			p.BaseEdge = none
		}
		if parent.index != none {
			_, l := s.forest.Step(b, blossomdata.Forward)
			p.Link, p.LinkFrom = l.Edge, int32(l.From)
		}
		around = append(around, ancestor{int32(len(out.Nodes)), p.End, parent.z + z})
		if out.Nodes = append(out.Nodes, p); !s.forest.IsBlossom(b) {
			out.Order, out.Distance[b] = append(out.Order, int32(b)), (s.dual(vertex(b))-origin)/2>>s.shift
		}
	})
}
