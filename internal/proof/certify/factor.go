package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/dual"
)

// Limits are the constraints of a degree problem. The finite ones must have a sum that fits in int64.
type Limits struct {
	Capacity []int64 // by edge; nil is 1
	Min, Max []int64 // by vertex
}

func (l Limits) capacity(g Graph, e int) int64 {
	switch {
	case g.W[e] == dual.Absent:
		return 0
	case l.Capacity == nil:
		return 1
	}
	return l.Capacity[e]
}

// FactorClaim says that so many copies of each edge are a heaviest subgraph within some Limits.
type FactorClaim struct {
	Size    blossom.Size // Perfect needs Limits that fix every degree
	Counts  []int64      // by edge
	Duals   dual.Factor
	Barrier dual.Barrier // for MaxSize
}

// Factor returns nil only if the claim is true. The proof is complementary
// slackness. A subgraph meets the constraint of each pair (B, I) with equality
// by the very way in which I is defined, so what is left to check is the cover
// of each copy of each edge. It takes O((n + m) log n) time.
func Factor(g Graph, limits Limits, claim FactorClaim) error {
	degrees, size, err := countDegrees(g, limits, claim.Counts)
	if err != nil {
		return err
	}
	if err := checkFactorSize(g, limits, claim, size); err != nil {
		return err
	}
	covers, err := newCovers(g, claim.Duals)
	if err != nil {
		return err
	}
	for v, degree := range degrees {
		if degree < limits.Min[v] || degree > limits.Max[v] {
			return fmt.Errorf("node %s has degree %d, outside its bounds", g.Name(int32(v)), degree)
		}
		if !covers.halfEdgeFits(int32(v), limits.Max[v]-degree, degree-limits.Min[v]) {
			return fmt.Errorf("the dual of node %s does not fit its degree", g.Name(int32(v)))
		}
	}
	return covers.checkEdges(limits, claim.Counts)
}

func countDegrees(g Graph, limits Limits, counts []int64) (degrees []int64, size int64, err error) {
	if len(counts) != len(g.W) {
		return nil, 0, fmt.Errorf("there are counts for %d of %d edges", len(counts), len(g.W))
	}
	degrees = make([]int64, g.N)
	for e, count := range counts {
		if count < 0 || count > limits.capacity(g, e) || count >= dual.Unlimited/2-size {
			return nil, 0, fmt.Errorf("the edge between %s and %s cannot be taken %d times", g.Name(g.U[e]), g.Name(g.V[e]), count)
		}
		degrees[g.U[e]] += count
		degrees[g.V[e]] += count
		size += count
	}
	return degrees, size, nil
}

func checkFactorSize(g Graph, limits Limits, claim FactorClaim, size int64) error {
	k, exact := claim.Size.Count()
	switch {
	case claim.Size == blossom.MaxSize:
		bound, err := FactorSizeBound(g, limits, claim.Barrier)
		if err != nil {
			return err
		}
		if size != bound {
			return fmt.Errorf("the subgraph has %d edges, and its barrier leaves room for %d", size, bound)
		}
	case exact && size != k:
		return fmt.Errorf("the subgraph has %d edges, not %d", size, k)
	case !exact && claim.Size != 0 && claim.Size != blossom.Perfect:
		return fmt.Errorf("%v is not a size", claim.Size)
	case claim.Size == blossom.Perfect && !slices.Equal(limits.Min, limits.Max):
		return errors.New("the size is Perfect, yet some degree may vary")
	case !exact && claim.Duals.C != 0:
		return errors.New("the size is free, yet has a dual")
	}
	return nil
}
