package pricing

import (
	"cmp"
	"math"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input"
)

// A candidate is an edge that may join the core.
type candidate struct {
	score float64
	place int64 // tells it from every other edge of the graph
	u, v  int32
	line  input.Line
}

// compare breaks ties as if by lot, so that equal edges do not pile on the first vertices.
func (e *candidate) compare(other *candidate) int {
	if e.score < other.score {
		return -1
	} else if e.score > other.score {
		return 1
	}
	return cmp.Compare(primitive.Hash(e.place), primitive.Hash(other.place))
}

// A shortlist keeps the best few candidates, whatever the order in which they come.
type shortlist struct {
	room int
	heap []candidate // the worst is first
}

// bar returns a score below which no candidate will be kept.
func (s *shortlist) bar() float64 {
	if len(s.heap) < s.room {
		return math.Inf(-1)
	}
	return s.heap[0].score
}

func (s *shortlist) offer(e *candidate) {
	at := len(s.heap)
	switch {
	case at < s.room:
		for s.heap = append(s.heap, *e); at > 0 && e.compare(&s.heap[(at-1)/2]) < 0; at = (at - 1) / 2 {
			s.heap[at] = s.heap[(at-1)/2]
		}
	case e.compare(&s.heap[0]) > 0:
		at = s.sink(e)
	default:
		return
	}
	s.heap[at] = *e
}

// sink drops the worst candidate, and returns the place that it has cleared for e.
func (s *shortlist) sink(e *candidate) (at int) {
	for child := 1; child < len(s.heap); at, child = child, 2*child+1 {
		if child+1 < len(s.heap) && s.heap[child+1].compare(&s.heap[child]) < 0 {
			child++
		}
		if e.compare(&s.heap[child]) < 0 {
			break
		}
		s.heap[at] = s.heap[child]
	}
	return at
}
