package factor

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Joiner finds T-joins in one graph, one after another (Gabow, section 5.4).
// An edge's length is the magnitude of its weight. Only the terminals' duals
// start away from 0, so a search touches only what it explores.
type Joiner struct {
	*engine
	opening events.Budget
	found   dual.Join
	nodes   []node
}

// NewJoiner returns a joiner in which the vertices of the boundary may have either parity.
func NewJoiner(g Graph, either []int32, monitor *control.Monitor) (*Joiner, error) {
	s, err := newEngine(Problem{Graph: g}, monitor)
	if err != nil {
		return nil, err
	}
	for e, w := range g.W {
		if w != dual.Absent {
			s.setCopies(int32(e), [2]int64{unmatched: 1}, 2*min(w, -w))
		}
	}
	s.isChanged = make([]bool, len(g.W))
	s.rankHubs()
	s.measureShortest()
	for _, v := range either {
		s.vertices[v].rank = boundary
	}
	return &Joiner{engine: s, opening: s.budget}, nil
}

// Release ends the use of the joiner, though not of its last join.
func (s *Joiner) Release() { s.queue.Release() }

// Join returns a shortest join, in memory that the next call reuses. A terminal
// that is listed twice is none. Each component must have an even number of them,
// or a vertex of the boundary. Besides the monitor's errors it may return control.ErrOverflow.
//
// If free is not 0, that many of the terminals, of the engine's choice, keep an
// even degree. The graph must then be connected, and have no boundary.
func (s *Joiner) Join(terminals []int32, free int) (dual.Join, error) {
	s.reset()
	if free > 0 {
		s.rank = boundary - 1 // the roots must stay level, so no hub can wait
	}
	for _, v := range terminals {
		s.toggle(vertex(v))
	}
	search := s.mendParity
	if free > 0 {
		s.filling, s.wanted, search = true, int64(s.loose-free)/2, s.completePhase
	}
	if err := search(); err != nil {
		return dual.Join{}, err
	}
	s.readJoin()
	return s.found, s.charge()
}

// toggle changes the parity that v needs, which must have no dual.
func (s *engine) toggle(v vertex) {
	s.activate(v)
	if s.absorbs(v) {
		s.need[v] ^= 1
		return
	}
	s.setNeed(v, s.need[v]^1)
	s.setBase(v, s.ownLink(v))
}

func (s *Joiner) readJoin() {
	s.settleAll()
	edges, moats, least := s.found.Edges[:0], s.found.Moats[:0], int64(0)
	for _, e := range s.changed {
		if s.arcs[s.edges[e][0]].has(matched) {
			edges = append(edges, e)
		}
	}
	s.eachNode(func(b node, base link, z int64) {
		if z > 0 || !s.forest.IsBlossom(b) && s.forest.Parent(b) != none {
			moats = append(moats, dual.Moat{Z: z, Size: int32(s.forest.Size(b)), Vertex: int32(base.From), Edge: base.Edge})
		}
	})
	if s.filling { // the dual that the loose vertices share becomes that of the size
		for _, v := range s.active {
			least = min(least, s.dual(v))
		}
	}
	s.found = dual.Join{Edges: edges, Moats: moats, C: 2 * least}
}

// reset undoes the last search, however it ended.
func (s *Joiner) reset() {
	for _, e := range s.changed {
		if s.arcs[s.edges[e][0]].has(matched) {
			s.flip(link{Edge: e, Matched: true}, 1)
		}
		s.isChanged[e] = false
	}
	for _, v := range s.active {
		if b := s.maximal[v].node; s.leader(v) == v && s.forest.IsBlossom(b) {
			s.splitAll(b)
		}
		s.vertices[v] = vertexState{leader: v, baseEdge: none, rank: s.vertices[v].rank}
		s.maximal[v].node, s.need[v], s.z[v] = node(v), 0, 0
	}
	s.changed, s.active = s.changed[:0], s.active[:0]
	s.rank, s.loose, s.filling, s.unsafe, s.unseen, s.budget = 0, 0, false, false, endless, s.opening
	if !s.monitor.Gabow {
		s.paper, s.watcher = nil, tunedSearch{s.engine}
	}
}

func (s *Joiner) splitAll(b node) {
	for s.nodes = append(s.nodes, b); len(s.nodes) > 0; {
		b, s.nodes = s.nodes[len(s.nodes)-1], s.nodes[:len(s.nodes)-1]
		s.forest.Split(b)
		for c := range s.forest.Children(b) {
			if s.forest.IsBlossom(c) {
				s.nodes = append(s.nodes, c)
			}
		}
	}
}
