package pricing

import (
	"math"
	"slices"
)

// seed gives the core its first edges.
func (c *Core) seed(onlyGains bool) (err error) {
	if half := c.rehearse(); half != nil {
		err = c.seedLike(half)
	} else {
		err = c.seedByGain(onlyGains)
	}
	if err == nil && c.tree != nil && !onlyGains {
		return c.chainPoints()
	}
	return err
}

// seedByGain gives the core each vertex's best edges.
func (c *Core) seedByGain(onlyGains bool) error {
	q := c.byGain()
	if onlyGains {
		q.floor = 0
	}
	if _, err := c.grow(q, c.quota(firstEdges, 0)); err != nil {
		return err
	}
	if c.isLopsided() {
		// Everyone wants the same few partners, so discount each by the best that it can get.
		q = c.byGain()
		q.y = c.bestGains()
		if _, err := c.grow(q, c.quota(firstEdges, 0)); err != nil {
			return err
		}
	}
	return nil
}

// isLopsided reports whether a quarter of the edges are piled on vertices that have far more than they asked for.
func (c *Core) isLopsided() bool {
	ends := make([]int, c.N)
	for e, u := range c.U {
		ends[u]++
		ends[c.V[e]]++
	}
	piled, asked := 0, c.quota(firstEdges, 0)
	for v, count := range ends {
		if count/4 > asked(int32(v)) {
			piled += count
		}
	}
	return piled > len(c.W)/4
}

// bestGains returns the greatest gain at each vertex, or 0 where there is no edge.
func (c *Core) bestGains() []float64 {
	best := slices.Repeat([]float64{math.Inf(-1)}, c.N)
	for e, w := range c.W {
		u, v := c.U[e], c.V[e]
		best[u], best[v] = max(best[u], c.sign*w), max(best[v], c.sign*w)
	}
	for v, gain := range best {
		if math.IsInf(gain, -1) {
			best[v] = 0
		}
	}
	return best
}

// chainPoints adds a path through the points in the tree's order. It links
// clusters that near neighbours leave apart, and holds a perfect matching.
func (c *Core) chainPoints() error {
	for p := 1; p < c.N; p++ {
		if err := c.link(c.tree.vertex[p-1], c.tree.vertex[p]); err != nil {
			return err
		}
	}
	return nil
}

// link adds the edge between two points, unless it is forbidden.
func (c *Core) link(u, v int32) error {
	w := c.dense.Points.Weight(u, v)
	if !c.isValid(w) {
		return c.weightError(u, v, w)
	}
	if !math.IsInf(w, 0) {
		c.add(pairOf(u, v, w, 0))
	}
	return nil
}
