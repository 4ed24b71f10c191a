package pricing

import (
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/solve/input"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

// A Core is the edges of a dense graph that the engine sees.
type Core struct {
	*input.Graph
	dense   *input.Dense
	tree    *tree // if the graph is points
	places  map[int64]struct{}
	degrees []int64
	loops   bool
	sign    float64 // turns a weight into a gain
	rounds  int     // of pricing so far
	monitor *control.Monitor

	// These are for points whose longest edges gain most.
	line    line
	guess   []float64 // by vertex: about what its dual will be, as a gain
	partner []int32   // by vertex: one that it is likely to be joined to, or itself

	editor *matching.Editor // nil if the next matching must be found afresh
	units  []int64          // of the editor's edges
}

func newCore(g *input.Graph, dense *input.Dense, degrees []int64, loops bool, monitor *control.Monitor) *Core {
	c := &Core{Graph: g, dense: dense, places: make(map[int64]struct{}, firstEdges*g.N), degrees: degrees, loops: loops, sign: 1, monitor: monitor}
	g.Reserve(firstEdges * g.N)
	if dense.Minimize {
		c.sign = -1
	}
	switch {
	case dense.Points == nil:
	case c.seeksFarthest():
		c.tree = newTree(dense.Points, farLeafSize)
		c.line = c.lineOver()
	default:
		c.tree = newTree(dense.Points, leafSize)
	}
	return c
}

// seeksFarthest reports whether the longest edges between the points gain most.
func (c *Core) seeksFarthest() bool { return c.dense.Points.Falling == c.dense.Minimize }

// A quota says how many edges a vertex may bring to the core at once.
type quota func(v int32) int

// quota is a vertex's degree and so many spare edges, doubled so many times.
func (c *Core) quota(spare int64, doublings int) quota {
	return func(v int32) int {
		degree := int64(1)
		if c.degrees != nil {
			degree = min(max(c.degrees[v], 1), flat.MaxEdges)
		}
		return int(min((degree+spare)<<min(doublings, 30), flat.MaxEdges))
	}
}

// grow adds each vertex's best edges by a quote, among those that the core lacks.
func (c *Core) grow(q *quote, most quota) (grew bool, err error) {
	find := c.scan
	if c.tree != nil {
		find = c.searchTree
	}
	found, err := find(q, most)
	if err != nil {
		return false, err
	}
	before := len(c.W)
	for _, edges := range found {
		for _, e := range edges {
			c.add(e)
		}
		if err := c.monitor.Spend(len(edges)); err != nil {
			return false, err
		}
		if len(c.W) > flat.MaxEdges {
			return false, fmt.Errorf("%w: the problem needs more than %d of the graph's edges at once", blossom.ErrInvalidInput, flat.MaxEdges)
		}
	}
	return len(c.W) > before, nil
}

func (c *Core) has(place int64) bool {
	_, ok := c.places[place]
	return ok
}

func (c *Core) add(e candidate) {
	before := len(c.places)
	if c.places[e.place] = struct{}{}; len(c.places) > before {
		c.Append(e.u, e.v, e.line)
	}
}

// isValid reports whether a weight is neither NaN nor the infinity that wins.
func (c *Core) isValid(w float64) bool { return c.sign*w < math.Inf(1) }
