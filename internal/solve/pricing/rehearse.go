package pricing

import (
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/engine/matching"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
)

// When long edges gain most, every point's best partners are the same few on the
// rim, and the optimum uses almost none of those edges. Its duals vary smoothly
// from place to place, though, so a matching of half the points foretells them.

const (
	fewPoints = 128 // so many need no rehearsal
	farEdges  = 10  // is firstEdges after one
)

// rehearse returns the core of a nearly heaviest perfect matching of every other
// point, in the tree's order. It returns nil if that would not help, or fails.
// The real solve then meets the same trouble, and can name the right nodes.
func (c *Core) rehearse() *Core {
	if c.line.slope == 0 || c.N <= fewPoints {
		return nil
	}
	points := c.tree.points
	points.N, points.Coordinates = c.N/4*2, nil
	for i := range int32(points.N) {
		points.Coordinates = append(points.Coordinates, c.tree.points.At(2*i)...)
	}
	dense := &input.Dense{Nodes: input.Nodes{N: points.N}, Minimize: c.dense.Minimize, Points: &points}
	task := solve.Task{In: &input.Graph{Nodes: dense.Nodes}, Minimize: dense.Minimize, Monitor: c.monitor}
	half, err := NewCore(task, dense, Shape{})
	for before := 0; err == nil && len(half.W)-before > half.N/10; {
		before = len(half.W)
		err = half.matchAndPrice(task)
	}
	if err != nil || half.partner == nil {
		return nil
	}
	return half
}

// matchAndPrice is one round of a perfect matching.
func (c *Core) matchAndPrice(task solve.Task) error {
	attempts := solve.NewAttempts[*matching.Solution](task)
	for whole := range attempts.Scaled {
		switch found, err := c.Match(whole, attempts.Grid(), matching.Goal{Kind: matching.Perfect}); {
		case err != nil:
			attempts.Record(solve.Choice{}, nil, err)
		case !found.Feasible:
			return blossom.ErrInfeasible
		default:
			attempts.Record(solve.Choice{Edges: matching.HeaviestEdges(whole, found.Mate)}, found, nil)
		}
	}
	answer, found, err := attempts.Best()
	if err == nil {
		_, err = c.Price(answer, Certificate{Duals: found.Proof.Duals()}, nil)
	}
	return err
}

// seedLike gives the core a matching like the rehearsed one, and each point's best edges net of the duals.
func (c *Core) seedLike(half *Core) error {
	c.partner = make([]int32, c.N)
	for p, v := range c.tree.vertex { // a point that was left out follows the one before it
		c.partner[v] = c.tree.vertex[2*int(half.partner[min(p/2, half.N-1)])+p%2]
		if err := c.link(v, c.partner[v]); err != nil {
			return err
		}
	}
	if err := c.extendDuals(half.guess); err != nil {
		return err
	}
	q := c.byGain()
	q.y = c.guess
	_, err := c.grow(q, c.quota(farEdges, 0))
	return err
}

// extendDuals guesses, for each point that was not rehearsed, the least dual that covers its edges to those that were.
func (c *Core) extendDuals(rehearsed []float64) error {
	aloof := 2*slices.Max(rehearsed) - slices.Min(rehearsed) // too high for anyone to want the point
	q := c.byGain()
	q.y, q.resting = slices.Repeat([]float64{aloof}, c.N), make([]bool, c.N)
	for i, y := range rehearsed {
		v := c.tree.vertex[2*i]
		q.y[v], q.resting[v] = y, true
	}
	best, err := c.searchTree(q, func(int32) int { return 1 })
	for _, e := range slices.Concat(best...) {
		if q.resting[e.u] {
			e.u = e.v
		}
		q.y[e.u] = aloof + e.score
	}
	c.guess = q.y
	return err
}

// growFromFallen searches only from the points whose duals have fallen since the last
// guess, which have most of the uncovered edges. The answer becomes the next guess.
func (c *Core) growFromFallen(a *solve.Answer, q quote, most quota) (grew bool, err error) {
	former := c.guess
	c.guess, c.partner, q.resting = make([]float64, c.N), a.Partners(), make([]bool, c.N)
	for v := range int32(c.N) {
		c.guess[v] = q.y[v] + float64(q.perZ*float64(q.nesting.shared(v, v))/2)
		q.resting[v] = former != nil && c.guess[v] >= former[v]
	}
	if c.rounds == 0 { // the seed's guess covered no edge for certain
		return false, nil
	}
	return c.grow(&q, most)
}
