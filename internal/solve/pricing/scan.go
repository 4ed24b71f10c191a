package pricing

import (
	"math"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/solve/input"
)

// scan visits every edge, and returns each vertex's best by a quote.
func (c *Core) scan(q *quote, most quota) ([][]candidate, error) {
	pass := c.scanStream
	if c.dense.Listed != nil {
		pass = c.scanArrays
	}
	s, err := pass(q, most)
	if err != nil {
		return nil, err
	}
	found := make([][]candidate, c.N)
	for v, list := range s.lists {
		// A heap's order depends on how the work was shared out.
		slices.SortFunc(list.heap, func(a, b candidate) int { return b.compare(&a) })
		found[v] = list.heap
	}
	return found, nil
}

func (c *Core) scanStream(q *quote, most quota) (*scanner, error) {
	s, place := c.newScanner(q, most), int64(0)
	return s, c.dense.Each(c.monitor, func(batch *input.Graph) error {
		s.scan(batch, place)
		place += int64(len(batch.W))
		return nil
	})
}

// edgesPerWorker is how many edges for each vertex repay a set of shortlists.
const edgesPerWorker = 200

func (c *Core) scanArrays(q *quote, most quota) (*scanner, error) {
	g := c.dense.Listed
	scanners := make([]*scanner, control.WorkersFor(len(g.W)/(edgesPerWorker*c.N)))
	for i := range scanners {
		scanners[i] = c.newScanner(q, most)
	}
	// Batches go in bit-reversed order, since in a sorted graph each would outdo the last.
	width := bits.Len(uint(g.Batches()))
	err := control.InParallel(len(scanners), 1<<width, c.monitor, func(worker, job int) int {
		i := int(bits.Reverse(uint(job)) >> (bits.UintSize - width))
		if i >= g.Batches() {
			return 0
		}
		scanners[worker].scan(g.Batch(i), int64(i)*input.BatchSize)
		return input.BatchSize
	})
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(scanners, func(s *scanner) bool { return s.sawInvalid }) {
		return nil, g.CheckWeights(c.dense.Minimize)
	}
	for _, other := range scanners[1:] {
		for v, list := range other.lists {
			for i := range list.heap {
				scanners[0].lists[v].offer(&list.heap[i])
			}
		}
	}
	return scanners[0], nil
}

// A scanner draws up a shortlist for each vertex from the edges that it is shown.
type scanner struct {
	core       *Core
	quote      *quote
	lists      []shortlist
	bars       []float64 // of the lists, side by side for the inner loop
	sawInvalid bool
}

func (c *Core) newScanner(q *quote, most quota) *scanner {
	s := &scanner{core: c, quote: q, lists: make([]shortlist, c.N), bars: slices.Repeat([]float64{math.Inf(-1)}, c.N)}
	for v := range s.lists {
		s.lists[v].room = most(int32(v))
	}
	return s
}

// scan dismisses most edges by a score that leaves out the blossoms. An invalid weight is never dismissed.
func (s *scanner) scan(batch *input.Graph, firstPlace int64) {
	y, bars, sign, floor := s.quote.y, s.bars, s.quote.sign, s.quote.floor
	us, vs := batch.U[:len(batch.W)], batch.V[:len(batch.W)]
	for e, w := range batch.W {
		u, v := us[e], vs[e]
		if most := sign*w - y[u] - y[v]; !(most < floor || most < bars[u] && most < bars[v]) {
			s.consider(batch, int32(e), firstPlace+int64(e))
		}
	}
}

func (s *scanner) consider(batch *input.Graph, e int32, place int64) {
	u, v, w := batch.U[e], batch.V[e], batch.W[e]
	if !s.core.isValid(w) {
		s.sawInvalid = true
		return
	}
	score, wanted := s.quote.score(u, v, w, s.quote.nesting.shared(u, v), min(s.bars[u], s.bars[v]))
	if !wanted || u == v && !s.core.loops || s.core.has(place) {
		return
	}
	edge := candidate{score, place, u, v, input.Line{ID: batch.Line(e), W: w}}
	if s.offer(u, &edge); u != v {
		s.offer(v, &edge)
	}
}

func (s *scanner) offer(v int32, e *candidate) {
	if list := &s.lists[v]; e.score >= s.bars[v] {
		if list.heap == nil {
			list.heap = make([]candidate, 0, min(list.room, firstEdges+1))
		}
		list.offer(e)
		s.bars[v] = list.bar()
	}
}
