package matching

import (
	"cmp"
	"math"

	"github.com/blossom/blossom/blossomdata"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/events"
	"github.com/blossom/blossom/internal/primitive"
)

type (
	vertex = blossomdata.Vertex
	node   = blossomdata.Node
)

const none = blossomdata.None

// A link is an edge seen from one end. Of parallel edges only the heaviest can
// be tight, so the two ends are enough to name it.
type link struct{ from, to vertex }

func (l link) reversed() link { return link{l.to, l.from} }

// long returns l in the form that the shared structures use.
func (l link) long(matched bool) blossomdata.Link {
	return blossomdata.Link{From: l.from, To: l.to, Matched: matched}
}

func short(l blossomdata.Link) link { return link{l.From, l.To} }

// A label says where a maximal blossom stands. It is also the rate at which the
// duals of its vertices fall, so the slack of an edge between two blossoms
// falls at the sum of their labels.
type label int32

const (
	inner     label = -1
	unreached label = 0
	outer     label = 1
)

// A vertexState is all that a scan needs to know of a vertex. Each maximal blossom, or
// lone vertex, is known by one of its vertices, its leader.
type vertexState struct {
	// y is a leader's dual plus label·now, and any other vertex's dual less its
	// leader's. Neither changes as time passes, so a dual step costs nothing.
	y      int64
	leader vertex
	label  label // of a leader
}

// A maximalState is the rest of what is known of a maximal blossom. It is kept at the leader.
type maximalState struct {
	node node
	// mate is the matched edge, which is tight and leaves from the base. If the
	// blossom is unmatched, mate.from is still the base and mate.to is none.
	// The matching inside the blossom catches up with it only when needed.
	mate       link
	parent     link   // if inner: the tight edge to its parent in the tree
	tree       vertex // if in a tree: the vertex at which that was planted; in the auction, ^root of the last chain in which it bid
	prev, next vertex // if in a tree: a ring of the tree's leaders
}

const (
	noFloor = math.MinInt64 / 2
	// safe bounds the clock, and each vertex's y when it comes to rest. A dual is
	// then within 3·safe, so no slack or due time can overflow.
	safe = 1 << 60
)

// A watcher is one of the two ways to search. The steps tell it what they
// change, and it works out which step comes next.
type watcher interface {
	entered(leader vertex) // a blossom has been given its place in a tree
	turningOuter(c node)   // an inner blossom is about to be shrunk into an outer one
	shrunk(b node)
	split(b node)
	released(c node) // an inner blossom has left its tree
}

// engine is the state of a solve. At all times no dual is below floor, no
// blossom's dual is negative, and no edge has negative slack but as setAside allows.
type engine struct {
	adjacency
	given     Graph // until the first solve has started
	numbering numbering
	goal      Goal
	forest    blossomdata.Forest
	vertices  []vertexState
	maximal   []maximalState
	// z is by blossom. It is the dual while the blossom has a parent. While it is
	// maximal, z is the dual plus twice its leader's, a sum that no dual step changes.
	z   []int64
	now int64 // the total of the dual steps since the clock was last turned back

	floor     int64 // an unmatched vertex whose dual is down to this may stay unmatched
	unmatched int   // vertices
	spare     int   // the search stops when no more than this many are unmatched
	trees     int
	vacancies int
	waiting   int  // unmatched vertices that have yet to get a tree
	level     bool // unmatched vertices all have the least dual, and must keep it
	mayRefute bool // the solve may end with a refutation, and no duals
	unsafe    bool // some number has outgrown safe

	halfNext   []vertex // during the fractional start: the next vertex on a half-matched cycle, or none
	halfSpace  []vertex // its memory, at other times
	halfCycles int

	soloLimits []int64  // the work allowed to a tree on its own, round by round
	soloLeft   int64    // if solo: the work left
	solo       bool     // a tree is growing on its own
	roots      []vertex // scratch: the vertices that need a tree
	touched    vertex   // the sum of loads that are made only to fill the cache

	watcher watcher
	queue   *events.Queue
	budget  events.Budget
	paper   *paperSearch // nil until the hand-over
	work    int          // not yet charged to the budget and the monitor
	monitor *control.Monitor

	journal *journal // nil but in an Editor that is asked for updates

	afterStep func() // lets tests look at the state; otherwise nil

	climber events.Climber
	cycle   []blossomdata.Member
}

func newEngine(g Graph, goal Goal, monitor *control.Monitor) (*engine, error) {
	s := new(engine)
	return s, s.load(g, goal, monitor)
}

// load readies the engine for a graph, in what memory it has from an earlier one.
func (s *engine) load(g Graph, goal Goal, monitor *control.Monitor) (err error) {
	*s = engine{
		given: g, goal: goal, unmatched: g.N, soloLimits: soloLimits, monitor: monitor,
		adjacency: s.adjacency, forest: s.forest, vertices: s.vertices, maximal: s.maximal, z: s.z, roots: s.roots, climber: s.climber, cycle: s.cycle,
		halfSpace: s.halfSpace,
	}
	control.Alongside(g.N, func() { s.makeVertices(g.N) }, func() { err = s.build(g, goal, monitor) })
	if err != nil {
		return err
	}
	s.beginSolve()
	return cmp.Or(s.renumber(g), monitor.Err())
}

func (s *engine) makeVertices(n int) {
	s.forest.Reset(n, n/2)
	s.vertices, s.maximal, s.z = primitive.Zeroed(s.vertices, n), primitive.Zeroed(s.maximal, n), primitive.Zeroed(s.z, n/2)
	s.queue, s.climber = events.NewQueue(n), primitive.Zeroed(s.climber, n)
	for v := range vertex(n) {
		s.vertices[v].leader = v
		s.maximal[v] = maximalState{node: node(v), mate: link{v, none}}
	}
}

// beginSolve sets what does not carry over from one solve to the next.
func (s *engine) beginSolve() {
	s.watcher, s.paper, s.budget = tunedSearch{s}, nil, events.NewBudget(len(s.vertices), len(s.arcs))
	s.floor, s.spare, s.level = noFloor, 0, false
	if s.goal.Kind == AnySize {
		s.floor = 0
	}
}

func (s *engine) order() vertex { return vertex(len(s.vertices)) }

func (s *engine) leader(v vertex) vertex { return s.vertices[v].leader }

func (s *engine) label(v vertex) label { return s.vertices[s.leader(v)].label }

// maximalOf returns the maximal blossom that holds v.
func (s *engine) maximalOf(v vertex) *maximalState { return &s.maximal[s.leader(v)] }

// dual returns y(v).
func (s *engine) dual(v vertex) int64 {
	leader := s.leader(v)
	y := s.vertices[leader].y - int64(s.vertices[leader].label)*s.now
	if v != leader {
		y += s.vertices[v].y
	}
	return y
}

func (s *engine) storedZ(b node) *int64 { return &s.z[int(b)-len(s.vertices)] }

// maximalDual returns z of the maximal blossom b.
func (s *engine) maximalDual(b node) int64 { return *s.storedZ(b) - 2*s.dual(s.forest.Leader(b)) }

// relabel changes the rate at which a blossom's duals move from now on.
func (s *engine) relabel(leader vertex, l label) {
	state := &s.vertices[leader]
	state.y += int64(l-state.label) * s.now
	if state.label = l; l == unreached {
		s.watch(state.y)
	}
}

func (s *engine) watch(number int64) {
	if uint64(number+safe) > 2*safe {
		s.unsafe = true
	}
}

// charge accounts for the work of the last step, and says whether the solve must stop.
func (s *engine) charge() error {
	s.soloLeft, s.budget.Left = s.soloLeft-int64(s.work), s.budget.Left-int64(s.work)
	return s.spend()
}

// spend is charge for work that is linear in all, and so needs no budget.
func (s *engine) spend() error {
	work := s.work
	if s.work = 0; s.unsafe {
		return control.ErrOverflow
	}
	return s.monitor.Spend(work)
}

// isVacant reports whether v stands for no vertex of the graph. It is then its own mate.
func (s *engine) isVacant(v vertex) bool { return s.maximal[v].mate == link{v, v} }

func (s *engine) leastDual() int64 {
	least, found := int64(0), false
	for v := range s.order() {
		if y := s.dual(v); (!found || y < least) && !s.isVacant(v) {
			least, found = y, true
		}
	}
	return least
}
