package certify

import (
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// JoinClaim says that the edges with a count of 1 are a heaviest set that has odd
// degree at the given vertices and at no other, but for exactly Free exceptions.
// A vertex of the boundary may have any degree.
type JoinClaim struct {
	Boundary []int32
	Odd      []bool
	Free     int
	Counts   []int64
	Duals    dual.Factor
}

// Join returns nil only if the claim is true. A join is an f-factor in which
// every vertex has loops of weight 0 to spare, both taken and untaken, and an
// exception takes a copy of its vertex's half-edge.
func Join(g Graph, claim JoinClaim) error {
	if len(claim.Odd) != g.N || claim.Free < 0 {
		return fmt.Errorf("there are %d parities and %d exceptions for %d nodes", len(claim.Odd), claim.Free, g.N)
	}
	degrees, _, err := countDegrees(g, Limits{}, claim.Counts)
	if err != nil {
		return err
	}
	covers, err := newCovers(g, claim.Duals)
	if err != nil {
		return err
	}
	either := make([]bool, g.N)
	for _, v := range claim.Boundary {
		if either[v] = true; covers.sets.around[v] != 0 {
			return fmt.Errorf("a blossom holds node %s, which is on the boundary", g.Name(v))
		}
	}
	exceptions, spare := 0, int64(0)
	if claim.Free > 0 {
		spare = dual.Unlimited
	}
	for v := range int32(g.N) {
		var taken int64
		if degrees[v]%2 == 1 != claim.Odd[v] && !either[v] {
			if taken, exceptions = 1, exceptions+1; exceptions > claim.Free {
				return fmt.Errorf("node %s has degree %d, of the wrong parity", g.Name(v), degrees[v])
			}
		}
		loop := primitive.Int128{}.PlusProduct(claim.Duals.Y[v], 2).Plus(claim.Duals.C).Plus(covers.sets.around[v])
		if loop != (primitive.Int128{}) || !covers.halfEdgeFits(v, taken, spare) {
			return fmt.Errorf("the dual of node %s does not balance the blossoms around it", g.Name(v))
		}
	}
	if exceptions < claim.Free {
		return fmt.Errorf("%d nodes are exceptions to parity, not %d", exceptions, claim.Free)
	}
	return covers.checkEdges(Limits{}, claim.Counts)
}
