package solve

import (
	"fmt"
	"maps"
	"slices"

	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve/input"
)

// Locate returns the copies taken of each edge of a graph that has been read
// again. It fails unless the graph has the same nodes and every chosen edge,
// with its weight, and the totals are right. Since the keys are sorted, it needs
// no map of them, as input.Graph.FindEdges would.
func (a *Answer) Locate(in *input.Graph) (counts []int64, err error) {
	if err := in.CheckSame(a.Nodes); err != nil {
		return nil, err
	}
	// The keys at u are keys[first[u]:first[u+1]].
	first := make([]int32, in.N+1)
	for _, k := range a.keys {
		first[k.U+1]++
	}
	for u := range in.N {
		first[u+1] += first[u]
	}
	counts, found := make([]int64, len(in.W)), make([]bool, len(a.keys))
	for e := range int32(len(in.W)) {
		k := in.Key(e)
		if a.AnyLine && first[k.U] < first[k.U+1] {
			k.Line = a.keys[first[k.U]].Line
		}
		i, _ := slices.BinarySearchFunc(a.keys[first[k.U]:first[k.U+1]], k, input.Key.Compare)
		// Only a multigraph that repeats a line ID has equal keys.
		for i += int(first[k.U]); i < len(a.keys) && a.keys[i] == k; i++ {
			if !found[i] && a.weights[i] == in.W[e] {
				counts[e], found[i] = a.count(i), true
				break
			}
		}
	}
	if i := slices.Index(found, false); i >= 0 {
		return nil, fmt.Errorf("the graph lacks the chosen %s", in.Describe(input.Identity{Key: a.keys[i], W: a.weights[i]}))
	}
	if a.isExact {
		return counts, nil
	}
	if weight, gap := a.Grid.Total(a.weights, a.counts); weight != a.Weight || gap != a.Gap {
		return nil, fmt.Errorf("the edges weigh %v with a gap of %v, not %v and %v", weight, gap, a.Weight, a.Gap)
	}
	return counts, nil
}

// LocateBases returns the bases with their edges numbered as in another reading
// of the graph. A base whose edge is not there is left for the checker to refuse.
func LocateBases(in *input.Graph, bases []dual.Base, edges []BaseEdge) []dual.Base {
	moved := map[input.Identity][]int{} // several blossoms may have one base edge
	for i, b := range bases {
		wanted := edges[i].identity()
		if b.Edge != dual.HalfEdge && (int(b.Edge) >= len(in.W) || in.Identity(b.Edge) != wanted) {
			moved[wanted] = append(moved[wanted], i)
		}
	}
	bases = slices.Clone(bases)
	wanted := slices.Collect(maps.Keys(moved))
	for at, e := range in.FindEdges(wanted) {
		if e < 0 {
			continue
		}
		for _, i := range moved[wanted[at]] {
			bases[i].Edge = e
		}
	}
	return bases
}
