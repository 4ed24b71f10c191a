package workload

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
)

// roads returns a connected planar graph with a road map's mean degree of about
// 2.8: the shortest spanning tree of random points, and every fifth of their other
// Delaunay edges. The nodes are numbered from west to east.
func roads(rng *rand.Rand, n int) Instance {
	points := uniformPoints(rng, n)
	slices.SortFunc(points, byX)
	length, pairs := roundedLengths(points), delaunay(points)
	slices.SortStableFunc(pairs, func(p, q pair) int { return cmp.Compare(length(p), length(q)) })

	var kept []pair
	joined, others := primitive.NewUnionFind(n), 0
	for _, p := range pairs {
		if joined.Root(p.u) == joined.Root(p.v) {
			if others++; others%5 != 0 {
				continue
			}
		}
		joined.Join(p.u, p.v)
		kept = append(kept, p)
	}
	in := weigh(n, kept, length)
	in.Minimize = true
	return in
}
