package certify

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// covers compares each copy of each edge with its cover, as dual.Factor defines it.
type covers struct {
	g     Graph
	duals dual.Factor
	sets  *nestedSets
	// based is by edge, and then by half-edge: the total dual of the blossoms
	// whose base edge is an untaken copy, and of those whose base edge is a taken one.
	based []struct{ untaken, taken int64 }
}

func newCovers(g Graph, d dual.Factor) (*covers, error) {
	if len(d.Y) != g.N || len(d.Bases) != len(d.Blossoms) {
		return nil, errors.New("the duals do not match the nodes and blossoms")
	}
	sets, err := newNestedSets(g.N, d.Order, d.Blossoms)
	if err != nil {
		return nil, err
	}
	c := &covers{g: g, duals: d, sets: sets, based: make([]struct{ untaken, taken int64 }, len(g.W)+g.N)}
	for i, b := range d.Blossoms {
		base := d.Bases[i]
		holds := func(v int32) bool { return b.Start <= sets.position[v] && sets.position[v] < b.End }
		e := int(base.Edge)
		switch {
		case e == dual.HalfEdge && 0 <= base.Vertex && int(base.Vertex) < g.N && holds(base.Vertex):
			e = len(g.W) + int(base.Vertex)
		case e < 0 || e >= len(g.W) || holds(g.U[e]) == holds(g.V[e]):
			return nil, errors.New("a blossom's base edge does not leave it")
		}
		total := &c.based[e].untaken
		if base.Taken {
			total = &c.based[e].taken
		}
		if *total += b.Z; *total < 0 {
			return nil, errors.New("a blossom's dual is out of range")
		}
	}
	return c, nil
}

func (c *covers) checkEdges(limits Limits, counts []int64) error {
	for e, w := range c.g.W {
		u, v := c.g.U[e], c.g.V[e]
		shared := c.sets.around[u]
		if u != v {
			shared = c.sets.sharedDual(u, v)
		}
		// An absent edge has no copies, so its sums, in which -w overflows, are never read.
		untaken := primitive.Int128{}.Plus(c.duals.Y[u]).Plus(c.duals.Y[v]).Plus(c.duals.C).Plus(shared).Plus(-w).Plus(-w)
		taken := untaken.Plus(c.sets.around[u] - shared).Plus(c.sets.around[v] - shared)
		if !c.fits(e, counts[e], limits.capacity(c.g, e)-counts[e], taken, untaken) {
			return fmt.Errorf("the duals do not fit the edge between %s and %s", c.g.Name(u), c.g.Name(v))
		}
	}
	return nil
}

func (c *covers) halfEdgeFits(v int32, takenCopies, untakenCopies int64) bool {
	untaken := primitive.Int128{}.Plus(c.duals.Y[v])
	return c.fits(len(c.g.W)+int(v), takenCopies, untakenCopies, untaken.Plus(c.sets.around[v]), untaken)
}

// fits checks all copies of an edge, given the excess of cover over weight for
// a taken and an untaken copy that are no blossom's base edge.
func (c *covers) fits(e int, takenCopies, untakenCopies int64, taken, untaken primitive.Int128) bool {
	positive := func(s primitive.Int128) bool { return !s.Plus(-1).Negative() }
	if z := c.based[e].taken; z > 0 {
		if takenCopies--; takenCopies < 0 || positive(taken.Plus(-z)) {
			return false
		}
	}
	if z := c.based[e].untaken; z > 0 {
		if untakenCopies--; untakenCopies < 0 || untaken.Plus(z).Negative() {
			return false
		}
	}
	return !(takenCopies > 0 && positive(taken)) && !(untakenCopies > 0 && untaken.Negative())
}
