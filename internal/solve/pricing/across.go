package pricing

import (
	"math"

	"github.com/blossom/blossom/internal/solve/input/flat"
)

// acrossFrom is fromLeaf for edges that are sought far away, by detours.
func (s *search) acrossFrom(found []candidate, leaf int, most quota) []candidate {
	for s.point = s.tree.start(leaf); s.point < s.tree.start(leaf+1); s.point++ {
		if s.quote.resting == nil || !s.quote.resting[s.tree.vertex[s.point]] {
			s.begin(most)
			s.cross(1, math.Inf(1))
			found = append(found, s.list.heap...)
		}
	}
	return found
}

func (s *search) cross(box int, promise float64) {
	switch {
	case promise <= s.list.bar():
	case box >= s.tree.leaves:
		s.crossToLeaf(box)
	default:
		first, second, more, less := s.inOrder(box, s.promiseAcross(2*box), s.promiseAcross(2*box+1))
		s.cross(first, more)
		s.cross(second, less)
	}
}

// promiseAcross is promise, or the bound by the box's detour if that is less.
func (s *search) promiseAcross(box int) float64 {
	s.work++
	if _, end := s.tree.span(box); end <= s.point && s.quote.exact != nil && s.quote.resting == nil {
		return math.Inf(-1) // its points search for this one
	}
	distance := flat.Distance(s.from.low, s.detours.waypoints.At(int32(box)))
	if most := float64(s.line.slope*distance) + s.offset(box) + s.detours.rest[box]; s.mayWant(most) {
		return min(most, s.promise(box))
	}
	return math.Inf(-1)
}

func (s *search) crossToLeaf(leaf int) {
	t, offset := s.tree, s.offset(leaf)
	s.work += farLeafSize
	for p, end := t.start(leaf), t.start(leaf+1); p < end; p++ {
		v, distance := t.vertex[p], flat.Distance(s.from.low, t.points.At(p))
		if s.mayWant(float64(s.line.slope*distance)+offset-s.quote.y[v]) && p != s.point {
			s.consider(v, t.points.Weigh(distance))
		}
	}
}

// offset is the part of a score by the line that all edges into a box have in common.
func (s *search) offset(box int) float64 {
	shared := s.quote.nesting.over(s.from.stretch.join(s.boxes[box].stretch))
	return s.line.intercept - s.quote.y[s.u] - float64(s.quote.perZ*float64(shared))
}

func (s *search) mayWant(most float64) bool { return most > s.detours.floor && most >= s.list.bar() }
