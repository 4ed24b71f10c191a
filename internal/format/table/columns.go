package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// columns are the positions of an edge's parts in a row.
type columns struct {
	from, to, weight int
	attributes       []int
	unused           []int // where a weight could have been, if there is none
}

const noColumn = -1

func (t *table) chooseColumns(opts network.Options) (c columns, err error) {
	if c.weight, err = t.namedWeight(opts.Weight); err != nil {
		return c, err
	}
	for _, name := range opts.Attributes {
		column, err := t.findColumn(name)
		if err != nil {
			return c, text.Errorf("%w", err)
		}
		c.attributes = append(c.attributes, column)
	}
	if c.from, c.to, err = t.ends(opts.Nodes, append([]int{c.weight}, c.attributes...)); err != nil {
		return c, err
	}
	switch c.weight {
	case c.from, c.to:
		return c, text.Errorf("%w: %s holds nodes", network.ErrWeightColumn, t.describe(c.weight))
	case noColumn:
		c.unused = t.columnsWhere(func(column int) bool {
			title := t.header.cell(column)
			return column != c.from && column != c.to && !slices.Contains(c.attributes, column) &&
				!isIdentifier(title) && !slices.Contains(t.rowNumbers, column) && !(column == 0 && titleKey(title) == "")
		})
		c.weight, err = t.onlyNumericColumn(c.unused)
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
func (t *table) namedWeight(name string) (column int, err error) {
	if name = strings.TrimSpace(name); name != "" {
		column, err = t.findColumn(name)
	} else {
		column, err = t.titledColumn(isWeightTitle)
	}
	if err != nil {
		return 0, text.Errorf("%w: %w", network.ErrWeightColumn, err)
	}
	return column, nil
}

// titledColumn returns the one column whose title passes a test, or noColumn.
func (t *table) titledColumn(test func(title string) bool) (int, error) {
	switch found := t.columnsWhere(func(column int) bool { return test(t.header.cell(column)) }); len(found) {
	case 0:
		return noColumn, nil
	case 1:
		return found[0], nil
	default:
		return 0, fmt.Errorf("columns %d and %d are both titled %s", found[0]+1, found[1]+1, text.Excerpt(t.header.cell(found[0])))
	}
}

// findColumn takes a title in any letter case, or a position from 1.
func (t *table) findColumn(name string) (int, error) {
	column, err := t.titledColumn(func(title string) bool { return title != "" && strings.EqualFold(title, name) })
	if err != nil || column != noColumn {
		return column, err
	}
	if position, err := strconv.Atoi(name); err == nil && 1 <= position && position <= len(t.top().cells) {
		return position - 1, nil
	}
	return 0, fmt.Errorf("there is no column %q, only %s", name, t.list(t.columnsWhere(func(int) bool { return true })))
}

// findColumns finds several that differ.
func (t *table) findColumns(names []string) (found []int, err error) {
	for _, name := range names {
		column, err := t.findColumn(name)
		if err != nil {
			return nil, err
		}
		if slices.Contains(found, column) {
			return nil, fmt.Errorf("%s is named twice", t.describe(column))
		}
		found = append(found, column)
	}
	return found, nil
}

// onlyNumericColumn returns the one column that could hold weights, or noColumn.
// One number is enough to count, so that a column with faulty cells is reported
// instead of ignored.
func (t *table) onlyNumericColumn(candidates []int) (int, error) {
	numeric := slices.DeleteFunc(slices.Clone(candidates), func(column int) bool {
		return !slices.ContainsFunc(t.rows, func(r row) bool { return text.LooksNumeric(r.cell(column)) })
	})
	isCaption := func(column int) bool {
		return slices.Contains([]string{"name", "label", "ref"}, titleKey(t.header.cell(column)))
	}
	if others := slices.DeleteFunc(slices.Clone(numeric), isCaption); len(others) > 0 {
		numeric = others // a "5th" Avenue is no rival
	}
	switch len(numeric) {
	case 0:
		return noColumn, nil
	case 1:
		if slices.Contains([]string{"year", "date", "timestamp", "unixts", "zip", "postcode"}, titleKey(t.header.cell(numeric[0]))) {
			t.warn("%s is read as the weight, since no other has numbers: ReadOptions.Weight confirms this", t.describe(numeric[0]))
		}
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
