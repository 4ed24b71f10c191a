package factor

import (
	"cmp"
	"math"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// sweeps is how often the cold start revisits each vertex's dual.
const sweeps = 4

// coldStart loads duals that are cheap to find. They are all even, which lets every tree start at once.
func (s *engine) coldStart() error {
	p := &s.problem
	y := make([]int64, p.N)
	if p.Kind == Exact {
		// With the size's dual at least every weight, taking nothing is optimal.
		heaviest := int64(0)
		for _, w := range p.W {
			heaviest = max(heaviest, w)
		}
		return s.load(y, 2*heaviest, nil)
	}

	for e, w := range p.W {
		if p.capacity(e) > 0 {
			s.setCopies(int32(e), [2]int64{p.capacity(e)}, 2*w)
		}
	}
	s.halveWeights(y)
	var bids []bid
	for range sweeps {
		for v := range s.order() {
			bids = s.collectBids(bids[:0], v, y)
			y[v] = p.clearingPrice(v, bids, y[v])
			if err := s.monitor.Spend(1 + len(bids)); err != nil {
				return err
			}
		}
	}
	return s.load(y, 0, nil)
}

// halveWeights gives each vertex about half of its heaviest edge, so that every
// edge is covered. A vertex with no upper bound can have no positive dual, and
// its neighbours make up for it.
func (s *engine) halveWeights(y []int64) {
	limited := func(v vertex) bool { return s.problem.Max[v] != dual.Unlimited }
	for v := range s.order() {
		arcs, share := s.from(v), int64(math.MinInt64)
		for i := range arcs {
			if a := &arcs[i]; a.head != s.sink() && limited(a.head) {
				share = max(share, evenHalf(a.weight()))
			} else if a.head != s.sink() {
				share = max(share, a.weight())
			}
		}
		if limited(v) && share != math.MinInt64 {
			y[v] = share
		}
	}
}

// evenHalf returns the least even number that is at least half the even number w.
func evenHalf(w int64) int64 { return (w/2 + 1) &^ 1 }

// A bid is so many units of degree, which a vertex gets if its dual is below the price.
type bid struct{ price, units int64 }

func (s *engine) collectBids(bids []bid, v vertex, y []int64) []bid {
	arcs := s.from(v)
	for i := range arcs {
		switch a := &arcs[i]; a.head {
		case s.sink():
		case v:
			bids = append(bids, bid{evenHalf(a.weight()), 2 * min(s.problem.capacity(int(a.edge)), endless/2)})
		default:
			bids = append(bids, bid{a.weight() - y[a.head], s.problem.capacity(int(a.edge))})
		}
	}
	slices.SortFunc(bids, func(a, b bid) int { return cmp.Compare(b.price, a.price) })
	return bids
}

// clearingPrice returns the dual nearest 0 at which the bids, in falling order,
// give v a degree within its bounds. It is never below an unlimited bid.
func (p *Problem) clearingPrice(v vertex, bids []bid, current int64) int64 {
	y := int64(0)
	if p.Min[v] > 0 && len(bids) > 0 {
		price, _ := priceFor(bids, p.Min[v])
		y = min(y, price)
	}
	if p.Max[v] != dual.Unlimited && len(bids) > 0 {
		if price, binds := priceFor(bids, p.Max[v]); binds {
			y = max(y, price)
		}
	}
	if y < -safe/2 || y > safe/2 {
		return current // a chain of extreme prices would only lead to overflow
	}
	return y
}

// priceFor returns a price at which exactly so many units can be had, and where
// there is a range of them its middle, which best survives the neighbours' changes.
// It also reports whether there are more units to be had.
func priceFor(bids []bid, units int64) (price int64, more bool) {
	for i, b := range bids {
		if units < b.units {
			if units == 0 && i > 0 {
				return b.price + (bids[i-1].price-b.price)/2&^1, true
			}
			return b.price, true
		}
		units -= b.units
	}
	return bids[len(bids)-1].price, false
}
