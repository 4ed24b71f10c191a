package table

import (
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/text"
)

// boundColumns says where a bounds file keeps what. An exact degree is both min
// and max; otherwise one of them may be noColumn.
type boundColumns struct{ node, min, max int }

// Title keys of a bounds file.
var (
	nodeTitles  = []string{"node", "name", "vertex"}
	exactTitles = []string{"degree", "exactly", "exact"}
	minTitles   = []string{"min", "minimum", "mindegree", "atleast", "lower", "lo"}
	maxTitles   = []string{"max", "maximum", "maxdegree", "atmost", "upper", "hi", "capacity", "places", "seats", "slots", "quota"}
	boundTitles = slices.Concat(exactTitles, minTitles, maxTitles)
)

const boundTitlesAdvice = `title the columns "node" and "degree", or "node", "min" and "max"`

// takeBoundColumns finds the columns, and leaves only data in the rows.
func (t *table) takeBoundColumns() (boundColumns, error) {
	for i, r := range t.rows[:min(len(t.rows), mostCaptions)] {
		if slices.ContainsFunc(r.cells[1:], text.LooksNumeric) {
			break // data, so no header can follow
		}
		if isBoundsHeader(r) {
			t.header, t.rows = r, t.rows[i+1:]
			return t.titledBoundColumns()
		}
	}
	for isComment(t.rows[0]) && len(t.rows) > 1 {
		t.rows = t.rows[1:]
	}
	return t.untitledBoundColumns()
}

// isBoundsHeader tells a header from the row of a node called "Max".
func isBoundsHeader(r row) bool {
	return countFilled(r) > 1 && slices.ContainsFunc(titleKeys(r), func(key string) bool { return slices.Contains(boundTitles, key) })
}

func isComment(r row) bool {
	return countFilled(r) == 1 && (strings.HasPrefix(r.cell(0), "#") || r.cell(0) == "sep=")
}

func (t *table) titledBoundColumns() (boundColumns, error) {
	c := boundColumns{node: t.nodeColumn(), min: noColumn, max: noColumn}
	if c.node == noColumn {
		return c, text.ErrorAt(t.header.line, "no column holds the nodes: %s", boundTitlesAdvice)
	}
	for column, key := range titleKeys(t.header) {
		isExact := slices.Contains(exactTitles, key)
		isMin, isMax := isExact || slices.Contains(minTitles, key), isExact || slices.Contains(maxTitles, key)
		if isMin && c.min != noColumn || isMax && c.max != noColumn {
			return c, text.ErrorAt(t.header.line, "%s sets a bound that another column has set: %s", t.describe(column), boundTitlesAdvice)
		}
		if isMin {
			c.min = column
		}
		if isMax {
			c.max = column
		}
		if !isMin && !isMax && column != c.node && t.mayHoldBounds(column) {
			return c, text.ErrorAt(t.header.line, "%s has numbers that would be ignored: remove it, or %s", t.describe(column), boundTitlesAdvice)
		}
	}
	return c, t.checkWidths()
}

// nodeColumn is the one titled as such, or else the first with a title that is no bound's.
func (t *table) nodeColumn() int {
	keys := titleKeys(t.header)
	if at := slices.IndexFunc(keys, func(key string) bool { return slices.Contains(nodeTitles, key) }); at >= 0 {
		return at
	}
	for column, key := range keys {
		if key != "" && !slices.Contains(boundTitles, key) {
			return column
		}
	}
	if keys[0] == "" {
		return 0
	}
	return noColumn
}

// mayHoldBounds reports whether a column has numbers that do not just count the rows.
func (t *table) mayHoldBounds(column int) bool {
	if title := t.header.cell(column); isRowLabel(title) || column == 0 && title == "" {
		return false
	}
	return slices.ContainsFunc(t.rows, func(r row) bool { return text.LooksNumeric(r.cell(column)) })
}

func (t *table) untitledBoundColumns() (boundColumns, error) {
	first, width := t.rows[0], 0
	if first.cell(1) != "" && !text.LooksNumeric(first.cell(1)) {
		return boundColumns{}, text.ErrorAt(first.line, "%s is neither a number nor a known title: %s", text.Excerpt(first.cell(1)), boundTitlesAdvice)
	}
	for _, r := range t.rows {
		if width = max(width, r.width()); width > 3 {
			return boundColumns{}, text.ErrorAt(r.line, "%d cells, but a row has a node and one or two numbers: for more, %s", width, boundTitlesAdvice)
		}
	}
	for _, r := range t.rows {
		switch {
		case len(r.cells) < width:
			return boundColumns{}, text.ErrorAt(r.line, "only %d of the %d cells that other rows have", len(r.cells), width)
		case len(r.cells) > 2 && width <= 2:
			return boundColumns{}, text.ErrorAt(r.line, "the third column is empty, so the second could be exact or a minimum: %s", boundTitlesAdvice)
		}
	}
	return boundColumns{node: 0, min: 1, max: max(width-1, 1)}, nil
}
