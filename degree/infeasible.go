package degree

import (
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/answer"
	"github.com/blossom/blossom/internal/certify"
	"github.com/blossom/blossom/internal/dual"
	"github.com/blossom/blossom/internal/input"
	"gonum.org/v1/gonum/graph"
)

// InfeasibleError proves that no subgraph meets a problem's bounds and size, by
// the two sets of nodes in the size bound of Gabow's section 5.3. It matches
// [blossom.ErrInfeasible]. Below, edges are counted by their capacity, and the
// components are those left when Inner and Outer are removed.
//
// If Size is Exactly(k), the sets show that no subgraph has more than Largest edges:
//
//	Max(Inner) + (edges within Outer) + Σ ⌊(Max(C) + (edges from C to Outer)) / 2⌋
//
// summed over the components C. Otherwise they show that the Outer nodes cannot
// get the edges they need, because Need + OddComponents > Supply + Room.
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
}

func newInfeasibleError(in *input.Graph, units []int64, limits certify.Limits, size blossom.Size, barrier dual.Barrier) error {
	g := answer.ForChecker(in, units)
	if _, exact := size.Count(); exact {
		largest, err := certify.FactorSizeBound(g, limits, barrier)
		if err != nil {
			return err
		}
		return &InfeasibleError{Size: size, Inner: in.List(barrier.Inner), Outer: in.List(barrier.Outer), Largest: largest}
	}
	if v := starvedNode(g, limits); v >= 0 {
		barrier = dual.Barrier{Outer: []int32{int32(v)}}
	}
	s, err := certify.FactorShortfall(g, limits, barrier)
	if err != nil {
		return err
	}
	return &InfeasibleError{
		Size: size, Inner: in.List(barrier.Inner), Outer: in.List(barrier.Outer),
		Need: s.Need, Supply: s.Supply, Room: s.Room, OddComponents: s.OddComponents,
	}
}

// starvedNode returns the first vertex with fewer edges than it needs, or -1.
// Where there is one, it is the plainest proof.
func starvedNode(g certify.Graph, limits certify.Limits) int {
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
	return slices.IndexFunc(lacks, func(lack int64) bool { return lack > 0 })
}

func (e *InfeasibleError) Error() string {
	return fmt.Sprintf("%v: %s", blossom.ErrInfeasible, e.cause())
}

// Unwrap returns [blossom.ErrInfeasible].
func (e *InfeasibleError) Unwrap() error { return blossom.ErrInfeasible }

func (e *InfeasibleError) cause() string {
	if k, exact := e.Size.Count(); exact {
		return fmt.Sprintf("no subgraph within the bounds has %d edges; the largest has %d, and blossom.MaxSize finds the best such", k, e.Largest)
	}
	needs, has := "need", "have"
	if len(e.Outer) == 1 {
		needs, has = "needs", "has"
	}
	switch {
	case len(e.Outer)+len(e.Inner) == 0:
		return fmt.Sprintf("the degrees add up to an odd number in %s of the graph, but every edge adds 2", count(int64(e.OddComponents), "component"))
	case len(e.Outer) == 0:
		return fmt.Sprintf("%s whose degrees add up to an odd number must each take an edge to %s, with room for only %d",
			count(int64(e.OddComponents), "component"), answer.NameSome(e.Inner), e.Room)
	}
	cause := fmt.Sprintf("%s %s %s and %s %d", answer.NameSome(e.Outer), needs, count(e.Need, "edge"), has, e.Supply)
	if len(e.Inner) > 0 {
		cause += fmt.Sprintf(", besides at most %d from %s", e.Room, answer.NameSome(e.Inner))
	}
	if e.Need <= e.Supply+e.Room {
		cause += fmt.Sprintf("; %s of the rest, with an odd total of degrees, must each waste one", count(int64(e.OddComponents), "component"))
	}
	return cause
}

func count(n int64, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
