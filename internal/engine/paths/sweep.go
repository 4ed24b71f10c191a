package paths

import (
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Sweep is the search from the source in Gabow's section 5.4. It never augments,
// so it can be Dijkstra's algorithm wherever there are no negative edges.
//
// Those lie in a nest of blossoms, whose duals prove that no cycle is negative. A
// path that comes to such a blossom by its base edge makes it outer, and all its
// distances are then known. Any other makes it inner: only the base edge leads on,
// until the dual runs out or a cycle through it closes.
//
// The clock is the label z′ of the whole graph. Outside the nest, a vertex is reached at
// twice its distance, and an edge uv closes a cycle at d(u) + d(v) + cost.
type Sweep struct {
	forest
	first   []int32
	arcs    []arc
	queue   *events.Queue // the vertices, and then the edges
	now     int64
	start   int64 // the clock at the queue's time 0
	open    int   // vertices that have been seen and are not outer
	settled int
	pending []int32 // vertices to scan
	work    int
}

type vertexState struct {
	// distance is final once the vertex is outer. If it is waiting, it is the best offer, by the edge via.
	// If it is leading, it is what a path has cost as it takes the base edge.
	distance int64
	via      int32
	base     int32 // its base edge
	leaf     int32 // its place in the nest, or none
	status   status
}

type status uint8

const (
	unseen status = iota
	waiting
	leading // the base of an inner blossom
	outer
)

// NewSweep readies one search of g, where an edge's cost is minus its weight.
func NewSweep(g dual.Graph) *Sweep {
	s := new(Sweep)
	control.Alongside(g.N,
		func() { s.forest, s.queue = newForest(g), events.NewQueue(g.N+len(g.W)) },
		func() { s.first, s.arcs = adjacency(g) })
	return s
}

// Run returns the shortest paths from the source. The nest is listed as in dual.Paths,
// with each Z minus half the dual, and is nil if no cost is negative. Besides the
// monitor's errors it may return control.ErrOverflow and, only with a nest, events.ErrOverBudget.
func (s *Sweep) Run(source int32, nest []dual.PathNode, monitor *control.Monitor) (*dual.Paths, error) {
	defer s.queue.Release()
	s.loadNest(nest)
	budget := events.NewBudget(s.N, len(s.arcs))
	s.start = -s.radius(source)
	for s.offer(source, none, 0); s.open > 0; s.work = 0 {
		next := int32(s.queue.Next())
		if s.now = s.start + s.queue.Now(); s.now > 2*safe {
			return nil, control.ErrOverflow
		}
		s.handle(next)
		for _, v := range s.pending {
			s.scan(v)
		}
		s.pending = s.pending[:0]
		if budget.Left -= int64(s.work); budget.Left < 0 {
			return nil, events.ErrOverBudget
		}
		monitor.Remaining(int64(s.N - s.settled))
		if err := monitor.Spend(s.work); err != nil {
			return nil, err
		}
	}
	return s.flatten(s.now), nil
}

func (s *Sweep) from(v int32) []arc { return s.arcs[s.first[v]:s.first[v+1]] }

func (s *Sweep) schedule(event int32, time int64) { s.queue.Push(vertex(event), time-s.start) }

func (s *Sweep) handle(event int32) {
	if e := event - int32(s.N); e >= 0 {
		s.tighten(e)
		return
	}
	switch v, state := event, &s.vertices[event]; {
	case state.leaf == none:
		s.place(v, none, state.via, v)
		state.base, s.nodes[v].level = state.via, s.now
		s.settle(v, state.distance)
	case state.status == leading:
		s.expand(v)
	case state.status == waiting && !s.nest[s.nest[state.leaf].top].entered:
		s.enter(s.nest[state.leaf].top, state.via, v)
	}
}

// tighten acts on an edge that is the base edge of a blossom outside the tree, or that closes a cycle.
func (s *Sweep) tighten(e int32) {
	for _, v := range [2]int32{s.U[e], s.V[e]} {
		if state := &s.vertices[v]; state.status == waiting {
			s.enter(s.nest[state.leaf].top, e, v)
			return
		}
	}
	if s.around(s.U[e]) == s.around(s.V[e]) {
		return
	}
	cycle := s.closeCycle(e)
	for _, n := range cycle {
		if v := s.nodes[n].base; s.vertices[v].status == leading {
			s.turnOuter(v, s.now-s.leftOf(v))
		}
	}
	s.shrink(cycle, s.now)
}

func (s *Sweep) see(v int32) *vertexState {
	state := &s.vertices[v]
	if state.status == unseen {
		state.status, s.open = waiting, s.open+1
	}
	return state
}

// settle makes v outer.
func (s *Sweep) settle(v int32, distance int64) {
	state := s.see(v)
	state.status, state.distance = outer, distance
	s.open, s.settled, s.pending = s.open-1, s.settled+1, append(s.pending, v)
}

// scan follows the edges that lead on from u: the base edge if u is leading, and all others if it is outer.
func (s *Sweep) scan(u int32) {
	from := &s.vertices[u]
	if from.status == leading {
		s.follow(u, arc{s.across(from.base, u), from.base, -s.W[from.base]})
		return
	}
	arcs := s.from(u)
	s.work += 1 + len(arcs)
	for _, a := range arcs {
		if a.edge != from.base {
			s.follow(u, a)
		}
	}
}

func (s *Sweep) follow(u int32, a arc) {
	distance, to := s.vertices[u].distance+a.cost, &s.vertices[a.head]
	switch isBase := a.edge == to.base; {
	case to.status == outer && !isBase || to.status == leading && isBase:
		if s.sets.Root(u) != s.sets.Root(a.head) {
			s.schedule(int32(s.N)+a.edge, distance+to.distance)
		}
	case to.status >= leading:
	case isBase:
		s.see(a.head)
		s.schedule(int32(s.N)+a.edge, 2*distance+s.radius(a.head))
	case distance < to.distance:
		s.offer(a.head, a.edge, distance)
	}
}

// offer notes a way to v by an edge that is not its base edge.
func (s *Sweep) offer(v, e int32, distance int64) {
	state := s.see(v)
	if state.distance, state.via = distance, e; state.leaf == none || !s.nest[s.nest[state.leaf].top].entered {
		s.schedule(v, 2*distance-s.radius(v))
	}
}
