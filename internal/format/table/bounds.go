package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/blossom/blossom/internal/format/network"
	"github.com/blossom/blossom/internal/format/text"
)

// otherNodes is the name on the row for the nodes that have none of their own.
const otherNodes = "*"

// unlimited is the greatest degree of a node that has no upper bound.
const unlimited = math.MaxInt64

// ReadBounds reads the least and greatest degree of each of n's nodes, by ID. If a
// side is given, the file is about that side alone, and the other has no bounds.
func ReadBounds(file *text.File, n *network.Network, only *network.Side) (lo, hi func(id int64) int64, err error) {
	t, err := splitCSV(file, network.Options{})
	if err == nil {
		err = t.load(n.Order + 2*mostCaptions) // any more would repeat a node
	}
	if err == nil {
		err = t.checkHasColumns("a node and its degree", csvSeparators)
	}
	if err != nil {
		return nil, nil, err
	}
	columns, err := t.takeBoundColumns()
	if err != nil {
		return nil, nil, err
	}
	list := newBoundList(n, only, t.header.cell(columns.node))
	for _, r := range t.rows {
		if t.repeatsHeader(r) {
			return nil, nil, text.ErrorAt(r.line, "the header appears again")
		}
		b, err := columns.parse(r)
		if err == nil {
			err = list.add(r.cell(columns.node), b)
		}
		if err != nil {
			return nil, nil, text.ErrorAt(r.line, "%w", err)
		}
	}
	if err := list.checkComplete(); err != nil {
		return nil, nil, err
	}
	return func(id int64) int64 { return list.of(id).min }, func(id int64) int64 { return list.of(id).max }, nil
}

// bounds are the limits that one row gives.
type bounds struct {
	min, max int64
	line     int // 0 if there is no such row
}

func (c boundColumns) parse(r row) (b bounds, err error) {
	b = bounds{max: unlimited, line: r.line}
	if c.min == c.max {
		b.min, err = parseDegree("the degree", r.cell(c.min))
		b.max = b.min
		return b, err
	}
	if c.min != noColumn && r.cell(c.min) != "" {
		if b.min, err = parseDegree("the minimum", r.cell(c.min)); err != nil {
			return b, err
		}
	}
	if c.max != noColumn && !slices.Contains([]string{"", "inf", "infinity", "unlimited"}, strings.ToLower(r.cell(c.max))) {
		if b.max, err = parseDegree("the maximum", r.cell(c.max)); err != nil {
			return b, err
		}
	}
	if b.min > b.max {
		return b, fmt.Errorf("the minimum %d is above the maximum %d", b.min, b.max)
	}
	return b, nil
}

// zeroFraction is what spreadsheets add to a whole number. Three zeros could be thousands.
var zeroFraction = regexp.MustCompile(`\b[.,]00?$`)

func parseDegree(what, cell string) (int64, error) {
	if cell == "" {
		return 0, fmt.Errorf("%s is missing", what)
	}
	// R writes 100000 as 1e+05.
	if x, err := text.ParseNumber(cell); err == nil && strings.ContainsAny(cell, "eE") && x == math.Trunc(x) && 0 <= x && x < 1<<53 {
		return int64(x), nil
	}
	return text.ParseCount(what, zeroFraction.ReplaceAllString(cell, ""))
}
