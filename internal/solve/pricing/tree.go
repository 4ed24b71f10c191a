package pricing

import (
	"math"
	"math/bits"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/solve/input/flat"
)

const (
	leafSize    = 8
	farLeafSize = 16 // a search by detours dismisses a point for less than a box
)

// A tree is a balanced k-d tree in flat arrays. Box 1 holds every point, and box
// b is split into the boxes 2b and 2b+1. gonum's tree has no place for what a
// quote must know about a box.
type tree struct {
	points  flat.Points // in the order of the leaves
	vertex  []int32     // by point
	leaves  int         // a power of 2, and the first box that is a leaf
	corners []float64   // by box: the least coordinates, then the greatest
}

// newTree puts at most so many points in a leaf.
func newTree(points *flat.Points, most int) *tree {
	t := &tree{points: *points, vertex: make([]int32, points.N), leaves: 1}
	t.points.Coordinates = slices.Clone(points.Coordinates)
	for v := range t.vertex {
		t.vertex[v] = int32(v)
	}
	for t.leaves*most < points.N {
		t.leaves *= 2
	}
	t.corners = make([]float64, 2*t.leaves*2*points.Dimension)
	t.build(1, t.leaves, 2*t.leaves)
	return t
}

// start returns the first point of a leaf.
func (t *tree) start(leaf int) int32 {
	return int32(int64(leaf-t.leaves) * int64(t.points.N) / int64(t.leaves))
}

// span returns the range of points in a box.
func (t *tree) span(box int) (from, to int32) {
	height := bits.Len(uint(t.leaves)) - bits.Len(uint(box))
	return t.start(box << height), t.start((box + 1) << height)
}

func (t *tree) bounds(box int) (low, high []float64) {
	d := t.points.Dimension
	return t.corners[2*box*d:][:d], t.corners[(2*box+1)*d:][:d]
}

// build measures the box over a range of leaves, and halves it across its longest side.
func (t *tree) build(box, firstLeaf, endLeaf int) {
	from, to := t.start(firstLeaf), t.start(endLeaf)
	low, high := t.bounds(box)
	longest := 0
	for axis := range low {
		least, most := math.Inf(1), math.Inf(-1)
		for p := from; p < to; p++ {
			x := t.points.At(p)[axis]
			least, most = min(least, x), max(most, x)
		}
		if low[axis], high[axis] = least, most; most-least > high[longest]-low[longest] {
			longest = axis
		}
	}
	if box >= t.leaves || len(low) == 0 {
		return
	}
	middle := (firstLeaf + endLeaf) / 2
	t.split(from, t.start(middle), to, longest)
	t.build(2*box, firstLeaf, middle)
	t.build(2*box+1, middle, endLeaf)
}

// split is Hoare's selection: it leaves no point before middle further along the axis than any from there on.
func (t *tree) split(from, middle, to int32, axis int) {
	along := func(p int32) float64 { return t.points.Coordinates[int(p)*t.points.Dimension+axis] }
	for first, last := from, to-1; first < last; {
		pivot := along(first + int32(primitive.Hash(int64(first)<<32|int64(last))%uint64(last-first+1)))
		i, j := first, last
		for i <= j {
			for along(i) < pivot {
				i++
			}
			for along(j) > pivot {
				j--
			}
			if i <= j {
				t.swap(i, j)
				i, j = i+1, j-1
			}
		}
		if j < middle {
			first = i
		}
		if middle < i {
			last = j
		}
	}
}

func (t *tree) swap(p, q int32) {
	t.vertex[p], t.vertex[q] = t.vertex[q], t.vertex[p]
	a, b := t.points.At(p), t.points.At(q)
	for axis := range a {
		a[axis], b[axis] = b[axis], a[axis]
	}
}

// reach returns the least distance between a box of the tree and one with the given
// corners, or the greatest. It rounds as flat.Distance does, and so bounds that exactly.
func (t *tree) reach(from, to []float64, box int, farthest bool) float64 {
	low, high := t.bounds(box)
	sum := 0.0
	for axis := range low {
		gap := max(low[axis]-to[axis], from[axis]-high[axis], 0)
		if farthest {
			gap = max(high[axis]-from[axis], to[axis]-low[axis])
		}
		sum += float64(gap * gap)
	}
	return math.Sqrt(sum)
}
