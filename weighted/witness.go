package weighted

import (
	"errors"
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"gonum.org/v1/gonum/graph"
)

// Verify reads g again and checks that the Barrier gives the counts in e, and
// that they rule out a matching of that Size. It takes almost linear time, and
// does not hold the edges of a dense graph. Any error matches [blossom.ErrNotVerified].
//
// It proves that no matching has more than Largest edges, but not that one has so
// many. Since e does not say whether the problem was to minimise, either infinity
// counts as an absent edge, but a graph that has both is refused.
func (e *InfeasibleError) Verify(g graph.Graph) error {
	if e == nil {
		return solve.NotVerified(solve.ErrNoWitness)
	}
	err := e.check(g, true)
	if bad := new(blossom.WeightError); errors.As(err, &bad) && math.IsInf(bad.Edge.W, -1) {
		err = e.check(g, false)
	}
	return solve.NotVerified(err)
}

func (e *InfeasibleError) check(g graph.Graph, minimize bool) error {
	in, err := solve.Reread(g, minimize)
	if err != nil {
		return err
	}
	return e.checkReading(in)
}

func (e *InfeasibleError) checkReading(in solve.Reading) error {
	if in.N != e.Nodes {
		return fmt.Errorf("the graph has %d nodes, not %d", in.N, e.Nodes)
	}
	barrier, err := in.Vertices(e.Barrier...)
	if err != nil {
		return err
	}
	skeleton, err := in.Skeleton(dual.Barrier{Inner: barrier}, nil)
	if err != nil {
		return err
	}
	largest, odd, err := certify.SizeBound(skeleton.Graph, barrier)
	switch k, exact := e.Size.Count(); {
	case err != nil:
		return err
	case odd != e.OddComponents || int64(largest) != e.Largest:
		return fmt.Errorf("the barrier leaves %d odd components and allows %d edges, not %d and %d", odd, largest, e.OddComponents, e.Largest)
	case exact && e.Largest < k, e.Size == blossom.Perfect && 2*largest < in.N:
		return nil
	}
	return fmt.Errorf("a bound of %d edges does not rule out the size %v", largest, e.Size)
}
