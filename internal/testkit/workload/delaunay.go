package workload

import (
	"maps"
	"slices"
)

// delaunay returns the edges, in order, of the Delaunay triangulation of three
// or more points in general position. It sweeps from left to right, and joins
// each point to the part of the convex hull that it sees.
func delaunay(points []point) []pair {
	t := triangulation{points: points, apex: make(map[pair]int32, 6*len(points))}
	var lower, upper []int32 // the two halves of the hull, from left to right
	for _, p := range sortedIDs(points, byX) {
		for i := len(lower) - 1; i > 0 && t.join(p, lower[i], lower[i-1]); i-- {
			lower = lower[:i]
		}
		for i := len(upper) - 1; i > 0 && t.join(p, upper[i-1], upper[i]); i-- {
			upper = upper[:i]
		}
		lower, upper = append(lower, p), append(upper, p)
	}
	return simplify(slices.Collect(maps.Keys(t.apex)))
}

type triangulation struct {
	points []point
	apex   map[pair]int32 // the third corner of the triangle to the left of each directed edge
}

// join connects p to the hull edge from a to b if p lies to its left, which is
// outside, and reports whether it did.
func (t triangulation) join(p, a, b int32) bool {
	visible := t.offset(p, a).cross(t.offset(p, b)) > 0
	if visible {
		t.add(p, a, b)
	}
	return visible
}

// add makes the anticlockwise triangle p, a, b. If the triangle beyond a and b
// would break the empty-circle rule, it flips their common edge instead.
func (t triangulation) add(p, a, b int32) {
	if c, ok := t.apex[pair{b, a}]; ok && t.inCircle(c, p, a, b) {
		delete(t.apex, pair{b, a})
		delete(t.apex, pair{a, c})
		delete(t.apex, pair{c, b})
		t.add(p, a, c)
		t.add(p, c, b)
		return
	}
	t.apex[pair{p, a}], t.apex[pair{a, b}], t.apex[pair{b, p}] = b, p, a
}

// inCircle reports whether p is inside the circle through the anticlockwise triangle a, b, c.
func (t triangulation) inCircle(p, a, b, c int32) bool {
	pa, pb, pc := t.offset(p, a), t.offset(p, b), t.offset(p, c)
	return pa.dot(pa)*pb.cross(pc)+pb.dot(pb)*pc.cross(pa)+pc.dot(pc)*pa.cross(pb) > 0
}

func (t triangulation) offset(from, to int32) point { return t.points[to].minus(t.points[from]) }
