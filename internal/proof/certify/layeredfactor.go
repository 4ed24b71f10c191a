package certify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// LayeredFactor returns nil only if so many copies of each edge are a heaviest
// subgraph with the given degrees, for weights of any width.
//
// A layer's own f-factor meets each of its blossoms' constraints with equality,
// so no other has a greater total cover. The rest of the bound is what the
// pieces weigh beyond their covers.
func LayeredFactor(g Graph, capacity, degree []int64, gain Gain, counts []int64, proof dual.Layers) error {
	if found, _, err := countDegrees(g, Limits{Capacity: capacity}, counts); err != nil {
		return err
	} else if !slices.Equal(found, degree) {
		return errors.New("a node's degree is outside its bounds")
	}
	pieces, err := piecesOf(g, capacity, proof)
	if err != nil {
		return err
	}
	terms, err := termsOf(g.N, proof.List, true)
	if err != nil {
		return err
	}
	t := layerSum{shift: terms[0].shift, covers: make([]big.Int, len(pieces.W))}
	for _, d := range terms {
		if err := t.addFactor(pieces, proof.Copies, degree, d); err != nil {
			return err
		}
	}
	var beyond, copies big.Int
	for p, e := range proof.Edge {
		if beyond.Sub(beyond.Lsh(gain(&beyond, e), 1), &t.covers[p]); beyond.Sign() <= 0 {
			continue
		}
		if proof.Copies[p] == dual.Unlimited {
			return fmt.Errorf("the duals do not cover the edge between %s and %s", g.Name(g.U[e]), g.Name(g.V[e]))
		}
		t.bound.Add(&t.bound, beyond.Mul(&beyond, copies.SetInt64(proof.Copies[p])))
	}
	return t.checkBound(gain, counts)
}

// piecesOf returns the graph of the pieces, if they hold every copy of every edge.
func piecesOf(g Graph, capacity []int64, proof dual.Layers) (Graph, error) {
	pieces, missing := Graph{N: g.N, W: make([]int64, len(proof.Edge)), Name: g.Name}, slices.Clone(capacity)
	if len(proof.Copies) != len(proof.Edge) {
		return pieces, errors.New("the pieces do not match their copies")
	}
	for p, e := range proof.Edge {
		if e < 0 || int(e) >= len(g.W) || proof.Copies[p] < 0 {
			return pieces, errors.New("a piece is not of the graph")
		}
		if pieces.U, pieces.V = append(pieces.U, g.U[e]), append(pieces.V, g.V[e]); missing[e] != dual.Unlimited || proof.Copies[p] == dual.Unlimited {
			missing[e] -= min(missing[e], proof.Copies[p])
		}
	}
	if slices.ContainsFunc(missing, func(copies int64) bool { return copies > 0 }) {
		return pieces, errors.New("the pieces leave out a copy of an edge")
	}
	return pieces, nil
}

func (t *layerSum) addFactor(pieces Graph, copies, degree []int64, d term) error {
	taken, counts := d.layer.Taken, make([]int64, len(copies))
	for p := range min(len(taken), len(copies)) {
		if taken[p] {
			counts[p] = copies[p]
		}
	}
	if found, _, err := countDegrees(pieces, Limits{Capacity: copies}, counts); err != nil || len(taken) != len(copies) || !slices.Equal(found, degree) {
		return errors.New("a layer's edges do not have the degrees")
	}
	c, err := newCovers(pieces, dual.Factor{Matching: d.Matching, Bases: d.layer.Bases})
	if err != nil {
		return err
	}
	if slices.ContainsFunc(d.layer.Bases, func(b dual.Base) bool { return b.Edge < 0 || copies[b.Edge] != 1 || b.Taken != taken[b.Edge] }) {
		return errors.New("a blossom's base edge is not one copy, taken as it says")
	}
	var total, product, count big.Int
	for p, u := range pieces.U {
		v, shared := pieces.V[p], c.sets.around[u]
		if u != v {
			shared = c.sets.sharedDual(u, v)
		}
		cover := primitive.Int128{}.Plus(d.Y[u]).Plus(d.Y[v]).Plus(d.C).Plus(shared).Plus(c.based[p].untaken)
		if taken[p] {
			cover = cover.Plus(c.sets.around[u] - shared).Plus(c.sets.around[v] - shared).Minus(c.based[p].taken)
			total.Add(&total, product.Mul(cover.Big(), count.SetInt64(copies[p])))
		}
		t.add(&t.covers[p], d, cover)
	}
	t.addBig(&t.bound, d, &total)
	t.shift = d.shift
	return nil
}
