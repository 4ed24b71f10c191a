package matcher

import (
	"math"

	"github.com/blossom/blossom/internal/control"
)

// A label says where a maximal blossom stands. It is also the rate at which the
// duals of its vertices fall, so the slack of an edge between two blossoms
// falls at the sum of their labels.
type label int32

const (
	inner     label = -1
	unreached label = 0
	outer     label = 1
)

// A site is all that a scan needs to know of a vertex. Each maximal blossom, or
// lone vertex, is known by one of its vertices, its leader.
type site struct {
	// y is a leader's dual plus label·now, and any other vertex's dual less its
	// leader's. Neither changes as time passes, so a dual step costs nothing.
	y      int64
	leader vertex
	label  label // of a leader
}

// A top is the rest of what is known of a maximal blossom. It is kept at the leader.
type top struct {
	node node
	// mate is the matched edge, which is tight and leaves from the base. If the
	// blossom is unmatched, mate.from is still the base and mate.to is none.
	mate       link
	parent     link   // if inner: the tight edge to its parent in the tree
	tree       vertex // if in a tree: the vertex at which that was planted
	prev, next vertex // if in a tree: a ring of the tree's leaders
}

const (
	noFloor = math.MinInt64 / 2
	// lastTime bounds the clock, summed over all phases. Duals start below 2⁶⁰
	// and move no faster than the clock, so no slack or due time can overflow.
	lastTime = 1 << 60
)

// search is the state of a solve. At all times no edge has negative slack, no
// dual is below floor, and no blossom's dual is negative.
type search struct {
	adjacency
	forest
	agenda
	sites []site
	tops  []top

	floor      int64 // an unmatched vertex whose dual is down to this may stay unmatched
	unmatched  int   // vertices
	spare      int   // the search stops when no more than this many are unmatched
	trees      int
	halfCycles int
	fractional bool  // odd cycles are matched by halves, not shrunk
	timeLeft   int64 // of lastTime

	marked  []bool // by leader; all false between steps
	cycle   []node // scratch for expand
	monitor *control.Monitor
}

func newSearch(g Graph, goal Goal, monitor *control.Monitor) (*search, error) {
	lists, err := newAdjacency(g, goal, monitor)
	if err != nil {
		return nil, err
	}
	s := &search{
		adjacency: lists, forest: newForest(g.N), agenda: newAgenda(g.N),
		sites: make([]site, g.N), tops: make([]top, g.N), marked: make([]bool, g.N),
		floor: noFloor, unmatched: g.N, timeLeft: lastTime, monitor: monitor,
	}
	for v := range vertex(g.N) {
		s.sites[v].leader = v
		s.tops[v] = top{node: node(v), mate: link{v, none}}
	}
	switch goal.Kind {
	case AnySize:
		s.floor = 0
	case Exact:
		s.spare = g.N - 2*int(min(goal.Edges, int64(g.N/2+1)))
	}
	return s, monitor.Err()
}

func (s *search) order() vertex { return vertex(len(s.sites)) }

func (s *search) leader(v vertex) vertex { return s.sites[v].leader }

func (s *search) label(v vertex) label { return s.sites[s.leader(v)].label }

// dual returns y(v).
func (s *search) dual(v vertex) int64 {
	leader := s.leader(v)
	y := s.sites[leader].y - int64(s.sites[leader].label)*s.now
	if v != leader {
		y += s.sites[v].y
	}
	return y
}

// topDual returns z of the maximal blossom b.
func (s *search) topDual(b node) int64 {
	return s.blossom(b).z - 2*s.dual(s.blossom(b).leader)
}

// relabel changes the rate at which a blossom's duals move from now on.
func (s *search) relabel(leader vertex, l label) {
	site := &s.sites[leader]
	site.y += int64(l-site.label) * s.now
	site.label = l
}

func (s *search) leastDual() int64 {
	least := int64(0)
	for v := range s.order() {
		if y := s.dual(v); v == 0 || y < least {
			least = y
		}
	}
	return least
}
