package degree

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/message"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// InfeasibleError proves that no subgraph meets a problem's bounds and size, by
// the two sets of nodes in the size bound of Gabow's section 5.3. It matches
// [blossom.ErrInfeasible]. Below, edges are counted by their capacity, and the
// components are those left when Inner and Outer are removed.
//
// If no subgraph meets the bounds, whatever its size, the sets show that the Outer
// nodes cannot get the edges they need, because Need + OddComponents > Supply + Room.
// Otherwise those four are 0, and Size is Exactly(k). If k is too great, the sets
// show that no subgraph has more than Largest edges:
//
//	Max(Inner) + (edges within Outer) + Σ ⌊(Max(C) + (edges from C to Outer)) / 2⌋
//
// summed over the components C. If k is too small, see [InfeasibleError.Smallest].
type InfeasibleError struct {
	Size         blossom.Size // what was asked for
	Inner, Outer []graph.Node // sorted by ID; either may be empty

	Largest int64

	Need   int64 // the total of the lower bounds of Outer
	Supply int64 // the ends at Outer of all edges that avoid Inner
	Room   int64 // the total of the upper bounds of Inner
	// OddComponents counts the components C whose degrees are all fixed, with an
	// odd total of those degrees and the edges from C to Outer. Each must leave
	// out an edge to Outer, or take one to Inner.
	OddComponents int

	origin origin
}

// An origin is what an InfeasibleError knows beyond its witness.
type origin struct {
	Problem
	fault    factor.Fault
	smallest int64
	looped   bool // the first of Outer has a loop
}

// Smallest returns the fewest edges that meet the lower bounds, if Size asks for
// fewer, and otherwise 0. It is the total of the lower bounds, less the sum for
// Largest with Min in place of Max: only so many edges can count at both their ends.
func (e *InfeasibleError) Smallest() int64 { return primitive.OrZero(e).origin.smallest }

func (p Problem) newInfeasibleError(in *input.Graph, units []int64, limits certify.Limits, fault factor.Fault, barrier dual.Barrier) error {
	g := solve.ForChecker(in, units)
	c, err := countsOf(g, limits, fault, barrier)
	if err != nil {
		return err
	}
	return &InfeasibleError{
		Size: p.Size, Inner: in.List(barrier.Inner), Outer: in.List(barrier.Outer),
		Largest: c.Largest, Need: c.Need, Supply: c.Supply, Room: c.Room, OddComponents: c.OddComponents,
		origin: origin{p, fault, c.Smallest, len(barrier.Outer) > 0 && hasLoop(g, barrier.Outer[0])},
	}
}

// counts are the numbers in an InfeasibleError: those for its fault, and zeros.
type counts struct {
	Largest, Smallest int64
	certify.Shortfall
}

func countsOf(g certify.Graph, limits certify.Limits, fault factor.Fault, barrier dual.Barrier) (c counts, err error) {
	switch fault {
	case factor.SizeTooGreat:
		c.Largest, err = certify.FactorSizeBound(g, limits, barrier)
	case factor.SizeTooSmall:
		c.Smallest, err = certify.FactorSizeFloor(g, limits, barrier)
	default:
		c.Shortfall, err = certify.FactorShortfall(g, limits, barrier)
	}
	return c, err
}

func hasLoop(g certify.Graph, v int32) bool {
	for e := range g.W {
		if g.U[e] == v && g.V[e] == v {
			return true
		}
	}
	return false
}

// starvedNode returns the barrier of the first vertex with fewer edges than it needs, or nil.
// Where there is one, it is the plainest proof.
func starvedNode(g certify.Graph, limits certify.Limits) *dual.Barrier {
	lacks := slices.Clone(limits.Min)
	for e, w := range g.W {
		capacity := int64(1)
		if limits.Capacity != nil {
			capacity = limits.Capacity[e]
		}
		if w != dual.Absent {
			lacks[g.U[e]] = max(lacks[g.U[e]]-capacity, 0)
			lacks[g.V[e]] = max(lacks[g.V[e]]-capacity, 0)
		}
	}
	if v := slices.IndexFunc(lacks, func(lack int64) bool { return lack > 0 }); v >= 0 {
		return &dual.Barrier{Outer: []int32{int32(v)}}
	}
	return nil
}

func (e *InfeasibleError) Error() string {
	if e == nil {
		return blossom.ErrInfeasible.Error()
	}
	return fmt.Sprintf("%v: %s", blossom.ErrInfeasible, e.cause())
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *InfeasibleError) Unwrap() error { return blossom.ErrInfeasible }

func (e *InfeasibleError) cause() string {
	k, exact := e.Size.Count()
	switch {
	case e.origin.fault == factor.SizeTooSmall:
		return fmt.Sprintf("no subgraph within the bounds has %s; the smallest has %d", message.Count(k, "edge"), e.Smallest())
	case exact && e.Need == 0 && e.OddComponents == 0:
		return fmt.Sprintf("no subgraph within the bounds has %s; the largest has %d, and blossom.MaxSize finds the best such", message.Count(k, "edge"), e.Largest)
	case len(e.Outer) == 0:
		return e.oddDegrees()
	case e.Need > e.Supply+e.Room:
		return e.shortage()
	}
	return fmt.Sprintf("%s; parity wastes %d of that, in %s of the remaining graph", e.shortage(), e.OddComponents, message.Count(int64(e.OddComponents), "component"))
}

func (e *InfeasibleError) oddDegrees() string {
	odd := "the degrees add up to an odd number in " + message.Count(int64(e.OddComponents), "component")
	if len(e.Inner) == 0 {
		return odd + " of the graph, but every edge adds 2"
	}
	ends := "it, but it"
	if len(e.Inner) > 1 {
		ends = "them, but they"
	}
	return fmt.Sprintf("without %s, %s; any such component needs an edge to %s can take at most %d", message.Nodes(e.Inner), odd, ends, e.Room)
}

// shortage speaks of degrees wherever an edge might count twice.
func (e *InfeasibleError) shortage() string {
	outer, needs := message.Nodes(e.Outer), "need a total degree of"
	if len(e.Outer) == 1 {
		needs = "needs a degree of"
	}
	switch {
	case len(e.Inner) > 0:
		return fmt.Sprintf("%s %s %d, and can get at most %d from %s and %d from other edges", outer, needs, e.Need, e.Room, message.Nodes(e.Inner), e.Supply)
	case len(e.Outer) > 1 || e.origin.looped:
		return fmt.Sprintf("%s %s %d, and can get at most %d", outer, needs, e.Need, e.Supply)
	}
	return fmt.Sprintf("%s needs %s and has %d", outer, message.Count(e.Need, "edge"), e.Supply)
}
