package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// columns are the positions of an edge's parts in a row.
type columns struct{ from, to, weight int }

const noColumn = -1

func (t *table) chooseColumns(weight string) (c columns, err error) {
	if c.weight, err = t.namedWeight(weight); err != nil {
		return c, err
	}
	if c.from, c.to, err = t.ends(c.weight); err != nil {
		return c, err
	}
	switch c.weight {
	case c.from, c.to:
		return c, text.Errorf("%w: %s holds nodes", network.ErrWeightColumn, t.describe(c.weight))
	case noColumn:
		c.weight, err = t.onlyNumericColumn(c.from, c.to)
	}
	return c, err
}

// columnsWhere returns the positions of the columns that pass a test.
func (t *table) columnsWhere(test func(column int) bool) []int {
	var found []int
	for column := range t.top().cells {
		if test(column) {
			found = append(found, column)
		}
	}
	return found
}

// namedWeight returns the column that was asked for, or else the one titled
// "weight", or else noColumn.
func (t *table) namedWeight(name string) (int, error) {
	name = strings.TrimSpace(name)
	isNamed := isWeightTitle
	if name != "" {
		isNamed = func(title string) bool { return strings.EqualFold(title, name) }
	}
	found := t.columnsWhere(func(column int) bool { return isNamed(t.header.cell(column)) })
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return 0, text.ErrorAt(t.header.line, "%w: columns %d and %d are both titled %s", network.ErrWeightColumn, found[0]+1, found[1]+1, text.Excerpt(t.header.cell(found[0])))
	case name == "":
		return noColumn, nil
	}
	if position, err := strconv.Atoi(name); err == nil && 1 <= position && position <= len(t.top().cells) {
		return position - 1, nil
	}
	all := t.columnsWhere(func(int) bool { return true })
	return 0, text.Errorf("%w: there is no column %q, only %s", network.ErrWeightColumn, name, t.list(all))
}

// ends returns the columns of the two nodes: those whose titles say so, or else
// the first two beside the weight.
func (t *table) ends(weight int) (from, to int, err error) {
	if from, to, ok := conventionalEnds(t.header); ok {
		return from, to, nil
	}
	free := t.columnsWhere(func(column int) bool { return column != weight && t.isFilled(column) })
	if len(free) < 2 {
		return 0, 0, text.ErrorAt(t.top().line, "an edge list needs two columns of nodes")
	}
	// Twins further right are more likely attributes, such as "colour1" and "colour2".
	for i := range min(2, len(free)-1) {
		switch a, b := t.header.cell(free[i]), t.header.cell(free[i+1]); {
		case twinTitles(a, b):
			return free[i], free[i+1], nil
		case twinTitles(b, a):
			return free[i+1], free[i], nil
		}
	}
	if len(free) > 2 && t.leadingColumnsAreDoubtful(free) {
		return 0, 0, text.ErrorAt(t.top().line, `cannot tell which two columns hold the nodes: title them "source" and "target"`)
	}
	return free[0], free[1], nil
}

func (t *table) isFilled(column int) bool {
	return t.header.cell(column) != "" || slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(column) != "" })
}

// leadingColumnsAreDoubtful reports whether one of the first two columns looks
// like row numbers or weights, with the nodes further right.
func (t *table) leadingColumnsAreDoubtful(free []int) bool {
	if title := t.header.cell(free[0]); t.hasHeader() && (titleKey(title) == "" || isRowLabel(title)) {
		return true
	}
	isText := func(column int) bool {
		return slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(column) != "" && !text.LooksNumeric(r.cell(column)) })
	}
	return isText(free[0]) != isText(free[1]) && isText(free[2])
}

// onlyNumericColumn returns the one column that could hold weights, or noColumn.
// One number is enough to count, so that a column with faulty cells is reported
// instead of ignored.
func (t *table) onlyNumericColumn(from, to int) (int, error) {
	numeric := t.columnsWhere(func(column int) bool {
		title := t.header.cell(column)
		if column == from || column == to || isRowLabel(title) || column == 0 && titleKey(title) == "" {
			return false
		}
		return slices.ContainsFunc(t.rows, func(r row) bool { return text.LooksNumeric(r.cell(column)) })
	})
	switch len(numeric) {
	case 0:
		return noColumn, nil
	case 1:
		return numeric[0], nil
	}
	return 0, text.ErrorAt(t.top().line, "%w: there are numbers in %s", network.ErrWeightColumn, t.list(numeric))
}

// list names several columns in a message.
func (t *table) list(columns []int) string {
	const most = 12
	var names []string
	for _, column := range columns[:min(len(columns), most)] {
		names = append(names, strings.TrimPrefix(t.describe(column), "column "))
	}
	if len(columns) > most {
		names = append(names, "…")
	}
	return "columns " + strings.Join(names, ", ")
}

func (t *table) headings(c columns) network.Headings {
	h := network.Headings{
		From: cmp.Or(t.header.cell(c.from), network.Weighted.From),
		To:   cmp.Or(t.header.cell(c.to), network.Weighted.To),
	}
	if c.weight != noColumn {
		h.Weight = cmp.Or(t.header.cell(c.weight), network.Weighted.Weight)
	}
	return h
}
