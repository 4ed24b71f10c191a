package pricing

import (
	"math"
	"slices"
)

// seed gives the core each vertex's best edges.
func (c *Core) seed(onlyGains bool) error {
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
	if c.tree != nil && !onlyGains {
		return c.chainPoints()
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
	t := c.tree
	for p := int32(1); int(p) < c.N; p++ {
		u, v, w := t.vertex[p-1], t.vertex[p], t.points.Weight(p-1, p)
		if !c.isValid(w) {
			return c.weightError(u, v, w)
		}
		if !math.IsInf(w, 0) {
			c.add(pairOf(u, v, w, 0))
		}
	}
	return nil
}
