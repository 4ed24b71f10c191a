package certify

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/proof/dual"
)

// randomPoints lie on a lattice that may be coarse enough for them to coincide, and far from the origin.
func randomPoints(rng *rand.Rand, n int) Points {
	p := Points{Dimension: rng.IntN(4), Name: tenfold}
	steps, offset := []int{3, 30, 1e6}[rng.IntN(3)], []float64{0, 1e12}[rng.IntN(2)]
	for range n * p.Dimension {
		p.Coordinates = append(p.Coordinates, offset+float64(rng.IntN(steps))*100/float64(steps))
	}
	scale, power := []float64{1, -1, 1e13, -1e13}[rng.IntN(4)], []float64{1, 1, 2, 0.5}[rng.IntN(4)]
	p.Weigh = func(d float64) int64 { return int64(math.Round(scale * math.Pow(d, power))) }
	return p
}

// tightDuals cover every edge, and each vertex has a tight one to its partner.
func tightDuals(rng *rand.Rand, p Points, n int) (d dual.Matching, partners []int32) {
	d, partners = zeroDuals(int32(n)).Matching, make([]int32, n)
	if d.C = rng.Int64N(9); p.Dimension > 0 {
		slices.SortFunc(d.Order, func(u, v int32) int { return cmp.Compare(p.at(u)[0], p.at(v)[0]) })
	}
	for start, end := int32(0), int32(n); end-start > 2; start, end = start+rng.Int32N(20), end-1-rng.Int32N(20) {
		d.Blossoms = append(d.Blossoms, dual.Blossom{Start: start, End: end, Z: rng.Int64N(9)})
	}
	sets, _ := newNestedSets(n, d.Order, d.Blossoms)
	centre := slices.Clone(p.at(d.Order[n/2]))
	for v := range int32(n) {
		d.Y[v] = max(p.Weigh(2*length(centre, p.at(v))), 0)
	}
	for i := range int32(2 * n) { // the first sweep covers, and the second tightens
		u := i % int32(n)
		d.Y[u] = math.MinInt64
		for v := range int32(n) {
			if u == v {
				continue
			}
			if needed := 2*p.Weigh(length(p.at(u), p.at(v))) - d.Y[v] - d.C - sets.sharedDual(u, v); needed > d.Y[u] {
				d.Y[u], partners[u] = needed, v
			}
		}
	}
	return d, partners
}

func searchPairs(t *testing.T, p Points, d dual.Matching, named func(u, v int32) bool, partners []int32) (err error) {
	sieve, err := NewSieve(len(d.Y), SieveClaim{Duals: d})
	if err != nil {
		t.Fatal(err)
	}
	search := sieve.SearchPairs(p, named, partners)
	for i := range d.Y {
		err = cmp.Or(err, search.Check(i))
	}
	return err
}

func TestPairSearchFindsTheOneUncoveredEdge(t *testing.T) {
	const n = 100
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 0))
		p := randomPoints(rng, n)
		d, partners := tightDuals(rng, p, n)
		if err := searchPairs(t, p, d, func(_, _ int32) bool { return false }, partners); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for range 6 {
			// All the other edges that the forgery uncovers are named, and so not for the search to judge.
			a := rng.Int32N(n)
			b := partners[a]
			others := func(u, v int32) bool { return (u == a || v == a) && u != b && v != b }
			d.Y[a]--
			if err := searchPairs(t, p, d, others, partners); err == nil || !strings.Contains(err.Error(), "do not cover") {
				t.Fatalf("seed %d: got %v for duals that miss the edge between %d and %d by 1", seed, err, a, b)
			}
			if err := searchPairs(t, p, d, func(u, v int32) bool { return u == a || v == a }, partners); err != nil {
				t.Fatalf("seed %d: a named edge was judged: %v", seed, err)
			}
			d.Y[a]++
		}
	}
}
