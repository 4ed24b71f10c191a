package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// MatchingClaim says that some edges are a heaviest matching of their Size.
type MatchingClaim struct {
	Size    blossom.Size
	Edges   []int32
	Duals   dual.Matching
	Barrier []int32 // for MaxSize: the vertices that prove no matching larger
}

// Matching returns nil only if the claim is true. The proof is weak duality:
// feasible duals bound the weight of every matching, and this one meets the
// bound. It takes O((n + m) log n) time.
func Matching(g Graph, claim MatchingClaim) error {
	if err := checkDisjoint(g, claim.Edges); err != nil {
		return err
	}
	if err := checkSize(g, claim); err != nil {
		return err
	}
	if err := checkDualsFeasible(g, claim); err != nil {
		return err
	}
	return checkBoundMet(g, claim)
}

func checkDisjoint(g Graph, edges []int32) error {
	matched := make([]bool, g.N)
	for _, e := range edges {
		if e < 0 || int(e) >= len(g.W) || g.W[e] == dual.Absent {
			return errors.New("a matched edge is not in the graph")
		}
		for _, v := range [2]int32{g.U[e], g.V[e]} {
			if matched[v] {
				return fmt.Errorf("node %s is matched twice", g.Name(v))
			}
			matched[v] = true
		}
	}
	return nil
}

func checkSize(g Graph, claim MatchingClaim) error {
	size := len(claim.Edges)
	switch claim.Size {
	case 0:
	case blossom.Perfect:
		if 2*size != g.N {
			return fmt.Errorf("the matching covers %d of %d nodes", 2*size, g.N)
		}
	case blossom.MaxSize:
		bound, _, err := SizeBound(g, claim.Barrier)
		if err != nil {
			return err
		}
		if size != bound {
			return fmt.Errorf("the matching has %d edges, and its barrier leaves room for %d", size, bound)
		}
	default:
		k, exact := claim.Size.Count()
		if !exact {
			return fmt.Errorf("%v is not a size", claim.Size)
		}
		if int64(size) != k {
			return fmt.Errorf("the matching has %d edges, not %d", size, k)
		}
	}
	return nil
}

func checkDualsFeasible(g Graph, claim MatchingClaim) error {
	d := claim.Duals
	if len(d.Y) != g.N {
		return fmt.Errorf("there are %d duals for %d nodes", len(d.Y), g.N)
	}
	if claim.Size == 0 && d.C != 0 {
		return errors.New("the size is free, yet has a dual")
	}
	if v := slices.IndexFunc(d.Y, func(y int64) bool { return y < 0 }); v >= 0 && claim.Size != blossom.Perfect {
		return fmt.Errorf("node %s need not be matched, yet has a negative dual", g.Name(int32(v)))
	}
	sets, err := newNestedSets(g.N, d.Order, d.Blossoms)
	if err != nil {
		return err
	}
	for e, w := range g.W {
		u, v := g.U[e], g.V[e]
		if w == dual.Absent || u == v {
			continue
		}
		slack := primitive.Int128{}.Plus(d.Y[u]).Plus(d.Y[v]).Plus(d.C).Plus(-w).Plus(-w)
		if slack.Negative() && slack.Plus(sets.sharedDual(u, v)).Negative() { // the first test only spares the search
			return fmt.Errorf("the duals do not cover the edge between %s and %s", g.Name(u), g.Name(v))
		}
	}
	return nil
}

// matchingBound returns twice the most that feasible duals let a matching of that size weigh.
func matchingBound(d dual.Matching, size int) (bound primitive.Int128) {
	for _, y := range d.Y {
		bound = bound.Plus(y)
	}
	for _, b := range d.Blossoms {
		bound = bound.PlusProduct(b.Z, int64(b.End-b.Start)/2)
	}
	return bound.PlusProduct(d.C, int64(size))
}

func checkBoundMet(g Graph, claim MatchingClaim) error {
	var weight primitive.Int128
	for _, e := range claim.Edges {
		weight = weight.PlusProduct(g.W[e], 2)
	}
	if weight != matchingBound(claim.Duals, len(claim.Edges)) {
		return errors.New("the matching's weight falls short of the bound that the duals give")
	}
	return nil
}
