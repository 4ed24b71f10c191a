package certify

import (
	"errors"
	"fmt"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/dual"
	"github.com/blossom/blossom/internal/wide"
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
	Size    blossom.Size // Perfect is for the Limits to express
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
			return fmt.Errorf("node %d has degree %d, outside its bounds", g.ID(int32(v)), degree)
		}
		if !covers.halfEdgeFits(int32(v), limits.Max[v]-degree, degree-limits.Min[v]) {
			return fmt.Errorf("the dual of node %d does not fit its degree", g.ID(int32(v)))
		}
	}
	return covers.checkEdges(limits, claim.Counts)
}

// Join returns nil only if the edges with a count of 1 are a heaviest set that
// has odd degree at the given vertices and at no other. That is an f-factor in
// which every vertex has loops of weight 0 to spare, both taken and untaken.
func Join(g Graph, odd []bool, counts []int64, duals dual.Factor) error {
	degrees, _, err := countDegrees(g, Limits{}, counts)
	if err != nil {
		return err
	}
	covers, err := newCovers(g, duals)
	if err != nil {
		return err
	}
	if duals.C != 0 {
		return errors.New("the size is free, yet has a dual")
	}
	for v := range int32(g.N) {
		if degrees[v]%2 == 1 != odd[v] {
			return fmt.Errorf("node %d has degree %d, of the wrong parity", g.ID(v), degrees[v])
		}
		loop := wide.Sum{}.PlusProduct(duals.Y[v], 2).Plus(covers.sets.around[v])
		if loop != (wide.Sum{}) || !covers.halfEdgeFits(v, 0, 0) {
			return fmt.Errorf("the dual of node %d does not balance the blossoms around it", g.ID(v))
		}
	}
	return covers.checkEdges(Limits{}, counts)
}

func countDegrees(g Graph, limits Limits, counts []int64) (degrees []int64, size int64, err error) {
	if len(counts) != len(g.W) {
		return nil, 0, fmt.Errorf("there are counts for %d of %d edges", len(counts), len(g.W))
	}
	degrees = make([]int64, g.N)
	for e, count := range counts {
		if count < 0 || count > limits.capacity(g, e) || count >= dual.Unlimited/2-size {
			return nil, 0, fmt.Errorf("the edge between %d and %d cannot be taken %d times", g.ID(g.U[e]), g.ID(g.V[e]), count)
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
		if err == nil && size != bound {
			return fmt.Errorf("the subgraph has %d edges, and its barrier leaves room for %d", size, bound)
		}
		return err
	case exact && size != k:
		return fmt.Errorf("the subgraph has %d edges, not %d", size, k)
	case !exact && claim.Duals.C != 0:
		return errors.New("the size is free, yet has a dual")
	}
	return nil
}
