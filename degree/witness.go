package degree

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/engine/factor"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Verify reads g again, calls the problem's functions again, and checks that
// Inner and Outer give the counts in e, and that those rule out every subgraph.
// It takes almost linear time, and does not hold the edges of a dense graph. Any
// error matches [blossom.ErrNotVerified].
//
// It proves that no subgraph has more than Largest edges, or fewer than Smallest,
// but not that one has so many. Only an error that came from a solver, or a copy of one, knows its problem.
func (e *InfeasibleError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	return solve.NotVerified(e.check(g))
}

func (e *InfeasibleError) check(g graph.Graph) error {
	if e.Size != e.origin.Size {
		return fmt.Errorf("the size asked for was %v, not %v", e.origin.Size, e.Size)
	}
	in, err := solve.Reread(g, e.origin.Minimize)
	if err != nil {
		return err
	}
	var barrier dual.Barrier
	if barrier.Inner, err = in.Vertices(e.Inner...); err != nil {
		return err
	}
	if barrier.Outer, err = in.Vertices(e.Outer...); err != nil {
		return err
	}
	var monitor control.Monitor
	r, err := e.origin.readLimits(&input.Graph{Nodes: in.Nodes}, &monitor)
	if err != nil {
		return err
	}
	var capacities func(batch *input.Graph) ([]int64, error)
	if e.origin.Capacity != nil {
		capacities = e.origin.capacitiesByBatch(&monitor)
	}
	skeleton, err := in.Skeleton(barrier, capacities)
	if err != nil {
		return err
	}
	limits := certify.Limits{Capacity: skeleton.Capacity, Min: r.Limits.Min, Max: r.Limits.Max}
	got, err := countsOf(skeleton.Graph, limits, e.origin.fault, barrier)
	claimed := counts{e.Largest, e.Smallest(), certify.Shortfall{Need: e.Need, Supply: e.Supply, Room: e.Room, OddComponents: e.OddComponents}}
	switch k, exact := e.Size.Count(); {
	case err != nil:
		return err
	case got != claimed:
		return fmt.Errorf("the two sets give the counts %+v, not %+v", got, claimed)
	case got.Proven(), exact && got.Smallest > k, exact && e.origin.fault == factor.SizeTooGreat && got.Largest < k:
		return nil
	}
	return errors.New("the counts do not rule out every subgraph")
}
