package factor

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
)

// A market guesses the duals of a two-sided problem in which no edge can be taken
// twice. The sides take turns, and each vertex names the price at which it would
// get its degree. That reads the edges in order and moves no flow, so a turn costs
// a small part of what a round of the flow's auction does.
type market struct {
	*twoSided
	shift uint    // prices have so many bits below the unit of weight
	price []int64 // by vertex

	// An edge bids its weight, less the price of its far end. The best bids at v
	// are the heap bids[start[v]:start[v+1]], and bar[v] is the least of them.
	start []int32
	bids  []int64
	bar   []int64

	bends []bid
}

const (
	noBid        = -1 << 62
	highestPrice = 1 << 58
	fractionBits = 10
	turns        = 3
)

// suitsMarket reports whether t has no size, and no edge that it could take twice.
func (t *twoSided) suitsMarket() bool {
	for e, copies := range t.Capacity {
		if min(copies, t.Max[t.U[e]], t.Max[t.V[e]]) > 1 {
			return false
		}
	}
	return t.Kind == AnySize
}

func newMarket(t *twoSided) *market {
	shift := uint(min(max(bits.LeadingZeros64(t.magnitude)-8, 0), fractionBits))
	return &market{twoSided: t, shift: shift, price: make([]int64, t.N), start: make([]int32, t.N+1), bar: make([]int64, t.N)}
}

// worth is an edge's weight, with a fraction drawn by lot that breaks ties.
func (m *market) worth(e int, w int64) int64 {
	return w<<(m.shift&63) + int64(uint64(uint32(e)*uint32(e+0x3c6ef372)*0x9e3779b1)<<(m.shift&63)>>33)
}

// wanted returns the degree at which the price of v is decided.
func (m *market) wanted(v int) int64 {
	if m.Max[v] < int64(m.degree[v]) {
		return m.Max[v]
	}
	return min(m.Min[v], int64(m.degree[v]))
}

// makeRoom gives each vertex a heap for its degree and so many bids more, by its side, and returns their total size.
func (m *market) makeRoom(left, right int) int {
	for v, degree := range m.degree {
		wanted, spare := m.wanted(v), right
		if m.left[v] {
			spare = left
		}
		m.start[v+1] = m.start[v] + int32(max(min(wanted+int64(spare), int64(degree)), 1))
	}
	return int(m.start[m.N])
}

// collect finds the best bids at each vertex of one side.
func (m *market) collect(left bool) error {
	m.bids = slices.Grow(m.bids[:0], int(m.start[m.N]))[:m.start[m.N]]
	for v, side := range m.left {
		if side == left {
			m.bar[v] = noBid
			for i := m.start[v]; i < m.start[v+1]; i++ {
				m.bids[i] = noBid
			}
		}
	}
	near, far := m.U, m.V
	if !left {
		near, far = far, near
	}
	return m.monitor.InBatches(len(m.W), func(from, to int) {
		near, far, price, bar := near[from:to], far[from:to], m.price, m.bar
		for i, w := range m.W[from:to] {
			if v, bid := near[i], m.worth(from+i, w)-price[far[i]]; bid > bar[v] && w != dual.Absent {
				bar[v] = replaceLeast(m.bids[m.start[v]:m.start[v+1]], bid)
			}
		}
	})
}

// replaceLeast puts a bid in place of the least in a heap, and returns what is now the least.
func replaceLeast(heap []int64, bid int64) int64 {
	if len(heap) == 2 { // the usual size, where a branch would often be guessed wrong
		heap[0], heap[1] = min(bid, heap[1]), max(bid, heap[1])
		return heap[0]
	}
	at := 0
	for child := 1; child < len(heap); at, child = child, 2*child+1 {
		if child+1 < len(heap) && heap[child+1] < heap[child] {
			child++
		}
		if bid <= heap[child] {
			break
		}
		heap[at] = heap[child]
	}
	heap[at] = bid
	return heap[0]
}

// clearing returns the price nearest 0 that gives v a degree within its bounds.
// Of a range it takes the middle, which best survives the other side's turn.
func (m *market) clearing(v int) int64 {
	heap := m.bids[m.start[v]:m.start[v+1]]
	if m.Max[v] < int64(m.degree[v]) {
		next := heap[0]
		if len(heap) > 1 {
			next = slices.Min(heap[1:min(3, len(heap))])
		}
		if price := (heap[0] + next) / 2; price > 0 || m.Min[v] == m.Max[v] {
			return price
		}
	}
	if m.Min[v] == 0 || m.degree[v] == 0 {
		return 0
	}
	slices.Sort(heap)
	last := max(len(heap)-int(min(m.Min[v], int64(m.degree[v]))), 0)
	return min((heap[last]+heap[max(last-1, 0)])/2, 0)
}

// findPrices has the side with the larger vertices name prices first, since those say
// more of the vertex and less of luck. A few turns then show which edges matter,
// and the flow settles the rest sooner than further turns would.
func (m *market) findPrices() error {
	lefts := 0
	for v, left := range m.left {
		if m.degree[v] > 0 {
			lefts += 2*typeOf(left) - 1
		}
	}
	m.makeRoom(1, 1)
	for turn, side := 0, lefts < 0; turn < turns; turn, side = turn+1, !side {
		if err := m.collect(side); err != nil {
			return err
		}
		for v, left := range m.left {
			if left == side {
				m.setPrice(v, m.clearing(v))
			}
		}
		m.level(true)
		m.level(false)
	}
	return nil
}

func (m *market) setPrice(v int, price int64) {
	m.price[v] = min(max(price, -highestPrice), highestPrice)
}

// level raises one side and lowers the other for as long as that lowers the dual
// objective. No edge notices, so the turns themselves are slowest in this direction.
func (m *market) level(rising bool) {
	slope, bends := int64(0), m.bends[:0]
	for v, price := range m.price {
		least, most := min(m.Min[v], int64(m.degree[v])), min(m.Max[v], int64(m.degree[v]))
		if m.left[v] == rising {
			price, least, most = -price, -most, -least
		}
		if price <= 0 {
			slope -= least
		} else if slope -= most; least < most {
			bends = append(bends, bid{price, most - least})
		}
	}
	if m.bends = bends; slope >= 0 || len(bends) == 0 {
		return
	}
	slices.SortFunc(bends, func(a, b bid) int { return cmp.Compare(a.price, b.price) })
	by, _ := priceFor(bends, -slope-1)
	for v, price := range m.price {
		m.setPrice(v, price+int64(2*typeOf(m.left[v] == rising)-1)*by)
	}
}

// duals returns the prices in units of weight.
func (m *market) duals() []int64 {
	y := make([]int64, m.N)
	for v, price := range m.price {
		y[v] = (price + 1<<m.shift>>2) >> m.shift
	}
	return y
}
