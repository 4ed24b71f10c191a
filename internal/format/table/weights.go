package table

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// thousands matches a number whose one mark could be decimal or could group digits.
var thousands = regexp.MustCompile(`^[-+−]?[1-9]\d{0,2}[.,]\d{3}$`)

// number reads a cell that must hold one.
func (t *table) number(r row, column int, marks *decimalMarks) (float64, error) {
	cell := r.cell(column)
	if cell == "" {
		return 0, text.ErrorAt(r.line, "the %s in %s is missing", marks.noun, t.describe(column))
	}
	x, err := marks.parse(cell, r.line)
	if err != nil {
		return 0, text.ErrorAt(r.line, "the %s %s in %s %w", marks.noun, text.Excerpt(cell), t.describe(column), err)
	}
	return x, nil
}

// decimalMarks reads numbers with decimal points or decimal commas, and keeps track of which.
type decimalMarks struct {
	noun                   string // for what the numbers are
	usual, unusual         string
	withUsual, withUnusual sighting // the first of each
	surelyDecimal          bool     // some unusual mark cannot group thousands
}

type sighting struct {
	cell string
	line int
}

func newDecimalMarks(delimiter rune, noun string) *decimalMarks {
	// Files have semicolons where the comma is taken as the decimal mark.
	if delimiter == ';' {
		return &decimalMarks{noun: noun, usual: ",", unusual: "."}
	}
	return &decimalMarks{noun: noun, usual: ".", unusual: ","}
}

func (m *decimalMarks) parse(cell string, line int) (float64, error) {
	if x, ok := text.ParsePlain(cell); ok && (m.usual == "." && m.withUsual.cell != "" || strings.IndexByte(cell, '.') < 0) {
		return x, nil // which tells nothing new
	}
	switch {
	case strings.Contains(cell, m.usual):
		m.withUsual = cmp.Or(m.withUsual, sighting{cell, line})
	case strings.Contains(cell, m.unusual):
		m.withUnusual = cmp.Or(m.withUnusual, sighting{cell, line})
		m.surelyDecimal = m.surelyDecimal || !thousands.MatchString(cell)
	}
	return text.ParseNumber(strings.Replace(cell, ",", ".", 1))
}

// parseAttribute also takes what [text.ParseAttribute] does.
func (m *decimalMarks) parseAttribute(cell string, line int) (float64, error) {
	if strings.ContainsAny(cell, ".,") {
		return m.parse(cell, line)
	}
	return text.ParseAttribute(cell)
}

// check refuses the numbers read if a point or comma in them may group thousands.
func (m *decimalMarks) check() error {
	switch cell, line := m.withUnusual.cell, m.withUnusual.line; {
	case cell == "":
	case m.withUsual.cell != "":
		return text.ErrorAt(line, "the %s %s and %s on line %d have different marks: use one decimal mark, and none for thousands",
			m.noun, text.Excerpt(cell), text.Excerpt(m.withUsual.cell), m.withUsual.line)
	case !m.surelyDecimal:
		return text.ErrorAt(line, "the %s %s is ambiguous: write %s for thousands, or %s0 for a decimal",
			m.noun, text.Excerpt(cell), strings.Replace(cell, m.unusual, "", 1), cell)
	}
	return nil
}
