package table

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// thousands matches a number whose one mark could be decimal or could group digits.
var thousands = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}[.,]\d{3}$`)

// weights reads a column of numbers with decimal points or decimal commas.
func (t *table) weights(column int) ([]float64, error) {
	weights := make([]float64, len(t.rows))
	for i, r := range t.rows {
		cell := r.cell(column)
		if cell == "" {
			return nil, text.ErrorAt(r.line, "the weight in %s is missing", t.describe(column))
		}
		var err error
		if weights[i], err = text.ParseNumber(strings.Replace(cell, ",", ".", 1)); err != nil {
			return nil, text.ErrorAt(r.line, "the weight %s in %s %w", text.Excerpt(cell), t.describe(column), err)
		}
	}
	return weights, t.checkDecimalMark(column)
}

// checkDecimalMark refuses a column in which a point or comma may group thousands.
func (t *table) checkDecimalMark(column int) error {
	// Files have semicolons where the comma is taken as the decimal mark.
	usual, unusual := ".", ","
	if t.delimiter == ';' {
		usual, unusual = unusual, usual
	}
	var withUsual, withUnusual *row
	surelyDecimal := false
	for i, r := range t.rows {
		switch cell := r.cell(column); {
		case strings.Contains(cell, usual):
			withUsual = cmp.Or(withUsual, &t.rows[i])
		case strings.Contains(cell, unusual):
			withUnusual = cmp.Or(withUnusual, &t.rows[i])
			surelyDecimal = surelyDecimal || !thousands.MatchString(cell)
		}
	}
	if withUnusual == nil {
		return nil
	}
	cell := withUnusual.cell(column)
	switch {
	case withUsual != nil:
		return text.ErrorAt(withUnusual.line, "the weight %s and %s on line %d have different marks: use one decimal mark, and none for thousands",
			text.Excerpt(cell), text.Excerpt(withUsual.cell(column)), withUsual.line)
	case !surelyDecimal:
		return text.ErrorAt(withUnusual.line, "the weight %s is ambiguous: write %s for thousands, or %s0 for a decimal",
			text.Excerpt(cell), strings.Replace(cell, unusual, "", 1), cell)
	}
	return nil
}
