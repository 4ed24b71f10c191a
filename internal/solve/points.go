package solve

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
)

// canSkipPairs reports whether a checker can do without visiting every edge. It
// takes no caller's word that a function of distance is monotone, and every edge
// at an Outer vertex counts for a barrier.
func canSkipPairs(dense *input.Dense, barrier *dual.Barrier) bool {
	return dense != nil && dense.Points != nil && dense.Points.Regular && (barrier == nil || len(barrier.Outer) == 0)
}

// pathAround returns a path through the n points that are not in a barrier.
// Between points of a complete graph, no other edge adds to the barrier's count.
func pathAround(n int, barrier dual.Barrier) (path []input.Key) {
	inner, last := make([]bool, n), int32(-1)
	for _, v := range barrier.Inner {
		inner[v] = true
	}
	for v := range int32(n) {
		if inner[v] {
			continue
		}
		if last >= 0 {
			path = append(path, input.Key{U: last, V: v})
		}
		last = v
	}
	return path
}

// siftPoints is sift by a search of the space. It keeps the named edges, and a path around the barrier.
func (a *Answer) siftPoints(kept *input.Graph, dense *input.Dense, s Sifting, monitor *control.Monitor) error {
	sieve, err := certify.NewSieve(kept.N, s.SieveClaim)
	if err != nil {
		return err
	}
	pairs := slices.Clone(a.keys)
	for _, b := range s.Bases {
		if b.far >= 0 {
			pairs = append(pairs, b.identity().Key)
		}
	}
	if s.Barrier != nil {
		pairs = append(pairs, pathAround(kept.N, *s.Barrier)...)
	}
	dense.AppendPairs(kept, pairs)

	p := dense.Points
	points := certify.Points{Dimension: p.Dimension, Coordinates: p.Coordinates, Name: kept.Name}
	points.Weigh = func(distance float64) int64 { return a.Grid.Units(p.Weigh(distance)) }
	search := sieve.SearchPairs(points, a.namedPairs(s.Bases), a.Partners())

	const perJob = 256
	errs := make([]error, (p.N+perJob-1)/perJob)
	err = control.InParallel(control.WorkersFor(len(errs)/2), len(errs), monitor, func(_, job int) int {
		for i := job * perJob; i < min((job+1)*perJob, p.N) && errs[job] == nil; i++ {
			errs[job] = search.Check(i)
		}
		return perJob
	})
	return cmp.Or(err, cmp.Or(errs...))
}

// Partners returns a neighbour of each vertex in the answer, or the vertex itself.
func (a *Answer) Partners() []int32 {
	partners := make([]int32, a.Nodes.N)
	for v := range partners {
		partners[v] = int32(v)
	}
	for _, k := range a.keys {
		partners[k.U], partners[k.V] = k.V, k.U
	}
	return partners
}
