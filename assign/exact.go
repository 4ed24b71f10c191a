package assign

import (
	"fmt"
	"math"

	"github.com/blossom/blossom"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/scale"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"
)

// refine makes an answer exact if it is too rough, by solving again as a matching. It keeps the rounded duals.
func (s *solver) refine(a *Assignment, m mat.Matrix) error {
	given := s.upright()
	if !solve.IsTooRough(a.gap, []float64{a.weight}, nil, &s.monitor) || !solve.IsTooRough(a.gap, a.appendTaken(nil, &given), nil, &s.monitor) {
		return nil
	}
	g, err := a.asGraph(m, given)
	if err != nil {
		return err
	}
	a.exact, err = weighted.Solve(g, weighted.Problem{Minimize: a.minimize, Size: blossom.MaxSize}, blossom.WithExact(), blossom.WithContext(s.monitor.Context))
	if err != nil {
		return err
	}
	for i := range a.claim.Column {
		if a.claim.Column[i] = -1; a.exact.Mate(int64(i)) != nil {
			if j := a.exact.Mate(int64(i)).ID() - int64(given.rows); j < int64(given.columns) {
				a.claim.Column[i] = j
			}
		}
	}
	if a.weight, a.gap = a.exact.Weight(), 0; a.optional {
		a.weight = scale.ExactSum(a.appendTaken(nil, &given), nil)
	}
	return nil
}

// asGraph returns a graph whose best largest matching is the answer. Under a
// finite limit, each row has a further column of its own, which costs the limit.
func (p problem) asGraph(m mat.Matrix, given matrix) (graph.Graph, error) {
	if p.asked != 0 {
		p.limit = p.asked
	}
	if math.IsInf(p.limit, 0) {
		return blossom.NewBipartite(m)
	}
	var u, v []int32
	var w []float64
	buffer := make([]float64, given.columns)
	for i := range given.rows {
		for j, entry := range given.read(i, buffer) {
			if p.allows(entry) {
				u, v, w = append(u, int32(i)), append(v, int32(given.rows+j)), append(w, entry)
			}
		}
		u, v, w = append(u, int32(i)), append(v, int32(given.rows+given.columns+i)), append(w, p.limit)
	}
	return blossom.NewGraph(2*given.rows+given.columns, u, v, w)
}

func (a *Assignment) checkExact(m mat.Matrix, given matrix) error {
	if given.rows != len(a.claim.RowDual) || given.columns != len(a.claim.ColumnDual) {
		return fmt.Errorf("the matrix is %d × %d, and the answer is for %d × %d", given.rows, given.columns, len(a.claim.RowDual), len(a.claim.ColumnDual))
	}
	g, err := a.asGraph(m, given)
	if err != nil {
		return err
	}
	return a.exact.Verify(g)
}
