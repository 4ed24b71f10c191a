package refine

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/pricing"
	"github.com/blossom/blossom/internal/solve/scale"
)

// Paths asks for the shortest paths from a source.
//
// Rounds go as for a matching, but costs are rounded up, so that a negative cycle
// in any round is a true one. A blossom whose label is cut down stays a blossom
// in every later round, so the last round's structure is that of the exact costs.
type Paths struct {
	N      int
	U, V   []int32
	Gains  *scale.Wide
	Usable []int32
	// Search is the ordinary solver. It gives no blossoms for a directed graph,
	// and for any other so many that every cycle is inside one.
	Search  func(gains []int64) (distance []int64, blossoms *dual.Paths, err error)
	Monitor *control.Monitor
}

// A pathRound is a graph with small whole gains, and its labels.
type pathRound struct {
	low      int
	gains    []int64
	distance []int64
	blossoms *dual.Paths
	passed   []int64 // by vertex: the distance that the gains have from earlier rounds
}

// Solve returns the exact distances. The paths are those of the last Search.
func (p Paths) Solve() ([]big.Int, error) {
	rest, distance := make([]big.Int, len(p.U)), make([]big.Int, p.N)
	for _, e := range p.Usable {
		p.Gains.Gain(&rest[e], e)
	}
	var last pathRound
	var part big.Int
	for room := 56; ; {
		high := 0
		for _, e := range p.Usable {
			high = max(high, rest[e].BitLen())
		}
		if high == 0 && last.gains != nil {
			return distance, nil
		}
		next := p.carry(last, high, room)
		if next.low >= high && high > 0 {
			return nil, ErrTooLarge
		}
		for _, e := range p.Usable {
			next.gains[e] += part.Rsh(&rest[e], uint(next.low)).Int64()
		}
		err := p.Monitor.Spend(len(p.Usable) + p.N)
		if err == nil {
			next.distance, next.blossoms, err = p.Search(next.gains)
		}
		if err == control.ErrOverflow {
			room -= 4
			continue
		} else if err != nil {
			return nil, err
		}
		for _, e := range p.Usable {
			rest[e].Sub(&rest[e], part.Lsh(part.Rsh(&rest[e], uint(next.low)), uint(next.low)))
		}
		for v, d := range next.distance {
			distance[v].Add(&distance[v], part.Lsh(part.SetInt64(d-next.passed[v]), uint(next.low)))
		}
		last = next
	}
}

// carry returns the next round, with the gains that stand in for all the bits solved so far.
func (p Paths) carry(last pathRound, high, room int) pathRound {
	next := pathRound{gains: slices.Repeat([]int64{dual.Absent}, len(p.U)), passed: make([]int64, p.N)}
	if last.gains == nil {
		next.low = max(high-room+distanceBits, 0)
		for _, e := range p.Usable {
			next.gains[e] = 0
		}
		return next
	}
	// A label must stay clear of what the other bits can add to two paths and an edge, on either side of it.
	ones, most := p.newCuts(last.blossoms, func(z int64) int64 { return min(z, 1) }), int64(0)
	for _, e := range p.Usable {
		most = max(most, ones.crossed(p.U[e], p.V[e]))
	}
	trailBits := bits.Len(uint(4*p.N + 4))
	if next.low = max(high-(room-trailBits-bits.Len64(uint64(2+most))), 0); next.low >= high {
		return next
	}
	c := cutter{up: last.low - next.low - 1, most: 1 << (trailBits + high - next.low)}
	full, passed := p.newCuts(last.blossoms, func(z int64) int64 { return z }), p.newCuts(last.blossoms, c.cut)
	for _, e := range p.Usable {
		u, v := p.U[e], p.V[e]
		slack := primitive.Int128{}.Plus(last.distance[u]).Minus(last.gains[e])
		if last.blossoms == nil {
			slack = slack.Minus(last.distance[v])
		} else {
			slack = slack.Plus(last.distance[v]).Minus(last.blossoms.Whole).Plus(full.shared(u, v)).Plus(full.based[e])
		}
		next.gains[e] = -c.cut(2*clamped(slack, 1<<61)) - passed.crossed(u, v) + 2*passed.based[e]
	}
	if last.blossoms != nil {
		source := last.blossoms.Nodes[slices.IndexFunc(last.blossoms.Nodes, func(n dual.PathNode) bool { return n.BaseEdge < 0 })].Base
		for _, v := range last.blossoms.Order {
			next.passed[v] = passed.shared(source, source) - passed.shared(v, v)
		}
	}
	return next
}

// distanceBits is the room that the first round leaves for sums of many costs.
const distanceBits = 8

// cuts adds up the labels of blossoms, negated and then revalued.
type cuts struct {
	shared func(u, v int32) int64
	based  map[int32]int64 // by edge
}

func (p Paths) newCuts(labels *dual.Paths, revalue func(z int64) int64) cuts {
	var d dual.Matching
	c := cuts{based: map[int32]int64{}}
	if labels != nil {
		d.Order = slices.Clone(labels.Order)
		for v, distance := range labels.Distance {
			if distance == dual.Unlimited {
				d.Order = append(d.Order, int32(v))
			}
		}
		for _, n := range labels.Nodes {
			d.Blossoms = append(d.Blossoms, dual.Blossom{Start: n.Start, End: n.End, Z: revalue(-n.Z)})
			c.based[n.BaseEdge] += revalue(-n.Z)
		}
	}
	c.shared = pricing.SharedDual(d)
	return c
}

// crossed returns the total of the blossoms that hold just one of two vertices.
func (c cuts) crossed(u, v int32) int64 { return c.shared(u, u) + c.shared(v, v) - 2*c.shared(u, v) }
