package certify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// WideLabels take the place of the labels of shortest paths, where costs are too wide for int64.
type WideLabels struct {
	Gain
	Distance []big.Int // by vertex, if it is in reach
	// Level is by node of a dual.Paths, and then for the whole graph: the total of its label and all those around it.
	Level []big.Int
}

func (w *WideLabels) startsAt(g Graph, source int32) bool {
	return len(w.Distance) == g.N && w.Distance[source].Sign() == 0
}

// checkWideLabels is checkLabels. Levels fall as blossoms nest, so their ranks can stand in for them in nestedSets.
func (c *pathChecker) checkWideLabels(w *WideLabels) error {
	if !w.startsAt(c.g, c.source) || len(w.Level) != len(c.Nodes)+1 {
		return errors.New("the exact labels do not start at the source, or do not match the blossoms")
	}
	falling := make([]*big.Int, len(w.Level))
	for i := range w.Level {
		falling[i] = &w.Level[i]
	}
	reversed := func(a, b *big.Int) int { return b.Cmp(a) }
	slices.SortFunc(falling, reversed)
	rank := func(level *big.Int) int64 {
		at, _ := slices.BinarySearchFunc(falling, level, reversed)
		return int64(at)
	}
	var sum big.Int
	spans, based, tight := make([]dual.Blossom, len(c.Nodes)), make([]big.Int, len(c.g.W)), make([]bool, len(c.g.W))
	for i, n := range c.Nodes {
		outer := &w.Level[len(c.Nodes)]
		if n.Parent != none {
			outer, tight[n.Link] = &w.Level[n.Parent], true
		}
		if spans[i] = (dual.Blossom{Start: n.Start, End: n.End, Z: rank(&w.Level[i]) - rank(outer)}); n.BaseEdge != none {
			based[n.BaseEdge].Add(&based[n.BaseEdge], sum.Sub(&w.Level[i], outer))
			tight[n.BaseEdge] = true
		}
		if n.End == n.Start+1 && sum.Lsh(&w.Distance[n.Base], 1).Cmp(&w.Level[i]) != 0 {
			return fmt.Errorf("the distance of node %s does not balance the blossoms around it", c.g.Name(n.Base))
		}
	}
	sets, err := newNestedSets(c.g.N, c.fullOrder(), spans) // which refuses a level that rises
	if err != nil {
		return err
	}
	for e := range int32(len(c.g.W)) {
		u, v := c.g.U[e], c.g.V[e]
		if !c.g.has(e) || !c.reached(u) {
			continue
		}
		shared := sets.around[u]
		if u != v {
			shared = sets.sharedDual(u, v)
		}
		sum.Sub(&w.Distance[u], w.Gain(&sum, e)).Add(&sum, &w.Distance[v]).Sub(&sum, falling[shared]).Sub(&sum, &based[e])
		if sum.Sign() < 0 || tight[e] && sum.Sign() != 0 {
			return fmt.Errorf("the labels do not fit the edge between %s and %s", c.g.Name(u), c.g.Name(v))
		}
	}
	return nil
}

// arcSlack returns the sign of what an arc costs beyond the difference of its ends' distances.
func (w *WideLabels) arcSlack(g Graph, a int32) int {
	var sum big.Int
	return sum.Sub(&w.Distance[g.U[a]], w.Gain(&sum, a)).Cmp(&w.Distance[g.V[a]])
}
