package tjoin

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/input"
	"gonum.org/v1/gonum/graph"
)

// Tour is a walk over every edge, or every required one, with the proof that it is shortest. It never
// changes, and is safe for concurrent use.
type Tour struct {
	answer *solve.Answer // each edge, counted as often as it is walked
	ends   [2]int32      // as asked for
	steps  []step
	twice  *dual.Join
	// variant is the proof in place of twice, if the tour is not Postman's.
	variant interface {
		verify(*Tour, graph.Graph) error
	}
}

// orEmpty makes a nil or zero Tour an empty one.
func (t *Tour) orEmpty() *Tour {
	if t == nil || t.answer == nil {
		return &Tour{answer: solve.None}
	}
	return t
}

// Steps returns a new slice of the edges in walking order, one for each
// traversal, which runs from F to T. It is empty if there is nothing to walk.
func (t *Tour) Steps() []blossom.Edge {
	t = t.orEmpty()
	return slices.AppendSeq(make([]blossom.Edge, 0, len(t.steps)), t.AllSteps())
}

// Edges returns a new slice of the edges that are walked, sorted by F, T and Line.
// Each one's Count is the number of times, which for [Postman] is 1 or 2.
func (t *Tour) Edges() []blossom.Edge { return t.orEmpty().answer.Edges() }

// Weight returns the length of the walk.
func (t *Tour) Weight() float64 { return t.orEmpty().answer.Weight }

// Gap returns a proven bound on the distance from Weight to the optimum. It is
// 0, and the tour exactly optimal, unless the costs had to be rounded.
func (t *Tour) Gap() float64 { return t.orEmpty().answer.Gap }

// Verify reads g again and checks that the steps are a walk between the ends
// asked for, over every edge that it must take, and that duals prove it shortest
// to within Gap. It takes O((n + m) log n) time. Any error matches [blossom.ErrNotVerified].
func (t *Tour) Verify(g graph.Graph) error {
	if t = t.orEmpty(); t.variant != nil {
		return t.variant.verify(t, g)
	}
	return t.answer.Verify(g, func(in *input.Graph, whole certify.Graph, counts []int64) error {
		if err := t.checkWalk(in, counts); err != nil {
			return err
		}
		for e, w := range whole.W {
			if w == dual.Absent {
				continue
			}
			if counts[e]--; counts[e] < 0 {
				return fmt.Errorf("the edge between %s and %s is not walked", in.Name(in.U[e]), in.Name(in.V[e]))
			}
		}
		odd, free := t.parity(in)
		return certify.Join(whole, certify.JoinClaim{Odd: odd, Free: free, Counts: counts, Duals: inFull(t.twice.Moats, t.twice.C, in.N, counts)})
	})
}

func (t *Tour) checkWalk(in *input.Graph, counts []int64) error {
	return errors.Join(checkLengths(in), t.checkSteps(in, counts))
}

// checkSteps checks that the steps form a walk that takes each edge as often as counted.
func (t *Tour) checkSteps(in *input.Graph, counts []int64) error {
	left, at := map[step]int64{}, t.ends[0]
	for e, count := range counts {
		left[stepAlong(in, int32(e), in.Key(int32(e)).U)] += count
	}
	for _, s := range t.steps {
		if at != open && s.from != at {
			return fmt.Errorf("the walk breaks off at node %s", in.Name(at))
		}
		if at = s.to; !in.IsDirected() {
			s.from, s.to = min(s.from, s.to), max(s.from, s.to)
		}
		left[s]--
	}
	if t.ends[1] != open && at != open && at != t.ends[1] {
		return fmt.Errorf("the walk ends at node %s", in.Name(at))
	}
	if slices.ContainsFunc(slices.Collect(maps.Values(left)), func(count int64) bool { return count != 0 }) {
		return errors.New("the steps are not the edges that were counted")
	}
	return nil
}
