package refine

import (
	"cmp"
	"slices"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// makePieces starts with a piece for each edge, under the same number. Those of a matching never split.
func (r *refinery) makePieces() {
	if r.doomed = make([]int32, len(r.U)); r.Capacity != nil {
		r.Copies, r.Edge = slices.Clone(r.Capacity), make([]int32, len(r.U))
		for e := range r.Edge {
			r.Edge[e] = int32(e)
		}
	}
}

func (r *refinery) edgeOf(piece int32) int32 {
	if r.Edge == nil {
		return piece
	}
	return r.Edge[piece]
}

func (r *refinery) edgesOf(pieces []int32) []int32 {
	if len(r.Edge) <= len(r.U) {
		return pieces
	}
	return primitive.Gather(r.Edge, pieces)
}

// solveInBundles gives the solver one edge for the pieces of an edge that weigh the
// same, and then fills them in turn. So they do not all split again.
func (r *refinery) solveInBundles(next *round) error {
	order := make([]int32, len(next.pieces))
	for i := range order {
		order[i] = int32(i)
	}
	compare := func(i, j int32) int {
		return cmp.Or(cmp.Compare(r.Edge[next.pieces[i]], r.Edge[next.pieces[j]]), cmp.Compare(next.weights[i], next.weights[j]))
	}
	slices.SortStableFunc(order, compare)
	var first []int32 // by bundle: its place in the order
	var capacity []int64
	for at, i := range order {
		if at == 0 || compare(order[at-1], i) != 0 {
			first, capacity = append(first, int32(at)), append(capacity, 0)
		}
		total := &capacity[len(capacity)-1]
		*total += min(r.Copies[next.pieces[i]], dual.Unlimited-*total)
	}
	next.pieces, next.weights = primitive.Gather(next.pieces, order), primitive.Gather(next.weights, order)
	edges := r.edgesOf(primitive.Gather(next.pieces, first))
	counts, duals, err := r.solveGraph(edges, primitive.Gather(next.weights, first), capacity)
	if err != nil {
		return err
	}
	next.counts, next.duals, first = make([]int64, len(order)), duals, append(first, int32(len(order)))
	for bundle, count := range counts {
		for i := first[bundle]; count > 0; i++ {
			next.counts[i] = min(count, r.Copies[next.pieces[i]])
			count -= next.counts[i]
		}
	}
	for b, base := range duals.Bases {
		i := first[base.Edge]
		for !base.Taken && next.counts[i] == r.Copies[next.pieces[i]] {
			i++
		}
		duals.Bases[b].Edge = i
	}
	return nil
}

// splitPieces parts the copies that the last round took from those that it did
// not, and gives each base edge a piece of its own. Then a piece has one cover.
func (r *refinery) splitPieces() {
	last, layer := &r.last, &r.List[len(r.List)-1]
	layer.Taken = make([]bool, len(r.Edge))
	takenAt := map[int32]int32{}
	for i := range int32(len(last.pieces)) {
		if count := last.counts[i]; count == r.Copies[last.pieces[i]] {
			layer.Taken[last.pieces[i]] = true
		} else if count > 0 {
			takenAt[i] = r.split(i, count, count)
			layer.Taken[last.pieces[takenAt[i]]] = true
		}
	}
	baseAt := map[int32]int32{}
	for b, base := range layer.Bases {
		i := base.Edge
		if at, parted := takenAt[i]; parted && base.Taken {
			i = at
		}
		if at, parted := baseAt[i]; parted {
			i = at
		} else if r.Copies[last.pieces[i]] > 1 {
			baseAt[i] = r.split(i, 1, min(last.counts[i], 1))
			i = baseAt[i]
		}
		layer.Bases[b].Edge = last.pieces[i]
	}
}

// split moves so many copies, of which some were taken, from a place in the last round to a new one.
func (r *refinery) split(i int32, copies, taken int64) (place int32) {
	last, old := &r.last, r.last.pieces[i]
	if last.counts[i] -= taken; r.Copies[old] != dual.Unlimited {
		r.Copies[old] -= copies
	}
	last.pieces, last.weights, last.counts = append(last.pieces, int32(len(r.Edge))), append(last.weights, last.weights[i]), append(last.counts, taken)
	r.Edge, r.Copies, r.doomed = append(r.Edge, r.Edge[old]), append(r.Copies, copies), append(r.doomed, r.doomed[old])
	for k, layer := range r.List {
		r.List[k].Taken = append(layer.Taken, layer.Taken[old])
	}
	return int32(len(last.pieces) - 1)
}
