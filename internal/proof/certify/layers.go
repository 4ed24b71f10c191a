package certify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// A Gain sets z to the weight of an edge, and returns it. It takes the place of Graph.W, which then only marks absent edges.
type Gain func(z *big.Int, e int32) *big.Int

// A term is a layer's duals, or the part that it passes on, which counts against it.
type term struct {
	dual.Matching
	layer *dual.Layer
	shift int
	sign  int
}

// termsOf checks that no layer passes on more of a dual than it has, wherever the dual must not be negative.
func termsOf(n int, layers []dual.Layer, freeNodes bool) (terms []term, err error) {
	for i := range layers {
		layer := &layers[i]
		full, passed := term{layer.Matching, layer, layer.Shift, 1}, term{layer.Passed, layer, 0, -1}
		if i+1 < len(layers) {
			passed.shift = layers[i+1].Shift
		} else {
			passed.Matching = dual.Matching{Y: make([]int64, n), Order: full.Order, Blossoms: slices.Clone(full.Blossoms)}
			for b := range passed.Blossoms {
				passed.Blossoms[b].Z = 0
			}
		}
		if passed.shift < 0 || passed.shift > full.shift || len(full.Y) != n || len(passed.Y) != n || passed.C != 0 || !slices.Equal(full.Order, passed.Order) {
			return nil, errors.New("a layer of duals does not match the nodes, or the next layer")
		}
		var x, y big.Int
		keeps := func(has, passes int64) bool {
			return x.Lsh(x.SetInt64(has), uint(full.shift-passed.shift)).Cmp(y.SetInt64(passes)) >= 0
		}
		if !freeNodes && !slices.EqualFunc(full.Y, passed.Y, keeps) {
			return nil, errors.New("a node that need not be matched has a negative dual")
		}
		if !slices.EqualFunc(full.Blossoms, passed.Blossoms, func(b, c dual.Blossom) bool { return b.Start == c.Start && b.End == c.End && keeps(b.Z, c.Z) }) {
			return nil, errors.New("a layer passes on more of a blossom's dual than it has")
		}
		terms = append(terms, full, passed)
	}
	if terms == nil {
		return nil, errors.New("there are no duals")
	}
	return terms, nil
}

// A layerSum adds up terms by Horner's rule. Their shifts fall to 0.
type layerSum struct {
	shift  int
	bound  big.Int   // on twice the weight of any answer
	covers []big.Int // by piece, doubled
	spare  big.Int
}

func (t *layerSum) add(sum *big.Int, of term, x primitive.Int128) {
	if small, fits := x.Int64(); fits {
		t.addBig(sum, of, t.spare.SetInt64(small))
	} else {
		t.addBig(sum, of, x.Big())
	}
}

func (t *layerSum) addBig(sum *big.Int, of term, x *big.Int) {
	if sum.Lsh(sum, uint(t.shift-of.shift)); of.sign < 0 {
		sum.Sub(sum, x)
	} else {
		sum.Add(sum, x)
	}
}

// checkBound compares the bound with twice the weight of so many copies of each edge.
func (t *layerSum) checkBound(gain Gain, counts []int64) error {
	var w, count big.Int
	for e, copies := range counts {
		if copies > 0 {
			t.bound.Sub(&t.bound, w.Lsh(w.Mul(gain(&w, int32(e)), count.SetInt64(copies)), 1))
		}
	}
	if t.bound.Sign() != 0 {
		return errors.New("the weight falls short of the bound that the duals give")
	}
	return nil
}

// LayeredMatching is Matching for weights of any width. The layers take the place of the claim's duals.
func LayeredMatching(g Graph, gain Gain, claim MatchingClaim, layers []dual.Layer) error {
	if err := checkDisjoint(g, claim.Edges); err != nil {
		return err
	}
	if err := checkSize(g, claim); err != nil {
		return err
	}
	terms, err := termsOf(g.N, layers, claim.Size != 0 && 2*len(claim.Edges) == g.N)
	if err != nil {
		return err
	}
	t := layerSum{shift: terms[0].shift, covers: make([]big.Int, len(g.W))}
	for _, d := range terms {
		if err := t.addMatching(g, d, claim); err != nil {
			return err
		}
	}
	var w big.Int
	for e := range int32(len(g.W)) {
		if u, v := g.U[e], g.V[e]; g.W[e] != dual.Absent && u != v && t.covers[e].Cmp(w.Lsh(gain(&w, e), 1)) < 0 {
			return fmt.Errorf("the duals do not cover the edge between %s and %s", g.Name(u), g.Name(v))
		}
	}
	counts := make([]int64, len(g.W))
	for _, e := range claim.Edges {
		counts[e] = 1
	}
	return t.checkBound(gain, counts)
}

func (t *layerSum) addMatching(g Graph, d term, claim MatchingClaim) error {
	if claim.Size == 0 && d.C != 0 {
		return errors.New("the size is free, yet has a dual")
	}
	sets, err := newNestedSets(g.N, d.Order, d.Blossoms)
	if err != nil {
		return err
	}
	for e, w := range g.W {
		if u, v := g.U[e], g.V[e]; w != dual.Absent && u != v {
			t.add(&t.covers[e], d, primitive.Int128{}.Plus(d.Y[u]).Plus(d.Y[v]).Plus(d.C).Plus(sets.sharedDual(u, v)))
		}
	}
	t.add(&t.bound, d, matchingBound(d.Matching, len(claim.Edges)))
	t.shift = d.shift
	return nil
}
