package pricing

import (
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/input"
	"github.com/blossom/blossom/internal/scramble"
)

const (
	leavesPerJob  = 8
	jobsPerWorker = 4
)

// searchTree returns each point's best edges by a quote. It passes over every box that can hold none of them.
func (c *core) searchTree(q *quote, most quota) ([][]candidate, error) {
	t, boxes := c.tree, c.summarize(q)
	jobs := (t.leaves + leavesPerJob - 1) / leavesPerJob
	found, errs := make([][]candidate, jobs), make([]error, jobs)
	err := inParallel(workersFor(jobs/jobsPerWorker), jobs, c.monitor, func(_, job int) int {
		s := search{core: c, quote: q, boxes: boxes, farthest: t.points.Falling == c.dense.Minimize}
		first := t.leaves + job*leavesPerJob
		for leaf := first; leaf < min(first+leavesPerJob, 2*t.leaves); leaf++ {
			for p := t.start(leaf); p < t.start(leaf+1); p++ {
				found[job] = append(found[job], s.from(p, leaf, most(t.vertex[p]))...)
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

func (c *core) summarize(q *quote) []summary {
	t := c.tree
	boxes := make([]summary, 2*t.leaves)
	single := func(p int32) summary { return summary{t.vertex[p], q.nesting.stretchOf(t.vertex[p])} }
	join := func(a, b summary) summary {
		return summary{q.cheaper(a.cheapest, b.cheapest), a.stretch.join(b.stretch)}
	}
	for leaf := t.leaves; leaf < 2*t.leaves; leaf++ {
		boxes[leaf] = single(t.start(leaf))
		for p := t.start(leaf) + 1; p < t.start(leaf+1); p++ {
			boxes[leaf] = join(boxes[leaf], single(p))
		}
	}
	for box := t.leaves - 1; box > 0; box-- {
		boxes[box] = join(boxes[2*box], boxes[2*box+1])
	}
	return boxes
}

// A search draws up the shortlist of one point after another.
type search struct {
	*core
	quote    *quote
	boxes    []summary
	farthest bool // whether long edges gain most

	point, u int32 // the same, in the tree's order and in the graph's
	list     shortlist
	work     int
	err      error // for the first invalid weight
}

// from works outwards from a point's own leaf. The result is valid until the next call.
func (s *search) from(point int32, leaf, room int) []candidate {
	s.point, s.u, s.list = point, s.tree.vertex[point], shortlist{room, s.list.heap[:0]}
	s.visitLeaf(leaf)
	for box := leaf; box > 1; box /= 2 {
		s.visit(box^1, s.promise(box^1))
	}
	return s.list.heap
}

// promise bounds the score of an edge into a box. It is -Inf if none is wanted.
func (s *search) promise(box int) float64 {
	s.work++
	t, q, b := s.tree, s.quote, s.boxes[box]
	w := t.points.Weigh(t.reach(t.points.At(s.point), box, s.farthest))
	if math.IsNaN(w) {
		return math.Inf(1)
	}
	shared := q.nesting.over(b.stretch.join(q.nesting.stretchOf(s.u)))
	if score, wanted := q.score(s.u, b.cheapest, w, shared, s.list.bar()); wanted {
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
	first, second := 2*box, 2*box+1
	more, less := s.promise(first), s.promise(second)
	// Ties go by lot, or all points would choose the same few from a crowd.
	if more < less || more == less && scramble.Bits(int64(s.u)<<32|int64(box))&1 == 0 {
		first, second, more, less = second, first, less, more
	}
	s.visit(first, more)
	s.visit(second, less)
}

func (s *search) visitLeaf(leaf int) {
	t, q := s.tree, s.quote
	s.work += leafSize
	for p, end := t.start(leaf), t.start(leaf+1); p < end; p++ {
		if p == s.point {
			continue
		}
		v, w := t.vertex[p], t.points.Weight(s.point, p)
		if !s.isValid(w) && s.err == nil {
			s.err = s.weightError(s.u, v, w)
		}
		if score, wanted := q.score(s.u, v, w, q.nesting.shared(s.u, v), s.list.bar()); wanted {
			if e := pairOf(s.u, v, w, score); !s.has(e.place) {
				s.list.offer(&e)
			}
		}
	}
}

func pairOf(u, v int32, w, score float64) candidate {
	u, v = min(u, v), max(u, v)
	return candidate{score, int64(u)<<32 | int64(v), u, v, input.Line{W: w}}
}

func (c *core) weightError(u, v int32, w float64) error {
	return &blossom.WeightError{Edge: blossom.Edge{F: c.Node(min(u, v)), T: c.Node(max(u, v)), W: w, Count: 1}}
}

// chainPoints adds a path through the points in the tree's order. It links
// clusters that near neighbours leave apart, and holds a perfect matching.
func (c *core) chainPoints() error {
	t := c.tree
	for p := int32(1); int(p) < c.N; p++ {
		u, v, w := t.vertex[p-1], t.vertex[p], t.points.Weight(p-1, p)
		if !c.isValid(w) {
			return c.weightError(u, v, w)
		}
		if !math.IsInf(w, 0) {
			c.add(pairOf(u, v, w, 0))
		}
	}
	return nil
}
