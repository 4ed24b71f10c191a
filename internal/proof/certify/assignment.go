package certify

import (
	"fmt"

	"github.com/blossom/blossom/internal/primitive"
	"github.com/blossom/blossom/internal/proof/dual"
)

// AssignmentClaim says that some pairs of a row and a column have the greatest
// total of weight plus Bonus. Its duals are not doubled.
type AssignmentClaim struct {
	Column              []int64 // by row; -1 for none
	RowDual, ColumnDual []int64
	Optional            bool // the shorter side need not all be paired
	Bonus               int64
}

// Assignment returns nil only if the claim is true of a matrix, whose weights are
// given a row at a time. The proof is complementary slackness.
func Assignment(rows, columns int, claim AssignmentClaim, weightsOf func(row int) []int64) error {
	if len(claim.Column) != rows || len(claim.RowDual) != rows || len(claim.ColumnDual) != columns {
		return fmt.Errorf("the matrix is %d × %d, and the answer is for %d × %d", rows, columns, len(claim.RowDual), len(claim.ColumnDual))
	}
	rowPaired, columnPaired := make([]bool, rows), make([]bool, columns)
	for i, j := range claim.Column {
		if j == -1 {
			continue
		}
		if j < 0 || j >= int64(columns) || columnPaired[j] {
			return fmt.Errorf("row %d cannot have column %d", i, j)
		}
		rowPaired[i], columnPaired[j] = true, true
	}
	if err := checkSide("row", rowPaired, claim.RowDual, !claim.Optional && rows <= columns); err != nil {
		return err
	}
	if err := checkSide("column", columnPaired, claim.ColumnDual, !claim.Optional && columns <= rows); err != nil {
		return err
	}
	for i, y := range claim.RowDual {
		for j, w := range weightsOf(i) {
			excess := primitive.Int128{}.Plus(w).Plus(claim.Bonus).Minus(y).Minus(claim.ColumnDual[j])
			if int64(j) == claim.Column[i] && (w == dual.Absent || excess != primitive.Int128{}) {
				return fmt.Errorf("the pair of row %d and column %d is forbidden, or does not equal its duals", i, j)
			}
			if w != dual.Absent && !excess.Plus(-1).Negative() {
				return fmt.Errorf("the duals do not cover row %d and column %d", i, j)
			}
		}
	}
	return nil
}

func checkSide(noun string, paired []bool, duals []int64, mandatory bool) error {
	for i, y := range duals {
		switch {
		case mandatory && !paired[i]:
			return fmt.Errorf("%s %d has no partner", noun, i)
		case !mandatory && y < 0:
			return fmt.Errorf("%s %d needs no partner, yet has a negative dual", noun, i)
		case !paired[i] && y > 0:
			return fmt.Errorf("%s %d has no partner, yet has a dual", noun, i)
		}
	}
	return nil
}
