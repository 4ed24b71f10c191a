package table

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// thousands matches a number whose one mark could be decimal or could group digits.
var thousands = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}[.,]\d{3}$`)

// weights reads a column of numbers.
func (t *table) weights(column int) ([]float64, error) {
	weights, marks := make([]float64, len(t.rows)), newDecimalMarks(t.delimiter)
	for i, r := range t.rows {
		cell := r.cell(column)
		if cell == "" {
			return nil, text.ErrorAt(r.line, "the weight in %s is missing", t.describe(column))
		}
		var err error
		if weights[i], err = marks.parse(cell, r.line); err != nil {
			return nil, text.ErrorAt(r.line, "the weight %s in %s %w", text.Excerpt(cell), t.describe(column), err)
		}
	}
	return weights, marks.check()
}

// decimalMarks reads numbers with decimal points or decimal commas, and keeps track of which.
type decimalMarks struct {
	usual, unusual         string
	withUsual, withUnusual sighting // the first of each
	surelyDecimal          bool     // some unusual mark cannot group thousands
}

type sighting struct {
	cell string
	line int
}

func newDecimalMarks(delimiter rune) *decimalMarks {
	// Files have semicolons where the comma is taken as the decimal mark.
	if delimiter == ';' {
		return &decimalMarks{usual: ",", unusual: "."}
	}
	return &decimalMarks{usual: ".", unusual: ","}
}

func (m *decimalMarks) parse(cell string, line int) (float64, error) {
	switch {
	case strings.Contains(cell, m.usual):
		m.withUsual = cmp.Or(m.withUsual, sighting{cell, line})
	case strings.Contains(cell, m.unusual):
		m.withUnusual = cmp.Or(m.withUnusual, sighting{cell, line})
		m.surelyDecimal = m.surelyDecimal || !thousands.MatchString(cell)
	}
	return text.ParseNumber(strings.Replace(cell, ",", ".", 1))
}

// check refuses the numbers read if a point or comma in them may group thousands.
func (m *decimalMarks) check() error {
	switch cell, line := m.withUnusual.cell, m.withUnusual.line; {
	case cell == "":
	case m.withUsual.cell != "":
		return text.ErrorAt(line, "the weight %s and %s on line %d have different marks: use one decimal mark, and none for thousands",
			text.Excerpt(cell), text.Excerpt(m.withUsual.cell), m.withUsual.line)
	case !m.surelyDecimal:
		return text.ErrorAt(line, "the weight %s is ambiguous: write %s for thousands, or %s0 for a decimal",
			text.Excerpt(cell), strings.Replace(cell, m.unusual, "", 1), cell)
	}
	return nil
}
