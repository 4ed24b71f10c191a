package certify

import (
	"errors"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// FactorSizeBound returns the bound that a barrier (I, O) puts on the size of a
// subgraph within the upper limits, or dual.Unlimited (Gabow, section 5.3):
//
//	Max(I) + (edges within O) + Σ ⌊(Max(C) + (edges from C to O)) / 2⌋
//
// summed over the components C that are left without I and O.
func FactorSizeBound(g Graph, limits Limits, barrier dual.Barrier) (int64, error) {
	t, err := tally(g, limits, barrier)
	if err != nil {
		return 0, err
	}
	bound := add(t.innerRoom, t.withinOuter)
	for _, c := range t.parts {
		ends := add(c.room, c.toOuter)
		if ends == dual.Unlimited {
			return ends, nil
		}
		bound = add(bound, ends/2)
	}
	return bound, nil
}

// FactorSizeFloor returns a size below which no subgraph meets the lower bounds.
// Of any that does, take as many edges as stay within those bounds. They count
// at both ends, the barrier limits their number, and each other edge counts at most at one.
func FactorSizeFloor(g Graph, limits Limits, barrier dual.Barrier) (int64, error) {
	limits.Max = limits.Min
	twice, err := FactorSizeBound(g, limits, barrier)
	needed := int64(0)
	for _, least := range limits.Min {
		needed += least
	}
	return max(needed-twice, 0), err
}

// A Shortfall is the count by which a barrier (I, O) shows that no subgraph is
// within the limits: there is none if Need + OddComponents > Supply + Room.
type Shortfall struct {
	Need   int64 // the least total degree of O
	Supply int64 // the ends at O of all edges that avoid I
	Room   int64 // the greatest total degree of I
	// OddComponents are left without I and O, have fixed degrees, and by parity
	// must each leave out an edge to O or take one to I.
	OddComponents int
}

// Proven reports whether the count rules out every subgraph.
func (s Shortfall) Proven() bool { return s.Need+int64(s.OddComponents) > add(s.Supply, s.Room) }

// FactorShortfall counts what a barrier needs and has.
func FactorShortfall(g Graph, limits Limits, barrier dual.Barrier) (Shortfall, error) {
	t, err := tally(g, limits, barrier)
	if err != nil {
		return Shortfall{}, err
	}
	s := Shortfall{Need: t.outerNeed, Supply: add(t.withinOuter, t.withinOuter), Room: t.innerRoom}
	for _, c := range t.parts {
		if s.Supply = add(s.Supply, c.toOuter); c.need == c.room && (c.room^c.toOuter)&1 == 1 {
			s.OddComponents++
		}
	}
	return s, nil
}

type barrierTally struct {
	innerRoom, outerNeed, withinOuter int64
	parts                             []struct{ need, room, toOuter int64 } // by component root; otherwise zero
}

// A side is where a barrier puts a vertex.
type side int8

const (
	rest side = iota
	inner
	outer
)

func sidesOf(n int, barrier dual.Barrier) ([]side, error) {
	sides := make([]side, n)
	for i, set := range [][]int32{barrier.Inner, barrier.Outer} {
		for _, v := range set {
			if v < 0 || int(v) >= n || sides[v] != rest {
				return nil, errors.New("the barrier is not two separate sets of nodes")
			}
			sides[v] = inner + side(i)
		}
	}
	return sides, nil
}

func tally(g Graph, limits Limits, barrier dual.Barrier) (t barrierTally, err error) {
	side, err := sidesOf(g.N, barrier)
	if err != nil {
		return t, err
	}
	parts := primitive.NewUnionFind(g.N)
	for e := range g.W {
		if limits.capacity(g, e) > 0 && side[g.U[e]] == rest && side[g.V[e]] == rest {
			parts.Join(g.U[e], g.V[e])
		}
	}
	t.parts = make([]struct{ need, room, toOuter int64 }, g.N)
	for v := range int32(g.N) {
		switch c := &t.parts[parts.Root(v)]; side[v] {
		case inner:
			t.innerRoom = add(t.innerRoom, limits.Max[v])
		case outer:
			t.outerNeed += limits.Min[v]
		default:
			c.need, c.room = c.need+limits.Min[v], add(c.room, limits.Max[v])
		}
	}
	for e := range g.W {
		u, v := g.U[e], g.V[e]
		if side[u] == outer {
			u, v = v, u
		}
		if side[u] == outer {
			t.withinOuter = add(t.withinOuter, limits.capacity(g, e))
		} else if c := &t.parts[parts.Root(u)]; side[u] == rest && side[v] == outer {
			c.toOuter = add(c.toOuter, limits.capacity(g, e))
		}
	}
	return t, nil
}

// add adds two counts, either of which may be dual.Unlimited.
func add(a, b int64) int64 { return min(a, dual.Unlimited-b) + b }
