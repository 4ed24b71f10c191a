package table

import (
	"errors"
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

// ReadBounds reads the least and greatest degree of each of n's nodes, by ID.
func ReadBounds(file *text.File, n *network.Network) (lo, hi func(id int64) int64, err error) {
	t, err := splitTable(file.All(), "a node and its degree")
	if err != nil {
		return nil, nil, err
	}
	columns, err := t.takeBoundColumns()
	if err != nil {
		return nil, nil, err
	}
	list := &boundList{network: n, byNode: make([]bounds, n.Order)}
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

// A boundList gives the rows of a file to the nodes that they name.
type boundList struct {
	network *network.Network
	byNode  []bounds
	others  bounds
}

func (l *boundList) add(name string, b bounds) error {
	slot := &l.others
	switch id, known := l.network.Find(name); {
	case known:
		slot = &l.byNode[id]
	case name == "":
		return errors.New("the name of the node is missing")
	case name != otherNodes:
		return l.network.UnknownNode(name)
	}
	if slot.line != 0 {
		return fmt.Errorf("%s already has a row, on line %d", text.Excerpt(name), slot.line)
	}
	*slot = b
	return nil
}

func (l *boundList) checkComplete() error {
	first := slices.IndexFunc(l.byNode, func(b bounds) bool { return b.line == 0 })
	if first < 0 || l.others.line != 0 {
		return nil
	}
	listed := 0
	for _, b := range l.byNode {
		listed += min(b.line, 1)
	}
	advice := "list every node"
	if _, taken := l.network.Find(otherNodes); !taken {
		advice += ", or add a row named " + otherNodes + " for the rest"
	}
	return text.Errorf("node %s has no row, and the file covers %d of the %d nodes: %s",
		text.Excerpt(l.network.Name(int64(first))), listed, len(l.byNode), advice)
}

func (l *boundList) of(id int64) bounds {
	if 0 <= id && id < int64(len(l.byNode)) && l.byNode[id].line != 0 {
		return l.byNode[id]
	}
	return l.others
}
