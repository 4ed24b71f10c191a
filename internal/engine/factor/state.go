package factor

import (
	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
)

type (
	vertex = blossomdata.Vertex
	node   = blossomdata.Node
	link   = blossomdata.Link
)

const none = blossomdata.None

// A label says where a maximal node stands. For each type of edge, it is the
// rate at which this end closes the slack: 1 if such edges are eligible here,
// -1 if they are not, and 0 outside the trees. An atom is a vertex in no blossom.
type label [2]int8

var (
	unreached    = label{}
	outerAtom    = label{unmatched: 1, matched: -1}
	innerAtom    = label{unmatched: -1, matched: 1}
	outerBlossom = label{1, 1}
	innerBlossom = label{-1, -1}
)

// A vertexState is all that a scan needs to know of a vertex. Each maximal node is
// known by one of its vertices, its leader.
//
// The duals are kept as two potentials: y for unmatched copies, and for matched
// ones -(y + Z), where Z is the total dual of the blossoms around the vertex.
// The slack of a copy between two maximal nodes is then the sum of its ends'
// potentials, less its weight if unmatched and plus its weight if matched.
// At a blossom whose base edge it is, a copy has minus the other potential.
type vertexState struct {
	// p is a leader's potentials plus label·now, and any other vertex's less
	// its leader's. Neither changes as time passes, so a dual step costs nothing.
	p        [2]int64
	leader   vertex
	baseEdge int32 // of a leader: the edge of maximalState.base
	label    label // of a leader
	loose    bool  // the vertex's need is not 0, and it does not absorb
	active   bool  // it is listed in engine.active
	rank     uint8 // it absorbs while this is above engine.rank
}

// A maximalState is the rest of what is known of a maximal node. It is kept at the leader.
type maximalState struct {
	node node
	// base is a blossom's base edge, η. If the base is loose, this is its own
	// link. The edges inside the blossom catch up with it only when needed.
	base       link
	parent     link   // if in a tree: the tight copy to its parent, τ, or the root's own link
	tree       vertex // if in a tree: the vertex at which that was planted
	prev, next vertex // if in a tree: a ring of the tree's leaders
}

// safe bounds the clock, the dual of the size, and each vertex's p when it comes
// to rest. A potential is then within 3·safe, so no slack or due time can overflow.
const safe = 1 << 59

// A watcher is one of the two ways to search. The steps tell it what they
// change, and it works out which step comes next.
type watcher interface {
	entered(leader vertex)     // a node has been given its place in a tree
	turningOuter(c node)       // an atom or inner blossom is about to be in an outer blossom
	shrunk(b node)             // a cycle has become a blossom
	turnedOuter(leader vertex) // an inner blossom has become outer where it stands
	split(b node)              // an inner blossom has been expanded
	released(c node, was label)
}

// engine is the state of a solve. At all times no copy has negative slack, no
// blossom's dual is negative, and no loose vertex is in a blossom unless it is
// the base and needs just one edge more or less.
type engine struct {
	adjacency
	problem Problem
	// parity is set if only the parity of degrees matters. Every vertex then
	// has implied loops of weight 0, with copies of both types to spare, and so
	// is a blossom in itself, with a base edge and a dual.
	parity   bool
	forest   *blossomdata.Forest
	vertices []vertexState // the last is the sink's, which is never in a tree and has no dual
	maximal  []maximalState
	need     []int64 // by vertex: the degree that it lacks, negative if it has too much
	// z is by node. It is the dual while the blossom has a parent. While it is
	// maximal, z is the dual less its leader's Z, which no dual step changes.
	z        []int64
	sizeDual int64
	now      int64 // the total of the dual steps since the clock was last turned back

	// active lists the vertices that a solve may have changed, so that a join
	// costs only what it explores. In a degree problem that is all of them.
	active   []vertex
	rank     uint8   // of the hubs that were last let in
	shortest []int64 // by vertex, in a join: the least length of its edges

	loose   int // vertices
	trees   int
	filling bool  // the loose vertices all have the least dual, and must keep it
	wanted  int64 // if filling: the edges still to be added
	unseen  int64 // counts down as vertices join outer blossoms; a search for paths ends at 0
	unsafe  bool  // some number has outgrown safe

	soloLimits []int  // the work allowed to a tree on its own, round by round
	solo       bool   // a tree is growing on its own
	soloLeft   int    // if solo: the work left
	touched    vertex // the sum of loads that are made only to fill the cache

	watcher watcher
	queue   *events.Queue
	budget  events.Budget
	paper   *paperSearch // nil until the hand-over
	work    int          // not yet charged to the budget and the monitor
	monitor *control.Monitor

	climber events.Climber
	cycle   []blossomdata.Member
	onFlip  func(link)

	afterStep func() // lets tests look at the state; otherwise nil
}

func newEngine(p Problem, monitor *control.Monitor) (*engine, error) {
	s := &engine{problem: p, parity: p.Min == nil, unseen: endless, soloLimits: soloLimits, budget: events.NewBudget(p.N, 2*len(p.W)), monitor: monitor}
	s.watcher, s.onFlip = tunedSearch{s}, s.flipped
	var err error
	control.Alongside(p.N, s.makeVertices, func() {
		s.queue, s.climber = events.NewQueue(p.N), events.NewClimber(p.N)
		err = s.buildAdjacency()
	})
	return s, err
}

func (s *engine) makeVertices() {
	n := s.problem.N
	s.forest = blossomdata.NewForest(n, n)
	s.vertices, s.maximal, s.need, s.z = make([]vertexState, n+1), make([]maximalState, n+1), make([]int64, n), make([]int64, n, 2*n)
	if s.parity {
		s.forest.ImplyLoops()
	}
	for v := range vertex(n + 1) {
		s.vertices[v] = vertexState{leader: v, baseEdge: none}
		s.maximal[v].node = node(v)
	}
	s.vertices[n].rank, s.active = boundary, make([]vertex, 0, n)
	if !s.parity {
		s.activateAll()
	}
}

func (s *engine) activate(v vertex) {
	if !s.vertices[v].active {
		s.vertices[v].active, s.active = true, append(s.active, v)
	}
}

func (s *engine) activateAll() {
	s.active = s.active[:s.order()]
	for v := range s.order() {
		s.vertices[v].active, s.active[v] = true, v
	}
}

// boundary is the rank of the sink, and of a vertex that may have either parity.
const boundary = 255

// absorbs reports whether any number of trails may end at v. It then has no dual, and is in no tree.
func (s *engine) absorbs(v vertex) bool { return s.vertices[v].rank > s.rank }

func (s *engine) order() vertex { return vertex(len(s.need)) }

func (s *engine) sink() vertex { return s.order() }

func (s *engine) leader(v vertex) vertex { return s.vertices[v].leader }

func (s *engine) label(v vertex) label { return s.vertices[s.leader(v)].label }

// maximalOf returns the maximal node that holds v.
func (s *engine) maximalOf(v vertex) *maximalState { return &s.maximal[s.leader(v)] }

func (s *engine) inBlossom(v vertex) bool { return s.parity || s.maximalOf(v).node != node(v) }

// potential returns v's potential for copies of type t.
func (s *engine) potential(v vertex, t int) int64 {
	state := &s.vertices[v]
	leader := &s.vertices[state.leader]
	p := leader.p[t] - int64(leader.label[t])*s.now
	if state != leader {
		p += state.p[t]
	}
	return p
}

func (s *engine) potentials(v vertex) [2]int64 { return [2]int64{s.potential(v, 0), s.potential(v, 1)} }

// dual returns y(v).
func (s *engine) dual(v vertex) int64 { return s.potential(v, unmatched) }

// dualAround returns Z(v).
func (s *engine) dualAround(v vertex) int64 { return -s.potential(v, 0) - s.potential(v, 1) }

// maximalDual returns z of the maximal blossom b.
func (s *engine) maximalDual(b node) int64 { return s.z[b] + s.dualAround(s.forest.Leader(b)) }

// relabel changes the rates at which a node's duals move from now on.
func (s *engine) relabel(leader vertex, l label) {
	state := &s.vertices[leader]
	state.p[0] += int64(l[0]-state.label[0]) * s.now
	state.p[1] += int64(l[1]-state.label[1]) * s.now
	if state.label = l; l == unreached {
		s.watch(state.p)
	}
}

func (s *engine) watch(p [2]int64) {
	if max(uint64(p[0]+safe), uint64(p[1]+safe)) > 2*safe {
		s.unsafe = true
	}
}

func (s *engine) setBase(leader vertex, base link) {
	s.maximal[leader].base, s.vertices[leader].baseEdge = base, base.Edge
}

// ownLink returns the imaginary edge that would make up a loose vertex's degree.
// Trails begin and end with such links.
func (s *engine) ownLink(v vertex) link {
	return link{From: v, To: none, Edge: none, Matched: s.need[v] > 0}
}

func (s *engine) setNeed(v vertex, need int64) {
	if s.vertices[v].loose {
		s.loose--
	}
	if s.need[v], s.vertices[v].loose = need, need != 0; need != 0 {
		s.loose++
	}
}

// done reports whether the search has reached its goal.
func (s *engine) done() bool { return s.loose == 0 || s.unseen == 0 || s.filling && s.wanted == 0 }

func (s *engine) stepped() {
	if s.afterStep != nil {
		s.afterStep()
	}
}

// charge accounts for the work of the last step, and says whether the solve must stop.
func (s *engine) charge() error {
	s.stepped()
	work := s.work
	s.work, s.soloLeft, s.budget.Left = 0, s.soloLeft-work, s.budget.Left-int64(work)
	if s.unsafe {
		return control.ErrOverflow
	}
	return s.monitor.Spend(work)
}
