package assign

import (
	"fmt"
	"math"

	"github.com/blossom/blossom/internal/control"
	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/certify"
	"github.com/blossom/blossom/internal/proof/dual"
	"github.com/blossom/blossom/internal/solve"
	"github.com/blossom/blossom/internal/solve/scale"
	"github.com/blossom/blossom/weighted"
	"gonum.org/v1/gonum/mat"
)

// Assignment pairs rows with columns, and holds the proof that it is optimal. It
// never changes, and is safe for concurrent use. A nil or zero Assignment is empty.
type Assignment struct {
	problem
	grid        scale.Grid
	weight, gap float64
	claim       certify.AssignmentClaim // in the caller's rows and columns
	exact       *weighted.Matching      // the proof, in place of the claim's duals, if the answer was refined
}

// answer copies the engine's solution.
func (s *solver) answer(grid scale.Grid) *Assignment {
	given, found := s.upright(), &s.engine.Solution
	memory := make([]int64, 2*given.rows+given.columns)
	c := certify.AssignmentClaim{Column: memory[:given.rows], RowDual: memory[given.rows : 2*given.rows], ColumnDual: memory[2*given.rows:], Optional: s.optional}
	for i := range c.Column {
		c.Column[i] = -1
	}
	short, long := c.RowDual, c.ColumnDual
	if s.flipped {
		short, long = long, short
	}
	if copy(long, found.Price); s.optional {
		c.Bonus = -s.engine.Idle
	}
	for i, j := range found.Column {
		if j < 0 {
			continue
		}
		if short[i] = found.Weight[i] + c.Bonus - found.Price[j]; s.flipped {
			c.Column[j] = int64(i)
		} else {
			c.Column[i] = int64(j)
		}
	}
	a := &Assignment{problem: s.problem, grid: grid, claim: c}
	if s.flipped {
		s.taken = a.appendTaken(s.taken[:0], &given) // in the order in which Verify will add them up
	}
	a.weight, a.gap = s.total(grid, s.taken)
	return a
}

// idleUnits is the gain of a pair that costs the limit. It is rounded down, in favour of taking pairs.
func (p problem) idleUnits(grid scale.Grid) int64 {
	return -min(max(grid.Units(-p.limit), -scale.Limit), scale.Limit)
}

// total returns the sum of the entries taken, and a bound on what rounding them and the limit has cost.
func (p problem) total(grid scale.Grid, taken []float64) (weight, gap float64) {
	if weight, gap = grid.Total(taken, nil); p.optional && len(taken) > 0 {
		gap += grid.Rounding(-p.limit) * float64(len(taken)+1)
	}
	return weight, gap
}

// Columns returns a new slice with each row's column, or -1 for a row that has none.
func (a *Assignment) Columns() []int {
	chosen := primitive.OrZero(a).claim.Column
	columns := make([]int, len(chosen))
	for i, j := range chosen {
		columns[i] = int(j)
	}
	return columns
}

// Rows returns a new slice with each column's row, or -1 for a column that has none.
func (a *Assignment) Rows() []int {
	c := primitive.OrZero(a).claim
	rows := make([]int, len(c.ColumnDual))
	for j := range rows {
		rows[j] = -1
	}
	for i, j := range c.Column {
		if j >= 0 {
			rows[j] = i
		}
	}
	return rows
}

// Weight returns the total of the chosen entries. Decimals add up as decimals: 0.1 and 0.2 make 0.3.
func (a *Assignment) Weight() float64 { return primitive.OrZero(a).weight }

// Gap returns a proven bound on the distance from the optimum, which for
// [MinCostBelow] is that of the total of limit − cost. It is 0, and the assignment
// exactly optimal, unless the entries had to be rounded.
func (a *Assignment) Gap() float64 { return primitive.OrZero(a).gap }

// Duals returns new slices of the duals that prove the assignment optimal, rounded to float64.
//
// For [MinCost], rows[i] + columns[j] is at most the cost of i, j, and equals it
// for a chosen pair. On the longer side no dual is positive, and one without a
// partner is 0. For [MaxWeight] the signs and comparisons are reversed.
//
// For [MinCostBelow] the same holds of cost − limit, and both sides count as the
// longer. A limit so high that it asks for as many pairs as possible is first lowered to one that does the same.
//
// The exact proof of a refined answer is too wide for float64, so its duals are those of the rounded answer before it.
func (a *Assignment) Duals() (rows, columns []float64) {
	a = primitive.OrZero(a)
	inUnitsOfCaller := func(duals []int64) []float64 {
		values := make([]float64, len(duals))
		for i, y := range duals {
			values[i] = a.grid.Half(2 * y)
		}
		return values
	}
	return inUnitsOfCaller(a.claim.RowDual), inUnitsOfCaller(a.claim.ColumnDual)
}

// Verify reads m again, and checks that the pairs are allowed and as many as
// asked for, and that the duals prove them optimal to within Gap. It uses exact
// arithmetic and none of the solver's search, in time linear in the matrix.
//
// Any error matches [blossom.ErrNotVerified]. If m has changed since it was
// solved, Verify succeeds only if the same proof still holds.
func (a *Assignment) Verify(m mat.Matrix) error { return solve.NotVerified(a.check(m)) }

func (a *Assignment) check(m mat.Matrix) error {
	if a == nil || a.claim.Column == nil {
		return solve.ErrNone
	}
	given, err := open(m)
	if err != nil {
		return err
	}
	if err := a.checkLimit(given); err != nil {
		return err
	}
	if a.exact != nil {
		return a.checkExact(m, given)
	}
	buffer, units := make([]float64, given.columns), make([]int64, given.columns)
	err = certify.Assignment(given.rows, given.columns, a.claim, func(i int) []int64 {
		for j, entry := range given.read(i, buffer) {
			if units[j] = dual.Absent; a.allows(entry) {
				units[j] = a.grid.Units(entry)
			}
		}
		return units
	})
	if err != nil {
		return err
	}
	return a.checkTotal(given)
}

// checkLimit checks the entries, and that a limit that was lowered is still high enough for them.
func (a *Assignment) checkLimit(m matrix) error {
	asked := a.problem
	if a.asked != 0 {
		asked.limit = a.asked
	}
	best, worst, err := m.survey(asked, new(control.Monitor).Spend)
	if err == nil && a.limit != asked.limit && a.limit < enoughFor(min(m.rows, m.columns), max(math.Abs(best), math.Abs(worst))) {
		return fmt.Errorf("the entries, from %v to %v, are larger than those that were solved for", best, worst)
	}
	return err
}

func (a *Assignment) appendTaken(taken []float64, m *matrix) []float64 {
	for i, j := range a.claim.Column {
		if j >= 0 {
			taken = append(taken, m.at(i, int(j)))
		}
	}
	return taken
}

func (a *Assignment) checkTotal(m matrix) error {
	if weight, gap := a.total(a.grid, a.appendTaken(nil, &m)); weight != a.weight || gap != a.gap {
		return fmt.Errorf("the pairs total %v with a gap of %v, not %v and %v", weight, gap, a.weight, a.gap)
	}
	return nil
}
