package pricing

import (
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
)

const (
	leavesPerJob  = 8
	jobsPerWorker = 4
)

// searchTree returns each point's best edges by a quote. It passes over every box that can hold none of them.
func (c *Core) searchTree(q *quote, most quota) ([][]candidate, error) {
	t, boxes := c.tree, c.summarize(q)
	detours := c.detoursBy(q)
	jobs := (t.leaves + leavesPerJob - 1) / leavesPerJob
	found, errs := make([][]candidate, jobs), make([]error, jobs)
	err := control.InParallel(control.WorkersFor(jobs/jobsPerWorker), jobs, c.monitor, func(_, job int) int {
		s := search{Core: c, quote: q, boxes: boxes, detours: detours, farthest: c.seeksFarthest()}
		if q.exact == nil { // then most lists fill up
			found[job] = make([]candidate, 0, leavesPerJob*(c.N/t.leaves+1)*(firstEdges+1))
		}
		first := t.leaves + job*leavesPerJob
		for leaf := first; leaf < min(first+leavesPerJob, 2*t.leaves); leaf++ {
			if detours != nil {
				found[job] = s.acrossFrom(found[job], leaf, most)
			} else {
				found[job] = s.fromLeaf(found[job], leaf, most)
			}
		}
		errs[job] = s.err
		return s.work
	})
	for _, invalid := range errs {
		if err == nil {
			err = invalid
		}
	}
	return found, err
}

// A summary is the best case that a quote allows for the points in a box.
type summary struct {
	cheapest int32   // the vertex with the least dual
	stretch  stretch // of the blossoms' order, which holds them all
}

func (q *quote) summaryOf(v int32) summary { return summary{v, q.nesting.stretchOf(v)} }

func (c *Core) summarize(q *quote) []summary {
	t := c.tree
	boxes := make([]summary, 2*t.leaves)
	join := func(a, b summary) summary {
		return summary{q.cheaper(a.cheapest, b.cheapest), a.stretch.join(b.stretch)}
	}
	for leaf := t.leaves; leaf < 2*t.leaves; leaf++ {
		boxes[leaf] = q.summaryOf(t.vertex[t.start(leaf)])
		for p := t.start(leaf) + 1; p < t.start(leaf+1); p++ {
			boxes[leaf] = join(boxes[leaf], q.summaryOf(t.vertex[p]))
		}
	}
	for box := t.leaves - 1; box > 0; box-- {
		boxes[box] = join(boxes[2*box], boxes[2*box+1])
	}
	return boxes
}

// A search draws up the shortlist of one point after another.
type search struct {
	*Core
	quote    *quote
	boxes    []summary
	detours  *detours // may be nil
	farthest bool     // whether long edges gain most

	point, u int32 // the same, in the tree's order and in the graph's
	from     origin
	list     shortlist
	work     int
	err      error // for the first invalid weight
}

// An origin is the point or the leaf from which edges are sought.
type origin struct {
	summary
	low, high []float64
}

// fromLeaf appends the shortlists of a leaf's points. Each works outwards, through
// the siblings of the boxes around it. Most of those can be ruled out for the whole leaf at once.
func (s *search) fromLeaf(found []candidate, leaf int, most quota) []candidate {
	t := s.tree
	s.from.low, s.from.high = t.bounds(leaf)
	s.from.summary, s.list = s.boxes[leaf], shortlist{1, s.list.heap[:0]}
	promises := make([]float64, 0, 32)
	for box := leaf; box > 1; box /= 2 {
		promises = append(promises, s.promise(box^1))
	}
	for s.point = t.start(leaf); s.point < t.start(leaf+1); s.point++ {
		s.begin(most)
		s.visitLeaf(leaf)
		for height, promise := range promises {
			if sibling := leaf>>height ^ 1; promise > s.list.bar() {
				s.visit(sibling, s.promise(sibling))
			}
		}
		found = append(found, s.list.heap...)
	}
	return found
}

// begin makes the present point the origin, with an empty list.
func (s *search) begin(most quota) {
	at := s.tree.points.At(s.point)
	s.u = s.tree.vertex[s.point]
	s.from, s.list = origin{s.quote.summaryOf(s.u), at, at}, shortlist{most(s.u), s.list.heap[:0]}
}

// promise bounds the score of an edge from the origin into a box. It is -Inf if none is wanted.
func (s *search) promise(box int) float64 {
	s.work++
	q, to := s.quote, &s.boxes[box]
	w := s.tree.points.Weigh(s.tree.reach(s.from.low, s.from.high, box, s.farthest))
	if math.IsNaN(w) {
		return math.Inf(1)
	}
	shared := q.nesting.over(s.from.stretch.join(to.stretch))
	if score, wanted := q.score(s.from.cheapest, to.cheapest, w, shared, s.list.bar()); wanted {
		return score
	}
	return math.Inf(-1)
}

func (s *search) visit(box int, promise float64) {
	if promise <= s.list.bar() {
		return
	}
	if box >= s.tree.leaves {
		s.visitLeaf(box)
		return
	}
	first, second, more, less := s.inOrder(box, s.promise(2*box), s.promise(2*box+1))
	s.visit(first, more)
	s.visit(second, less)
}

// inOrder returns the halves of a box and their promises, the greater first.
// Ties go by lot, or all points would choose the same few from a crowd.
func (s *search) inOrder(box int, left, right float64) (first, second int, more, less float64) {
	if left < right || left == right && primitive.Hash(int64(s.u)<<32|int64(box))&1 == 0 {
		return 2*box + 1, 2 * box, right, left
	}
	return 2 * box, 2*box + 1, left, right
}

func (s *search) visitLeaf(leaf int) {
	s.work += leafSize
	for p, end := s.tree.start(leaf), s.tree.start(leaf+1); p < end; p++ {
		if p != s.point {
			s.consider(s.tree.vertex[p], s.tree.points.Weight(s.point, p))
		}
	}
}

func (s *search) consider(v int32, w float64) {
	if !s.isValid(w) && s.err == nil {
		s.err = s.weightError(s.u, v, w)
	}
	if score, wanted := s.quote.score(s.u, v, w, s.quote.nesting.shared(s.u, v), s.list.bar()); wanted {
		if e := pairOf(s.u, v, w, score); !s.has(e.place) {
			s.list.offer(&e)
		}
	}
}

func pairOf(u, v int32, w, score float64) candidate {
	u, v = min(u, v), max(u, v)
	return candidate{score, int64(u)<<32 | int64(v), u, v, input.Line{W: w}}
}

func (c *Core) weightError(u, v int32, w float64) error {
	return &blossom.WeightError{Edge: blossom.Edge{F: c.Node(min(u, v)), T: c.Node(max(u, v)), W: w, Count: 1}}
}
